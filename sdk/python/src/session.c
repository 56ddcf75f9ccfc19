/* A connection of libtartan's, with its blobs. */
#include "native.h"

#include <structmember.h>

static bool forked;

static void note_fork(void) {
    forked = true;
}

__attribute__((constructor)) static void watch_for_forks(void) {
    pthread_atfork(NULL, NULL, note_fork);
}

/*
 * The library refuses a forked child and a callback. Either might wait for ever first: for a thread that the fork left
 * behind, or for the statement that is calling it. A session opened in the child is new, and so has no such thread.
 * Once the interpreter is exiting, a daemon thread may have been ended with the turn in hand.
 */
static bool takes_turns(const session_object *session) {
    return Py_IsInitialized() && !is_in_callback_of(session) && !(forked && session->process != getpid());
}

PyThreadState *enter(session_object *session) {
    interrupts_watch(session->handle);
    PyThreadState *thread = PyEval_SaveThread();
    if (takes_turns(session)) {
        pthread_mutex_lock(&session->turn);
    }
    tartan_restore_signal_handlers(); /* faulthandler replaces them when it is enabled or disabled. */
    return thread;
}

void leave(PyThreadState *thread) {
    PyEval_RestoreThread(thread);
    interrupts_unwatch();
}

static bool is_success(int code) {
    return code == TARTAN_OK || code == TARTAN_ROW || code == TARTAN_DONE;
}

static PyObject *describe_last_error(void) {
    const tartan_error *last = tartan_last_error();
    return Py_BuildValue("iNsii", last->extended_code, decode(last->message), last->sql_state, last->line,
                         last->column);
}

static void raise_error(session_object *session, PyObject *description) {
    PyObject *error = description && PyErr_CheckSignals() == 0
                          ? PyObject_CallMethod((PyObject *)session, "error", "O", description)
                          : NULL;
    if (error) {
        PyErr_SetObject((PyObject *)Py_TYPE(error), error);
    }
    Py_XDECREF(error);
    Py_XDECREF(description);
}

bool finish(session_object *session, int code) {
    PyObject *description = is_success(code) ? NULL : describe_last_error();
    if (!is_success(code)) {
        /* An error may have ended the transaction. */
        PyThreadState *thread = PyEval_SaveThread();
        bool open;
        bool known = tartan_in_transaction(session->handle, &open) == TARTAN_OK;
        PyEval_RestoreThread(thread);
        session->in_transaction = known ? (char)open : session->in_transaction;
    }
    if (takes_turns(session)) {
        pthread_mutex_unlock(&session->turn);
    }
    if (!is_success(code)) {
        raise_error(session, description);
    }
    return is_success(code);
}

static PyObject *none_if(bool succeeded) {
    return succeeded ? Py_NewRef(Py_None) : NULL;
}

static PyObject *session_new(PyTypeObject *type, PyObject *Py_UNUSED(arguments), PyObject *Py_UNUSED(keywords)) {
    session_object *self = (session_object *)PyType_GenericAlloc(type, 0);
    if (self) {
        self->turn = (pthread_mutex_t)PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP;
        self->process = getpid();
    }
    return (PyObject *)self;
}

static PyObject *session_open(session_object *self, PyObject *arguments) {
    const char *name;
    PyObject *settings;
    int is_uri;
    if (!PyArg_ParseTuple(arguments, "yO!p", &name, &PyTuple_Type, &settings, &is_uri)) {
        return NULL;
    }
    const char **options = PyMem_Calloc((size_t)PyTuple_Size(settings) + 1, sizeof *options);
    if (!options) {
        return PyErr_NoMemory();
    }
    bool valid = true;
    for (Py_ssize_t i = 0; valid && i < PyTuple_Size(settings); i++) {
        valid = (options[i] = PyBytes_AsString(PyTuple_GetItem(settings, i))) != NULL;
    }
    valid = valid && CALL(self, (is_uri ? tartan_open_uri : tartan_open)(name, options, &self->handle));
    self->is_open = self->handle != 0;
    PyMem_Free(options);
    return none_if(valid);
}

static PyObject *session_close(session_object *self, PyObject *Py_UNUSED(arguments)) {
    PyThreadState *thread = enter(self);
    int code = self->handle ? tartan_close(self->handle) : TARTAN_OK;
    leave(thread);
    if (code != TARTAN_MISUSE) {
        self->handle = 0;
        self->is_open = self->in_transaction = false;
    }
    return none_if(finish(self, code));
}

