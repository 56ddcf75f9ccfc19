package tartan

// #include <tartan.h>
import "C"

import (
	"context"
	"database/sql/driver"
	"io"
	"strings"
	"time"
	"unsafe"
)

// The first is how a time is stored. One with no zone is read as UTC, which is how SQL's functions take it.
var timeLayouts = []string{
	"2006-01-02 15:04:05.999999999-07:00",
	"2006-01-02 15:04:05Z07:00",
	"2006-01-02T15:04:05Z07:00",
	"2006-01-02 15:04:05",
	"2006-01-02T15:04:05",
	"2006-01-02",
}

type rows struct {
	statement     *statement
	ctx           context.Context
	names         []string
	declaredTypes []string
	unread        []C.tartan_value // In the library's memory, until the statement next moves.
	done          bool
}

// start fetches before it reads the columns, since a change of schema shows only then.
func (r *rows) start() error {
	columnCount, err := r.fetch()
	for i := 0; err == nil && i < columnCount; i++ {
		var name, declaredType *C.char
		err = call(func() C.int {
			if code := C.tartan_column_name(r.statement.handle, C.int(i), &name); code != C.TARTAN_OK {
				return code
			}
			return C.tartan_column_declared_type(r.statement.handle, C.int(i), &declaredType)
		})
		r.names = append(r.names, C.GoString(name))
		r.declaredTypes = append(r.declaredTypes, strings.ToUpper(C.GoString(declaredType)))
	}
	return err
}

func (r *rows) fetch() (columnCount int, err error) {
	var batch C.tartan_batch
	err = r.statement.connection.callUntil(r.ctx, func() C.int { return C.tartan_step_batch(r.statement.handle, &batch) })
	r.unread = unsafe.Slice(batch.values, batch.row_count*batch.column_count)
	r.done = len(r.unread) == 0
	return int(batch.column_count), err
}

func (r *rows) Columns() []string {
	return r.names
}

func (r *rows) ColumnTypeDatabaseTypeName(column int) string {
	return r.declaredTypes[column]
}

func (r *rows) Next(row []driver.Value) error {
	if len(r.unread) == 0 && !r.done {
		if r.statement.open != r {
			return misuse("the statement was closed or run again while its rows were being read")
		}
		if _, err := r.fetch(); err != nil {
			return err
		}
	}
	if r.done {
		return io.EOF
	}
	for i := range row {
		row[i] = goValue(&r.unread[i], r.declaredTypes[i])
	}
	r.unread = r.unread[len(row):]
	return nil
}

func (r *rows) Close() error {
	if r.statement.open != r {
		return nil
	}
	r.statement.endRows()
	return call(func() C.int { return C.tartan_reset(r.statement.handle) })
}

func goValue(value *C.tartan_value, declaredType string) driver.Value {
	union := unsafe.Pointer(&value.as)
	switch value._type {
	case C.TARTAN_INTEGER:
		return *(*int64)(union)
	case C.TARTAN_REAL:
		return *(*float64)(union)
	case C.TARTAN_TEXT:
		return textOrTime(C.GoStringN(*(**C.char)(union), C.int(value.size)), declaredType)
	case C.TARTAN_BLOB:
		return C.GoBytes(*(*unsafe.Pointer)(union), C.int(value.size))
	default:
		return nil
	}
}

func textOrTime(text, declaredType string) driver.Value {
	if declaredType == "DATE" || declaredType == "DATETIME" || declaredType == "TIMESTAMP" {
		for _, layout := range timeLayouts {
			if parsed, err := time.Parse(layout, text); err == nil {
				return parsed
			}
		}
	}
	return text
}
