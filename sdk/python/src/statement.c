/* A prepared statement: Python's values in, and lists of tuples out. */
#include "native.h"

#include <structmember.h>

enum { FEW_PARAMETERS = 16, ROWS_PER_CALL = 1024, BYTES_PER_CALL = 1 << 20 };

static int statement_init(statement_object *self, PyObject *arguments, PyObject *Py_UNUSED(keywords)) {
    session_object *session;
    const char *sql;
    if (!PyArg_ParseTuple(arguments, "O!y", session_type, &session, &sql)) {
        return -1;
    }
    self->session = (session_object *)Py_NewRef((PyObject *)session);
    PyThreadState *thread = enter(session);
    int code = tartan_prepare(session->handle, sql, &self->handle);
    code = code ? code : tartan_parameter_count(self->handle, &self->parameter_count);
    leave(thread);
    return finish(session, code) ? 0 : -1;
}

static int statement_traverse(statement_object *self, visitproc visit, void *arg) {
    Py_VISIT(Py_TYPE((PyObject *)self));
    Py_VISIT(self->session);
    return 0;
}

static void statement_dealloc(statement_object *self) {
    PyTypeObject *type = Py_TYPE((PyObject *)self);
    PyObject_GC_UnTrack(self);
    if (self->handle && self->session->handle) {
        PyThreadState *thread = enter(self->session);
        tartan_finalize(self->handle);
        leave(thread);
        finish(self->session, TARTAN_OK);
    }
    Py_XDECREF((PyObject *)self->session);
    PyObject_GC_Del(self);
    Py_DECREF(type);
}

static PyObject *statement_describe(statement_object *self, PyObject *Py_UNUSED(arguments)) {
    int count = 0;
    leave(enter(self->session));
    bool was_on = pause_collector();
    int code = tartan_column_count(self->handle, &count);
    PyObject *columns = PyTuple_New(count);
    for (int i = 0; columns && code == TARTAN_OK && i < count; i++) {
        const char *name, *type;
        code = tartan_column_name(self->handle, i, &name);
        code = code ? code : tartan_column_declared_type(self->handle, i, &type);
        PyObject *column = code ? NULL : Py_BuildValue("NN", decode(name), decode(type));
        if (!column || PyTuple_SetItem(columns, i, column) != 0) {
            Py_CLEAR(columns);
        }
    }
    resume_collector(was_on);
    if (!finish(self->session, code)) {
        Py_CLEAR(columns);
    }
    return columns;
}

static PyObject *statement_parameter_name(statement_object *self, PyObject *arguments) {
    int number;
    if (!PyArg_ParseTuple(arguments, "i", &number)) {
        return NULL;
    }
    const char *name;
    PyThreadState *thread = enter(self->session);
    int code = tartan_parameter_name(self->handle, number, &name);
    leave(thread);
    PyObject *text = code ? NULL : decode(name);
    finish(self->session, code);
    return text;
}

/* One run's parameters as a tuple of the right size, which cannot change while other threads run. */
static PyObject *arrange(statement_object *self, PyObject *parameters) {
    if (PyTuple_CheckExact(parameters) && PyTuple_Size(parameters) == self->parameter_count) {
        return Py_NewRef(parameters);
    }
    return PyList_CheckExact(parameters) && PyList_Size(parameters) == self->parameter_count
               ? PyList_AsTuple(parameters)
               : PyObject_CallMethod((PyObject *)self, "arrange", "(O)", parameters);
}

static bool convert(statement_object *self, PyObject *arranged, tartan_value *values, PyObject **kept) {
    bool valid = arranged != NULL;
    for (int i = 0; valid && i < self->parameter_count; i++) {
        PyObject *item = PyTuple_GetItem(arranged, i);
        valid = item && from_python(self->session, item, i + 1, &values[i], kept);
    }
    return valid;
}

static void note_status(statement_object *self, const tartan_status *status) {
    self->session->in_transaction = status->in_transaction;
    self->last_rowid = status->last_insert_rowid;
    self->changes += status->changes;
}

static PyObject *to_rows(statement_object *self, const tartan_batch *batch) {
    bool was_on = pause_collector();
    PyObject *rows = PyList_New((Py_ssize_t)batch->row_count);
    for (size_t i = 0; rows && i < batch->row_count; i++) {
        PyObject *row =
            to_tuple(batch->values + i * batch->column_count, batch->column_count, &self->has_malformed_text);
        if (!row || PyList_SetItem(rows, (Py_ssize_t)i, row) != 0) {
            Py_CLEAR(rows);
        }
    }
    resume_collector(was_on);
    return rows;
}

