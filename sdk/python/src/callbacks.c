/*
 * Calls from the library to Python. The callables are kept in the session's `callbacks`, where the collector can see
 * them, so that one which refers to its own connection does not keep that open for ever.
 */
#include "native.h"

/* In the order of _session.Role. The first four are tartan_function_kind. */
typedef enum { WINDOW = TARTAN_WINDOW, COLLATION, PROGRESS, TRACE, AUTHORIZER } role;

typedef struct {
    session_object *session; /* It closes before it is freed, and that releases this. */
    PyObject *key;
    int role;
} registration;

typedef struct frame {
    const session_object *session;
    const struct frame *outer;
} frame;

static _Thread_local const frame *innermost;

bool is_in_callback_of(const session_object *session) {
    const frame *next = innermost;
    while (next && next->session != session) {
        next = next->outer;
    }
    return next != NULL;
}

static PyObject *callable_of(const registration *it) {
    PyObject *callbacks = PyObject_GetAttrString((PyObject *)it->session, "callbacks");
    PyObject *callable = callbacks ? PyObject_GetItem(callbacks, it->key) : NULL;
    Py_XDECREF(callbacks);
    return callable;
}

/* Passes the exception that has been raised to the session, whose answer is the statement's error. */
static void fail_call(tartan_call *call, const char *method) {
    const registration *it = call->data;
    PyObject *type, *error, *traceback;
    PyErr_Fetch(&type, &error, &traceback);
    PyErr_NormalizeException(&type, &error, &traceback);
    if (traceback) {
        PyException_SetTraceback(error, traceback);
    }
    PyObject *answer = PyObject_CallMethod((PyObject *)it->session, "callback_failed", "OsO", it->key, method, error);
    int code = TARTAN_ERROR;
    const char *message = NULL;
    if (!answer || !PyArg_ParseTuple(answer, "is", &code, &message)) {
        PyErr_WriteUnraisable(NULL);
    }
    tartan_return_error(call, code, message);
    Py_XDECREF(answer);
    Py_XDECREF(type);
    Py_XDECREF(error);
    Py_XDECREF(traceback);
}

/* Takes over the reference to `callable`, which is NULL if it could not be found. */
static void invoke(tartan_call *call, PyObject *callable, const char *method, bool has_result) {
    char malformed;
    PyObject *arguments = callable ? to_tuple(call->arguments, call->argument_count, &malformed) : NULL;
    PyObject *result = arguments ? PyObject_CallObject(callable, arguments) : NULL;
    PyObject *kept = NULL;
    tartan_value value = {.type = TARTAN_NULL};
    if (result && (!has_result || from_python(((registration *)call->data)->session, result, 0, &value, &kept))) {
        tartan_return(call, value);
    } else {
        fail_call(call, method);
    }
    Py_XDECREF(kept);
    Py_XDECREF(result);
    Py_XDECREF(arguments);
    Py_XDECREF(callable);
}

static void invoke_method(tartan_call *call, const char *method, bool has_result) {
    if (!call->state) {
        PyObject *factory = callable_of(call->data);
        call->state = factory ? PyObject_CallNoArgs(factory) : NULL;
        Py_XDECREF(factory);
    }
    if (call->state) {
        invoke(call, PyObject_GetAttrString(call->state, method), method, has_result);
    } else {
        fail_call(call, "__init__");
    }
}

static void release(registration *it) {
    PyObject *callbacks = PyObject_GetAttrString((PyObject *)it->session, "callbacks");
    if (!callbacks || PyObject_DelItem(callbacks, it->key) != 0) {
        PyErr_Clear();
    }
    Py_XDECREF(callbacks);
    Py_DECREF(it->key);
    PyMem_Free(it);
}

static void handle(tartan_call *call, bool is_window) {
    switch (call->event) {
    case TARTAN_CALL:
        invoke(call, callable_of(call->data), "", true);
        break;
    case TARTAN_STEP:
    case TARTAN_INVERSE:
        invoke_method(call, call->event == TARTAN_STEP ? "step" : "inverse", false);
        break;
    case TARTAN_VALUE:
        if (call->state || is_window) {
            invoke_method(call, is_window ? "value" : "finalize", true);
        }
        break;
    case TARTAN_DISCARD:
        if (is_window) {
            invoke_method(call, "finalize", false);
        }
        Py_DECREF((PyObject *)call->state);
        break;
    case TARTAN_RELEASE:
        release(call->data);
        break;
    }
}

static void call_python(tartan_call *call) {
    const registration *it = call->data;
    frame current = {it->session, innermost};
    innermost = &current;
    PyGILState_STATE lock = PyGILState_Ensure();
    /* A statement may be freed, and its states with it, while an exception is on its way up. */
    PyObject *type, *error, *traceback;
    PyErr_Fetch(&type, &error, &traceback);
    handle(call, it->role == WINDOW);
    PyErr_Restore(type, error, traceback);
    PyGILState_Release(lock);
    innermost = current.outer;
}

static int install(tartan_connection connection, int kind, const char *name, int number, registration *it) {
    tartan_callback *callback = it ? call_python : NULL;
    switch (kind) {
    case COLLATION:
        return tartan_create_collation(connection, name, callback, it);
    case PROGRESS:
        return tartan_set_progress_hook(connection, number, callback, it);
    case TRACE:
        return tartan_set_trace_hook(connection, callback, it);
    case AUTHORIZER:
        return tartan_set_authorizer(connection, callback, it);
    default:
        return tartan_create_function(connection, name, number, (tartan_function_kind)kind, callback, it);
    }
}

PyObject *session_set_callback(session_object *self, PyObject *arguments) {
    int kind, number;
    const char *name;
    PyObject *key;
    if (!PyArg_ParseTuple(arguments, "isiO", &kind, &name, &number, &key)) {
        return NULL;
    }
    registration *it = NULL;
    if (key != Py_None) {
        if (!(it = PyMem_Malloc(sizeof *it))) {
            return PyErr_NoMemory();
        }
        *it = (registration){self, Py_NewRef(key), kind};
    }
    if (CALL(self, install(self->handle, kind, name, number, it))) {
        return Py_NewRef(Py_None);
    }
    if (it) {
        Py_DECREF(key);
        PyMem_Free(it);
    }
    return NULL;
}

PyObject *report_unraisable(PyObject *Py_UNUSED(module), PyObject *arguments) {
    PyObject *error, *source;
    if (!PyArg_ParseTuple(arguments, "O!O", PyExc_BaseException, &error, &source)) {
        return NULL;
    }
    PyErr_Restore(Py_NewRef((PyObject *)Py_TYPE(error)), Py_NewRef(error), PyException_GetTraceback(error));
    PyErr_WriteUnraisable(source);
    return Py_NewRef(Py_None);
}
