/* What the files of tartan._native share. _native.pyi documents the module. A function that fails has raised. */
#pragma once

#define PY_SSIZE_T_CLEAN
#define Py_LIMITED_API 0x030A0000
#include <Python.h>

#include <pthread.h>
#include <tartan.h>

typedef struct {
    PyObject ob_base;
    tartan_connection handle; /* Zero once closed. */
    pthread_mutex_t turn;     /* Held while a batch is read too, since closing the connection would free that. */
    pid_t process;
    char is_open;
    char in_transaction;
} session_object;

typedef struct {
    PyObject ob_base;
    session_object *session;
    tartan_statement handle;
    int parameter_count;
    long long changes;
    long long last_rowid;
    char running;
    char has_malformed_text;
} statement_object;

/* session.c */

extern PyType_Spec session_spec;
extern PyObject *session_type;

/* Waits for the session's turn, and lets other threads run Python until `leave`. The turn lasts until `finish`. */
PyThreadState *enter(session_object *session);
void leave(PyThreadState *thread);

/* Ends the turn, and returns whether the code is one of success. If not, it raises the last error. */
bool finish(session_object *session, int code);

/* Makes a call that gives nothing which another thread could free. */
#define CALL(session, call)                                                                                            \
    __extension__({                                                                                                    \
        PyThreadState *thread_ = enter(session);                                                                       \
        int code_ = (call);                                                                                            \
        leave(thread_);                                                                                                \
        finish(session, code_);                                                                                        \
    })

/* statement.c */

extern PyType_Spec statement_spec;

/* columns.c */

PyObject *statement_columns(statement_object *self, PyObject *unused);
PyObject *statement_arrow(statement_object *self, PyObject *unused);

/* values.c */

/*
 * Any new object may start the collector, and a finalizer may then close the connection, which frees its batches. So
 * the collector is paused while one is read. No other thread sees that, since the GIL is held throughout.
 */
bool pause_collector(void);
void resume_collector(bool was_on);

/* Bytes of a text that are not UTF-8 become surrogates, and set `*malformed`. */
PyObject *to_python(const tartan_value *value, char *malformed);
PyObject *to_tuple(const tartan_value *values, size_t count, char *malformed);
PyObject *decode(const char *text);

/*
 * Converts a parameter, or with `number` 0 a function's result. What is not of a plain type goes to the session's
 * `adapt`. The value points into the object, or into one that is added to the list `*kept`, made if need be.
 */
bool from_python(session_object *session, PyObject *object, int number, tartan_value *value, PyObject **kept);
bool keep(PyObject **kept, PyObject *object);

/* callbacks.c */

PyObject *session_set_callback(session_object *self, PyObject *arguments);
PyObject *report_unraisable(PyObject *module, PyObject *arguments);
bool is_in_callback_of(const session_object *session);

/* interrupts.c */

bool interrupts_start(void);

/* Between these, Ctrl-C interrupts the connection, if this is the main thread. Both need the GIL. */
void interrupts_watch(tartan_connection connection);
void interrupts_unwatch(void);
