package tartan

/*
#include <stdlib.h>
#include <tartan.h>

void tartanCallGo(tartan_call *call);

// Go's collector must never see these handles as pointers.
static int create_function(tartan_connection connection, const char *name, int count, int kind, uintptr_t data) {
    return tartan_create_function(connection, name, count, kind, tartanCallGo, (void *)data);
}
static uintptr_t data_of(tartan_call *call) { return (uintptr_t)call->data; }
static uintptr_t state_of(tartan_call *call) { return (uintptr_t)call->state; }
static void set_state(tartan_call *call, uintptr_t state) { call->state = (void *)state; }

static void return_integer(tartan_call *call, int64_t integer) {
    tartan_return(call, (tartan_value){TARTAN_INTEGER, 0, {.integer = integer}});
}
static void return_real(tartan_call *call, double real) {
    tartan_return(call, (tartan_value){TARTAN_REAL, 0, {.real = real}});
}
static void return_bytes(tartan_call *call, tartan_type type, _GoString_ bytes) {
    uint32_t size = bytes.n > INT32_MAX ? INT32_MAX : bytes.n;
    tartan_return(call, (tartan_value){type, size, {.bytes = bytes.p}});
}
*/
import "C"

import (
	"database/sql/driver"
	"fmt"
	"runtime/cgo"
	"time"
	"unsafe"
)

// Function is a SQL function written in Go. Set either Call or NewAggregate. Several connections may call it at once.
// An error or a panic fails the statement.
type Function struct {
	Name          string
	Arguments     int  // -1 for any number.
	Deterministic bool // Whether Call's result depends on its arguments alone, as an index needs.
	Call          func(arguments []driver.Value) (any, error)
	NewAggregate  func() Aggregate // Makes the state of one group.
}

// Aggregate gathers the rows of one group.
type Aggregate interface {
	Step(arguments []driver.Value) error
	Value() (any, error)
}

func (c *connection) create(function Function) error {
	if (function.Call == nil) == (function.NewAggregate == nil) {
		return misuse("the function " + function.Name + " needs either Call or NewAggregate")
	}
	name, err := cString(function.Name, "a function's name")
	if err != nil {
		return err
	}
	defer C.free(unsafe.Pointer(name))
	var kind C.int = C.TARTAN_SCALAR
	if function.NewAggregate != nil {
		kind = C.TARTAN_AGGREGATE
	} else if function.Deterministic {
		kind = C.TARTAN_DETERMINISTIC
	}
	data := cgo.NewHandle(function)
	err = call(func() C.int {
		return C.create_function(c.handle, name, C.int(function.Arguments), kind, C.uintptr_t(data))
	})
	if err != nil {
		data.Delete()
	}
	return err
}

//export tartanCallGo
func tartanCallGo(invocation *C.tartan_call) {
	// A panic must not unwind through the engine's frames.
	defer func() {
		if reason := recover(); reason != nil {
			returnError(invocation, fmt.Errorf("a function panicked: %v", reason))
		}
	}()
	result, err := handle(invocation)
	if err == nil {
		result, err = driver.DefaultParameterConverter.ConvertValue(result)
	}
	if err != nil {
		returnError(invocation, err)
	} else {
		returnValue(invocation, result)
	}
}

func handle(invocation *C.tartan_call) (any, error) {
	data := cgo.Handle(C.data_of(invocation))
	function := data.Value().(Function)
	switch invocation.event {
	case C.TARTAN_CALL:
		return function.Call(argumentsOf(invocation))
	case C.TARTAN_STEP:
		return nil, aggregateOf(invocation, function).Step(argumentsOf(invocation))
	case C.TARTAN_VALUE:
		return aggregateOf(invocation, function).Value()
	case C.TARTAN_DISCARD:
		cgo.Handle(C.state_of(invocation)).Delete()
	case C.TARTAN_RELEASE:
		data.Delete()
	}
	return nil, nil
}

func aggregateOf(invocation *C.tartan_call, function Function) Aggregate {
	if C.state_of(invocation) == 0 {
		C.set_state(invocation, C.uintptr_t(cgo.NewHandle(function.NewAggregate())))
	}
	return cgo.Handle(C.state_of(invocation)).Value().(Aggregate)
}

func argumentsOf(invocation *C.tartan_call) []driver.Value {
	values := unsafe.Slice(invocation.arguments, invocation.argument_count)
	arguments := make([]driver.Value, len(values))
	for i := range values {
		arguments[i] = goValue(&values[i], "")
	}
	return arguments
}

func returnValue(invocation *C.tartan_call, result driver.Value) {
	switch result := result.(type) {
	case int64:
		C.return_integer(invocation, C.int64_t(result))
	case float64:
		C.return_real(invocation, C.double(result))
	case string:
		C.return_bytes(invocation, C.TARTAN_TEXT, result)
	case []byte:
		if result != nil {
			C.return_bytes(invocation, C.TARTAN_BLOB, string(result))
		}
	case bool:
		if result {
			C.return_integer(invocation, 1)
		} else {
			C.return_integer(invocation, 0)
		}
	case time.Time:
		returnValue(invocation, result.Format(timeLayouts[0]))
	}
}

func returnError(invocation *C.tartan_call, err error) {
	message := C.CString(err.Error())
	defer C.free(unsafe.Pointer(message))
	C.tartan_return_error(invocation, C.TARTAN_ERROR, message)
}
