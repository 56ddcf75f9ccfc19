package tartan

// #include <tartan.h>
import "C"

import (
	"runtime"
	"strings"
)

// Error is a failure that Tartan reports. Get at it with errors.As.
type Error struct {
	Code         int // SQLite's primary result code, such as 19 for any constraint.
	ExtendedCode int // SQLite's extended result code, such as 2067 for a UNIQUE constraint.
	SQLState     string
	Message      string
	Line, Column int // For a syntax error, the place in its statement, from 1; otherwise 0.
}

func (e *Error) Error() string {
	return "tartan: " + e.Message
}

func misuse(message string) error {
	return &Error{Code: C.TARTAN_MISUSE, ExtendedCode: C.TARTAN_MISUSE, SQLState: "HY010", Message: message}
}

// call runs a function of the library. The last error belongs to a thread, so the goroutine must stay on one.
func call(function func() C.int) error {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	if code := function(); code == C.TARTAN_OK || code == C.TARTAN_ROW || code == C.TARTAN_DONE {
		return nil
	}
	last := C.tartan_last_error()
	return &Error{
		Code:         int(last.code),
		ExtendedCode: int(last.extended_code),
		SQLState:     C.GoString(last.sql_state),
		Message:      C.GoString(last.message),
		Line:         int(last.line),
		Column:       int(last.column),
	}
}

// cString makes a copy for the caller to free. C would take a NUL for the end, and so act on part of the text.
func cString(text, what string) (*C.char, error) {
	if strings.IndexByte(text, 0) >= 0 {
		return nil, misuse(what + " holds a NUL character")
	}
	return C.CString(text), nil
}
