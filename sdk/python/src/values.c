/* Conversions between Python's values and Tartan's. */
#include "native.h"

bool pause_collector(void) {
    return PyGC_Disable();
}

void resume_collector(bool was_on) {
    if (was_on) {
        PyGC_Enable();
    }
}

PyObject *decode(const char *text) {
    return PyUnicode_DecodeUTF8(text, (Py_ssize_t)strlen(text), "surrogateescape");
}

static PyObject *text_to_python(const tartan_value *value, char *malformed) {
    PyObject *text = PyUnicode_DecodeUTF8(value->as.bytes, value->size, NULL);
    if (text || !PyErr_ExceptionMatches(PyExc_UnicodeDecodeError)) {
        return text;
    }
    PyErr_Clear();
    *malformed = true;
    return PyUnicode_DecodeUTF8(value->as.bytes, value->size, "surrogateescape");
}

PyObject *to_python(const tartan_value *value, char *malformed) {
    switch (value->type) {
    case TARTAN_INTEGER:
        return PyLong_FromLongLong(value->as.integer);
    case TARTAN_REAL:
        return PyFloat_FromDouble(value->as.real);
    case TARTAN_TEXT:
        return text_to_python(value, malformed);
    case TARTAN_BLOB:
        return PyBytes_FromStringAndSize(value->as.bytes, value->size);
    default:
        return Py_NewRef(Py_None);
    }
}

PyObject *to_tuple(const tartan_value *values, size_t count, char *malformed) {
    PyObject *tuple = PyTuple_New((Py_ssize_t)count);
    for (size_t i = 0; tuple && i < count; i++) {
        PyObject *item = to_python(&values[i], malformed);
        if (!item || PyTuple_SetItem(tuple, (Py_ssize_t)i, item) != 0) {
            Py_CLEAR(tuple);
        }
    }
    if (tuple) {
        PyObject_GC_UnTrack(tuple); /* It can be in no cycle, and the collector need not find that out. */
    }
    return tuple;
}

bool keep(PyObject **kept, PyObject *object) {
    *kept = *kept || !object ? *kept : PyList_New(0);
    bool added = object && *kept && PyList_Append(*kept, object) == 0;
    Py_XDECREF(object);
    return added;
}

static bool point_to(const char *bytes, Py_ssize_t size, tartan_type type, tartan_value *value) {
    if (size > INT32_MAX) {
        PyErr_SetString(PyExc_OverflowError, "a string or BLOB is longer than INT_MAX bytes");
        return false;
    }
    *value = (tartan_value){type, (uint32_t)size, {.bytes = bytes}};
    return true;
}

static bool from_plain(PyObject *object, tartan_value *value) {
    if (PyLong_Check(object)) {
        int overflow;
        *value = (tartan_value){TARTAN_INTEGER, 0, {.integer = PyLong_AsLongLongAndOverflow(object, &overflow)}};
        if (overflow) {
            PyErr_SetString(PyExc_OverflowError, "Python int too large to convert to SQLite INTEGER");
        }
        return !overflow;
    }
    if (PyUnicode_Check(object)) {
        Py_ssize_t size;
        const char *text = PyUnicode_AsUTF8AndSize(object, &size);
        return text && point_to(text, size, TARTAN_TEXT, value);
    }
    if (PyFloat_Check(object)) {
        *value = (tartan_value){TARTAN_REAL, 0, {.real = PyFloat_AsDouble(object)}};
        return true;
    }
    if (object == Py_None) {
        *value = (tartan_value){.type = TARTAN_NULL};
        return true;
    }
    /* Text that is already encoded comes in a tuple of one. */
    PyObject *bytes = PyTuple_Check(object) ? PyTuple_GetItem(object, 0) : object;
    const char *content = bytes ? PyBytes_AsString(bytes) : NULL;
    return content && point_to(content, PyBytes_Size(bytes), bytes == object ? TARTAN_BLOB : TARTAN_TEXT, value);
}

bool from_python(session_object *session, PyObject *object, int number, tartan_value *value, PyObject **kept) {
    if (PyLong_CheckExact(object) || PyUnicode_CheckExact(object) || PyFloat_CheckExact(object) || object == Py_None ||
        PyBytes_CheckExact(object)) {
        if (from_plain(object, value)) {
            return true;
        }
        PyErr_Clear();
    }
    PyObject *adapted = PyObject_CallMethod((PyObject *)session, "adapt", "Oi", object, number);
    return keep(kept, adapted) && from_plain(adapted, value);
}
