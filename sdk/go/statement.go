package tartan

// #include <stdlib.h>
// #include <tartan.h>
//
// static int bind_string(tartan_statement statement, int number, _GoString_ text) {
//     return tartan_bind_text(statement, number, _GoStringPtr(text), _GoStringLen(text));
// }
//
// static int bind_bytes(tartan_statement statement, int number, _GoString_ blob) {
//     return tartan_bind_blob(statement, number, _GoStringPtr(blob), _GoStringLen(blob));
// }
import "C"

import (
	"context"
	"database/sql/driver"
	"fmt"
	"time"
	"unsafe"
)

type statement struct {
	connection     *connection
	handle         C.tartan_statement
	parameterCount int
	open           *rows
}

func (s *statement) Close() error {
	s.endRows()
	return call(func() C.int { return C.tartan_finalize(s.handle) })
}

func (s *statement) NumInput() int {
	return s.parameterCount
}

// endRows takes from the open rows, if any, the batch that is about to be freed.
func (s *statement) endRows() {
	if s.open != nil {
		s.open.unread, s.open = nil, nil
	}
}

func (s *statement) ExecContext(ctx context.Context, arguments []driver.NamedValue) (driver.Result, error) {
	if err := s.prepareRun(arguments); err != nil {
		return nil, err
	}
	var changes C.int64_t
	if err := s.connection.callUntil(ctx, func() C.int { return C.tartan_run(s.handle, &changes) }); err != nil {
		return nil, err
	}
	return s.connection.resultOf(changes)
}

func (s *statement) QueryContext(ctx context.Context, arguments []driver.NamedValue) (driver.Rows, error) {
	if err := s.prepareRun(arguments); err != nil {
		return nil, err
	}
	started := &rows{statement: s, ctx: ctx}
	s.open = started
	if err := started.start(); err != nil {
		s.endRows()
		return nil, err
	}
	return started, nil
}

func (s *statement) Exec(values []driver.Value) (driver.Result, error) {
	return s.ExecContext(context.Background(), byPosition(values))
}

func (s *statement) Query(values []driver.Value) (driver.Rows, error) {
	return s.QueryContext(context.Background(), byPosition(values))
}

func byPosition(values []driver.Value) []driver.NamedValue {
	arguments := make([]driver.NamedValue, len(values))
	for i, value := range values {
		arguments[i] = driver.NamedValue{Ordinal: i + 1, Value: value}
	}
	return arguments
}

// prepareRun binds the arguments. There are as many as parameters, so unless one is given twice all get a value.
func (s *statement) prepareRun(arguments []driver.NamedValue) error {
	if s.open != nil {
		if err := s.open.Close(); err != nil {
			return err
		}
	}
	bound := make([]bool, s.parameterCount+len(arguments)+1)
	for _, argument := range arguments {
		number, err := s.numberOf(argument)
		if err != nil {
			return err
		}
		if bound[number] {
			return misuse(fmt.Sprintf("parameter %d is given twice", number))
		}
		bound[number] = true
		if err := s.bind(number, argument.Value); err != nil {
			return err
		}
	}
	return s.connection.checkTx()
}

func (s *statement) numberOf(argument driver.NamedValue) (C.int, error) {
	if argument.Name == "" {
		return C.int(argument.Ordinal), nil
	}
	name, err := cString(argument.Name, "a parameter's name")
	if err != nil {
		return 0, err
	}
	defer C.free(unsafe.Pointer(name))
	var number C.int
	err = call(func() C.int { return C.tartan_parameter_number(s.handle, name, &number) })
	return number, err
}

func (s *statement) bind(number C.int, value driver.Value) error {
	switch value := value.(type) {
	case nil:
		return call(func() C.int { return C.tartan_bind_null(s.handle, number) })
	case int64:
		return call(func() C.int { return C.tartan_bind_integer(s.handle, number, C.int64_t(value)) })
	case float64:
		return call(func() C.int { return C.tartan_bind_real(s.handle, number, C.double(value)) })
	case string:
		return call(func() C.int { return C.bind_string(s.handle, number, value) })
	case []byte:
		if value == nil {
			return s.bind(number, nil)
		}
		return call(func() C.int { return C.bind_bytes(s.handle, number, string(value)) })
	case bool:
		if value {
			return s.bind(number, int64(1))
		}
		return s.bind(number, int64(0))
	case time.Time:
		return s.bind(number, value.Format(timeLayouts[0]))
	default:
		return misuse(fmt.Sprintf("parameter %d is of a type that cannot be stored: %T", number, value))
	}
}
