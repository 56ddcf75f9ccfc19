package tartan

// #include <stdlib.h>
// #include <tartan.h>
import "C"

import (
	"context"
	"database/sql/driver"
	"errors"
	"time"
	"unsafe"
)

const interruptInterval = time.Millisecond

// connection is used by one goroutine at a time, as database/sql promises.
type connection struct {
	handle C.tartan_connection
	inTx   bool
}

func (c *connection) Close() error {
	return call(func() C.int { return C.tartan_close(c.handle) })
}

// callUntil is call for a function that the end of the context interrupts.
func (c *connection) callUntil(ctx context.Context, function func() C.int) error {
	if ctx.Done() == nil {
		return call(function)
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	returned := make(chan struct{})
	go c.interruptAfter(ctx, returned)
	err := call(function)
	returned <- struct{}{} // Waits, so that no interrupt can reach the next statement.
	var failure *Error
	if errors.As(err, &failure) && failure.Code == C.TARTAN_INTERRUPTED && ctx.Err() != nil {
		return ctx.Err()
	}
	return err
}

func (c *connection) interruptAfter(ctx context.Context, returned <-chan struct{}) {
	select {
	case <-returned:
		return
	case <-ctx.Done():
	}
	// An interrupt is lost on a statement that has yet to start, so it is repeated.
	for {
		C.tartan_interrupt(c.handle)
		select {
		case <-returned:
			return
		case <-time.After(interruptInterval):
		}
	}
}

func (c *connection) Prepare(query string) (driver.Stmt, error) {
	text, err := cString(query, "the SQL")
	if err != nil {
		return nil, err
	}
	defer C.free(unsafe.Pointer(text))
	var handle C.tartan_statement
	if err := call(func() C.int { return C.tartan_prepare(c.handle, text, &handle) }); err != nil {
		return nil, err
	}
	var count C.int
	err = call(func() C.int { return C.tartan_parameter_count(handle, &count) })
	return &statement{connection: c, handle: handle, parameterCount: int(count)}, err
}

// ExecContext runs a script. With arguments the text must be one statement, which database/sql then prepares.
func (c *connection) ExecContext(ctx context.Context, script string, arguments []driver.NamedValue) (driver.Result, error) {
	if len(arguments) > 0 {
		return nil, driver.ErrSkip
	}
	if err := c.checkTx(); err != nil {
		return nil, err
	}
	changes, err := c.execute(ctx, script)
	if err != nil {
		return nil, err
	}
	return c.resultOf(changes)
}

func (c *connection) execute(ctx context.Context, script string) (C.int64_t, error) {
	text, err := cString(script, "the SQL")
	if err != nil {
		return 0, err
	}
	defer C.free(unsafe.Pointer(text))
	var changes C.int64_t
	err = c.callUntil(ctx, func() C.int { return C.tartan_execute(c.handle, text, &changes) })
	return changes, err
}

type result struct {
	changes, rowid int64
}

func (r result) RowsAffected() (int64, error) { return r.changes, nil }
func (r result) LastInsertId() (int64, error) { return r.rowid, nil }

func (c *connection) resultOf(changes C.int64_t) (driver.Result, error) {
	var rowid C.int64_t
	err := call(func() C.int { return C.tartan_last_insert_rowid(c.handle, &rowid) })
	return result{int64(changes), int64(rowid)}, err
}