static PyObject *start(statement_object *self, const tartan_value *values) {
    tartan_batch batch = {0};
    tartan_status status = {0};
    PyThreadState *thread = enter(self->session);
    int code = tartan_query(self->handle, values, (size_t)self->parameter_count, &batch, &status);
    leave(thread);
    self->changes = 0;
    self->has_malformed_text = false;
    self->running = code == TARTAN_ROW && !status.finished;
    PyObject *rows = NULL;
    if (code == TARTAN_ROW || code == TARTAN_DONE) {
        note_status(self, &status);
        rows = to_rows(self, &batch);
    }
    if (code == TARTAN_ROW && status.finished && batch.size > BYTES_PER_CALL) {
        tartan_reset(self->handle); /* Frees the batch, which would otherwise wait in a cache for the next run. */
    }
    finish(self->session, code);
    if (rows && status.new_columns) {
        PyObject *refreshed = PyObject_CallMethod((PyObject *)self, "refresh", NULL);
        Py_XDECREF(refreshed);
        if (!refreshed) {
            Py_CLEAR(rows);
        }
    }
    return rows;
}

static PyObject *statement_query(statement_object *self, PyObject *parameters) {
    tartan_value few[FEW_PARAMETERS];
    size_t count = (size_t)self->parameter_count;
    tartan_value *values = count <= FEW_PARAMETERS ? few : PyMem_Malloc(count * sizeof *values);
    if (!values) {
        return PyErr_NoMemory();
    }
    PyObject *kept = NULL;
    PyObject *arranged = arrange(self, parameters);
    PyObject *rows = convert(self, arranged, values, &kept) ? start(self, values) : NULL;
    Py_XDECREF(arranged);
    Py_XDECREF(kept);
    if (values != few) {
        PyMem_Free(values);
    }
    return rows;
}

static PyObject *statement_fetch(statement_object *self, PyObject *Py_UNUSED(arguments)) {
    tartan_batch batch = {0};
    PyThreadState *thread = enter(self->session);
    int code = self->running ? tartan_step_batch(self->handle, &batch) : TARTAN_DONE;
    leave(thread);
    self->running = code == TARTAN_ROW;
    PyObject *rows = code == TARTAN_ROW || code == TARTAN_DONE ? to_rows(self, &batch) : NULL;
    finish(self->session, code);
    return rows;
}

static PyObject *statement_reset(statement_object *self, PyObject *Py_UNUSED(arguments)) {
    self->running = false;
    return !self->session->handle || CALL(self->session, tartan_reset(self->handle)) ? Py_NewRef(Py_None) : NULL;
}

/* Converts rows until there are enough, and returns how many. Sets `*ended` at the end of them, or at an error. */
static size_t gather(statement_object *self, PyObject *rows, size_t most, tartan_value *values, PyObject **kept,
                     bool *ended) {
    size_t count = 0;
    for (size_t bytes = 0; count < most && bytes < BYTES_PER_CALL; count++) {
        PyObject *row = PyIter_Next(rows);
        PyObject *arranged = row ? arrange(self, row) : NULL;
        Py_XDECREF(row);
        *ended = !keep(kept, arranged) || !convert(self, arranged, values, kept);
        if (*ended) {
            break;
        }
        for (int i = 0; i < self->parameter_count; i++) {
            bytes += sizeof *values + values++->size;
        }
    }
    return count;
}

/* The rows before a bad one are run all the same. If that fails too, its error is the earlier, and is the one raised.
 */
static bool run_gathered(statement_object *self, const tartan_value *values, size_t times) {
    PyObject *type, *error, *traceback;
    PyErr_Fetch(&type, &error, &traceback);
    tartan_status status = {0};
    size_t count = times * (size_t)self->parameter_count;
    if (times > 0 && !CALL(self->session, tartan_run_many(self->handle, values, count, times, &status))) {
        Py_XDECREF(type);
        Py_XDECREF(error);
        Py_XDECREF(traceback);
        return false;
    }
    if (times > 0) {
        note_status(self, &status);
    }
    PyErr_Restore(type, error, traceback);
    return !type && PyErr_CheckSignals() == 0;
}