static PyObject *session_execute(session_object *self, PyObject *script) {
    const char *sql = PyBytes_AsString(script);
    if (!sql) {
        return NULL;
    }
    bool open = false;
    PyThreadState *thread = enter(self);
    int code = tartan_execute(self->handle, sql, NULL);
    code = code ? code : tartan_in_transaction(self->handle, &open);
    leave(thread);
    self->in_transaction = code ? self->in_transaction : (char)open;
    return none_if(finish(self, code));
}

static PyObject *session_interrupt(session_object *self, PyObject *Py_UNUSED(arguments)) {
    PyThreadState *thread = PyEval_SaveThread();
    tartan_restore_signal_handlers();
    int code = tartan_interrupt(self->handle);
    PyEval_RestoreThread(thread);
    if (code != TARTAN_OK) {
        raise_error(self, describe_last_error());
    }
    return none_if(code == TARTAN_OK);
}

static PyObject *session_total_changes(session_object *self, PyObject *Py_UNUSED(arguments)) {
    int64_t changes = 0;
    return CALL(self, tartan_total_changes(self->handle, &changes)) ? PyLong_FromLongLong(changes) : NULL;
}

static PyObject *session_restore(session_object *self, PyObject *arguments) {
    session_object *source;
    const char *schema;
    return none_if(PyArg_ParseTuple(arguments, "O!s", session_type, &source, &schema) &&
                   CALL(self, tartan_backup(source->handle, schema, self->handle)));
}

static PyObject *session_open_blob(session_object *self, PyObject *arguments) {
    const char *schema, *table, *column;
    long long rowid;
    int writable;
    tartan_blob blob = 0;
    size_t size = 0;
    bool opened = PyArg_ParseTuple(arguments, "sssLp", &schema, &table, &column, &rowid, &writable) &&
                  CALL(self, tartan_blob_open(self->handle, schema, table, column, rowid, writable, &blob, &size));
    return opened ? Py_BuildValue("Kn", (unsigned long long)blob, (Py_ssize_t)size) : NULL;
}

static PyObject *session_read_blob(session_object *self, PyObject *arguments) {
    unsigned long long blob;
    Py_ssize_t offset, size;
    PyObject *read =
        PyArg_ParseTuple(arguments, "Knn", &blob, &offset, &size) ? PyBytes_FromStringAndSize(NULL, size) : NULL;
    char *bytes = read ? PyBytes_AsString(read) : NULL;
    if (read && !CALL(self, tartan_blob_read(blob, (size_t)offset, bytes, (size_t)size))) {
        Py_CLEAR(read);
    }
    return read;
}

static PyObject *session_write_blob(session_object *self, PyObject *arguments) {
    unsigned long long blob;
    Py_ssize_t offset, size;
    const char *bytes;
    return none_if(PyArg_ParseTuple(arguments, "Kny#", &blob, &offset, &bytes, &size) &&
                   CALL(self, tartan_blob_write(blob, (size_t)offset, bytes, (size_t)size)));
}

static PyObject *session_close_blob(session_object *self, PyObject *arguments) {
    unsigned long long blob;
    return none_if(PyArg_ParseTuple(arguments, "K", &blob) && CALL(self, tartan_blob_close(blob)));
}

static PyMethodDef methods[] = {
    {"open", (PyCFunction)session_open, METH_VARARGS, NULL},
    {"close", (PyCFunction)session_close, METH_NOARGS, NULL},
    {"execute", (PyCFunction)session_execute, METH_O, NULL},
    {"interrupt", (PyCFunction)session_interrupt, METH_NOARGS, NULL},
    {"total_changes", (PyCFunction)session_total_changes, METH_NOARGS, NULL},
    {"restore", (PyCFunction)session_restore, METH_VARARGS, NULL},
    {"set_callback", (PyCFunction)session_set_callback, METH_VARARGS, NULL},
    {"open_blob", (PyCFunction)session_open_blob, METH_VARARGS, NULL},
    {"read_blob", (PyCFunction)session_read_blob, METH_VARARGS, NULL},
    {"write_blob", (PyCFunction)session_write_blob, METH_VARARGS, NULL},
    {"close_blob", (PyCFunction)session_close_blob, METH_VARARGS, NULL},
    {0},
};

static PyMemberDef members[] = {
    {"in_transaction", T_BOOL, offsetof(session_object, in_transaction), READONLY, NULL},
    {"is_open", T_BOOL, offsetof(session_object, is_open), READONLY, NULL},
    {0},
};

static PyType_Slot slots[] = {{Py_tp_new, session_new}, {Py_tp_methods, methods}, {Py_tp_members, members}, {0}};

PyType_Spec session_spec = {"tartan._native.Session", sizeof(session_object), 0,
                            Py_TPFLAGS_DEFAULT | Py_TPFLAGS_BASETYPE, slots};