static PyObject *statement_run_many(statement_object *self, PyObject *source) {
    /* Any other iterable may look at the database between its rows, or be resumed after a row has failed. */
    bool may_read_ahead = PyList_CheckExact(source) || PyTuple_CheckExact(source);
    size_t per_row = (size_t)self->parameter_count + 1;
    size_t most = may_read_ahead && per_row < ROWS_PER_CALL ? ROWS_PER_CALL : 1;
    PyObject *rows = PyObject_GetIter(source);
    tartan_value *values = rows ? PyMem_Malloc(most * per_row * sizeof *values) : NULL;
    bool valid = values || (rows && PyErr_NoMemory());
    self->changes = 0;
    self->running = false;
    for (bool ended = false; valid && !ended;) {
        PyObject *kept = NULL;
        valid = run_gathered(self, values, gather(self, rows, most, values, &kept, &ended));
        Py_XDECREF(kept);
    }
    if (valid && self->changes == 0) {
        int64_t rowid = 0; /* There may have been no run to tell it. */
        valid = CALL(self->session, tartan_last_insert_rowid(self->session->handle, &rowid));
        self->last_rowid = rowid;
    }
    PyMem_Free(values);
    Py_XDECREF(rows);
    return valid ? Py_NewRef(Py_None) : NULL;
}

static int bind(tartan_statement statement, int number, const tartan_value *value) {
    switch (value->type) {
    case TARTAN_INTEGER:
        return tartan_bind_integer(statement, number, value->as.integer);
    case TARTAN_REAL:
        return tartan_bind_real(statement, number, value->as.real);
    case TARTAN_TEXT:
        return tartan_bind_text(statement, number, value->as.bytes, value->size);
    case TARTAN_BLOB:
        return tartan_bind_blob(statement, number, value->as.bytes, value->size);
    default:
        return tartan_bind_null(statement, number);
    }
}

static PyObject *statement_bind(statement_object *self, PyObject *parameters) {
    tartan_value *values = PyMem_Calloc((size_t)self->parameter_count + 1, sizeof *values);
    if (!values) {
        return PyErr_NoMemory();
    }
    PyObject *kept = NULL;
    PyObject *arranged = arrange(self, parameters);
    bool valid = convert(self, arranged, values, &kept);
    for (int i = 0; valid && i < self->parameter_count; i++) {
        valid = CALL(self->session, bind(self->handle, i + 1, &values[i]));
    }
    Py_XDECREF(arranged);
    Py_XDECREF(kept);
    PyMem_Free(values);
    return valid ? Py_NewRef(Py_None) : NULL;
}

static PyMethodDef methods[] = {
    {"describe", (PyCFunction)statement_describe, METH_NOARGS, NULL},
    {"parameter_name", (PyCFunction)statement_parameter_name, METH_VARARGS, NULL},
    {"query", (PyCFunction)statement_query, METH_O, NULL},
    {"fetch", (PyCFunction)statement_fetch, METH_NOARGS, NULL},
    {"reset", (PyCFunction)statement_reset, METH_NOARGS, NULL},
    {"run_many", (PyCFunction)statement_run_many, METH_O, NULL},
    {"bind", (PyCFunction)statement_bind, METH_O, NULL},
    {"read_columns", (PyCFunction)statement_columns, METH_NOARGS, NULL},
    {"read_arrow", (PyCFunction)statement_arrow, METH_NOARGS, NULL},
    {0},
};

static PyMemberDef members[] = {
    {"parameter_count", T_INT, offsetof(statement_object, parameter_count), READONLY, NULL},
    {"changes", T_LONGLONG, offsetof(statement_object, changes), READONLY, NULL},
    {"last_rowid", T_LONGLONG, offsetof(statement_object, last_rowid), READONLY, NULL},
    {"running", T_BOOL, offsetof(statement_object, running), READONLY, NULL},
    {"has_malformed_text", T_BOOL, offsetof(statement_object, has_malformed_text), READONLY, NULL},
    {0},
};

static PyType_Slot slots[] = {
    {Py_tp_new, PyType_GenericNew},
    {Py_tp_init, statement_init},
    {Py_tp_traverse, statement_traverse},
    {Py_tp_dealloc, statement_dealloc},
    {Py_tp_methods, methods},
    {Py_tp_members, members},
    {0},
};

PyType_Spec statement_spec = {"tartan._native.Statement", sizeof(statement_object), 0,
                              Py_TPFLAGS_DEFAULT | Py_TPFLAGS_BASETYPE | Py_TPFLAGS_HAVE_GC, slots};
