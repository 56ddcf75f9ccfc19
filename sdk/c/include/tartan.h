/*
 * Tartan, an embedded SQL database. The first tartan_open starts a JVM in this process.
 *
 * Unless it says otherwise, a function returns TARTAN_OK or an error's code, and tartan_last_error then tells more.
 * Text is UTF-8. Any thread may use any handle; calls on one connection take turns. A handle that is closed, of the
 * wrong kind or made up gives TARTAN_MISUSE, and so does any call in a process forked after the JVM started.
 */
#ifndef TARTAN_H
#define TARTAN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#pragma GCC visibility push(default)

#define TARTAN_VERSION "0.1.0"

/* Opaque handles. Zero is never one, and none is given out twice. */
typedef uint64_t tartan_connection;
typedef uint64_t tartan_statement;
typedef uint64_t tartan_blob;

/* Result codes. The numbers are SQLite's. */
enum {
    TARTAN_OK = 0,
    TARTAN_ERROR = 1, /* The SQL is wrong, or asks for what cannot be done. */
    TARTAN_INTERNAL = 2,
    TARTAN_BUSY = 5,
    TARTAN_NO_MEMORY = 7,
    TARTAN_READ_ONLY = 8,
    TARTAN_INTERRUPTED = 9,
    TARTAN_IO = 10,
    TARTAN_CORRUPT = 11,
    TARTAN_FULL = 13,
    TARTAN_CANNOT_OPEN = 14, /* Also when no JVM can be started. */
    TARTAN_TOO_BIG = 18,
    TARTAN_CONSTRAINT = 19,
    TARTAN_MISMATCH = 20,
    TARTAN_MISUSE = 21,
    TARTAN_NOT_AUTHORIZED = 23,
    TARTAN_RANGE = 25,
    TARTAN_NOT_A_DATABASE = 26,
    TARTAN_ROW = 100,
    TARTAN_DONE = 101
};

typedef struct {
    int code;
    int extended_code; /* SQLite's, such as 2067 for a UNIQUE constraint. */
    int line;          /* For a syntax error, the place in its statement, from 1; otherwise 0. */
    int column;
    const char *sql_state;
    const char *message;
} tartan_error;

typedef enum { TARTAN_NULL, TARTAN_INTEGER, TARTAN_REAL, TARTAN_TEXT, TARTAN_BLOB } tartan_type;

typedef struct {
    tartan_type type;
    uint32_t size; /* Of a text or a blob, in bytes. A NUL follows them. */
    union {
        int64_t integer;
        double real;
        const char *bytes;
    } as;
} tartan_value;

typedef struct {
    const tartan_value *values; /* Row after row. */
    size_t row_count;
    size_t column_count;
    size_t size; /* The values, and all that they point to, lie within this many bytes from `values`. */
} tartan_batch;

/* What a call has done, and how it has left the connection. */
typedef struct {
    int64_t changes; /* The rows inserted, updated or deleted by a statement that gives none. */
    int64_t last_insert_rowid;
    bool in_transaction;
    bool finished;    /* No rows follow. */
    bool new_columns; /* The schema has changed the statement's columns. */
} tartan_status;

/* The version of the library, which TARTAN_VERSION gives for this header. */
const char *tartan_version(void);

/* This thread's latest error, valid until its next. Never NULL. */
const tartan_error *tartan_last_error(void);

/* The JVM needs its handlers for SIGSEGV, SIGBUS, SIGFPE and SIGILL. Puts them back if the host has replaced them. */
void tartan_restore_signal_handlers(void);

/* Connections */

/*
 * Opens or creates a file, or ":memory:". `options` is NULL, or strings such as "read_only=on" and then a NULL.
 * Outside a transaction, each statement commits.
 */
int tartan_open(const char *path, const char *const *options, tartan_connection *connection);

/* As tartan_open, for a URI such as "file:shop.tartan?mode=ro". "file:" alone is a temporary database. */
int tartan_open_uri(const char *uri, const char *const *options, tartan_connection *connection);

/* Another connection to the same database, even one in memory, with the options that it was opened with. */
int tartan_open_another(tartan_connection connection, tartan_connection *another);

/* Rolls back any open transaction, and ends the connection's statements, blobs and callbacks. */
int tartan_close(tartan_connection connection);

/* Runs each statement of a script, up to the first that fails. `changes`, or NULL, gets the last one's count. */
int tartan_execute(tartan_connection connection, const char *sql, int64_t *changes);

/* Makes the statements that the connection has under way fail with TARTAN_INTERRUPTED. Does not wait its turn. */
int tartan_interrupt(tartan_connection connection);

int tartan_in_transaction(tartan_connection connection, bool *in_transaction);
int tartan_last_insert_rowid(tartan_connection connection, int64_t *rowid);
int tartan_total_changes(tartan_connection connection, int64_t *changes);

/* Replaces the main database of `target`, in one commit, by the newest commit of `source`'s `schema` (NULL: main). */
int tartan_backup(tartan_connection source, const char *schema, tartan_connection target);

/* Statements */

/* Compiles one statement, to be run any number of times. */
int tartan_prepare(tartan_connection connection, const char *sql, tartan_statement *statement);
int tartan_finalize(tartan_statement statement);

/* Parameters count from 1, start as NULL and keep their values between runs. A name may lack its :, @ or $. */
int tartan_parameter_count(tartan_statement statement, int *count);
int tartan_parameter_number(tartan_statement statement, const char *name, int *number);

/* With its prefix, or "" for a bare `?`. It lasts as long as the statement. */
int tartan_parameter_name(tartan_statement statement, int number, const char **name);

/* These copy the value, for the next run to use. `size` is in bytes. */
int tartan_bind_null(tartan_statement statement, int number);
int tartan_bind_integer(tartan_statement statement, int number, int64_t integer);
int tartan_bind_real(tartan_statement statement, int number, double real);
int tartan_bind_text(tartan_statement statement, int number, const char *text, size_t size);
int tartan_bind_blob(tartan_statement statement, int number, const void *blob, size_t size);

/* Runs from start to end, dropping any rows. `changes`, or NULL, gets how many it inserted, updated or deleted. */
int tartan_run(tartan_statement statement, int64_t *changes);

/* Moves to the next row, starting a run if none is under way. Returns TARTAN_ROW; TARTAN_DONE or an error ends it. */
int tartan_step(tartan_statement statement);

/* As tartan_step, but gives one or more rows at once, for callers to whom each call is costly. */
int tartan_step_batch(tartan_statement statement, tartan_batch *batch);

/*
 * These three take the parameters with the call, in place of those that are bound, and so cross into Java only once.
 * `count` is the number of values, whose bytes need no NUL. `status` may be NULL.
 *
 * tartan_query starts a run and gives its first rows as tartan_step_batch does, which then gives the rest.
 * tartan_query_first gives at most one row, and ends the run.
 * tartan_run_many runs `times` times, each with the next of the values, up to the first run that fails.
 */
int tartan_query(tartan_statement statement, const tartan_value *parameters, size_t count, tartan_batch *batch,
                 tartan_status *status);
int tartan_query_first(tartan_statement statement, const tartan_value *parameters, size_t count, tartan_batch *batch,
                       tartan_status *status);
int tartan_run_many(tartan_statement statement, const tartan_value *parameters, size_t count, size_t times,
                    tartan_status *status);

/*
 * Runs a statement with the values that are bound, and gives its result as a stream of Arrow's C interface, which the
 * caller releases. A column is int64, float64, large UTF-8 or large binary: the first of these that holds all its
 * values, with numbers among texts written out. So the whole result is read into memory before this returns.
 */
struct ArrowArrayStream;
int tartan_query_arrow(tartan_statement statement, struct ArrowArrayStream *stream);

/* Ends the run under way, if any. */
int tartan_reset(tartan_statement statement);

/*
 * Columns count from 0. If the schema has changed, so may they at the first step of a run. What these functions and a
 * batch point to lasts until the statement is next stepped, run, reset or finalized.
 */
int tartan_column_count(tartan_statement statement, int *count);
int tartan_column_name(tartan_statement statement, int column, const char **name);
int tartan_column_declared_type(tartan_statement statement, int column, const char **type); /* "" if none. */

/* The current row. A value of another type is TARTAN_MISMATCH, but an integer reads as a real. `size` may be NULL. */
int tartan_column_type(tartan_statement statement, int column, tartan_type *type);
int tartan_column_integer(tartan_statement statement, int column, int64_t *integer);
int tartan_column_real(tartan_statement statement, int column, double *real);
int tartan_column_text(tartan_statement statement, int column, const char **text, size_t *size);
int tartan_column_blob(tartan_statement statement, int column, const void **blob, size_t *size);

/* Blobs */

/*
 * Opens the blob or text in a row, to be read or written a part at a time. Its size cannot change. What is written is
 * stored by an UPDATE, before the connection's next statement or when the blob is closed, and that call reports any
 * failure. Once something else has changed the value, the blob gives TARTAN_BUSY. `schema` and `size` may be NULL.
 */
int tartan_blob_open(tartan_connection connection, const char *schema, const char *table, const char *column,
                     int64_t rowid, bool writable, tartan_blob *blob, size_t *size);
int tartan_blob_read(tartan_blob blob, size_t offset, void *bytes, size_t size);
int tartan_blob_write(tartan_blob blob, size_t offset, const void *bytes, size_t size);
int tartan_blob_close(tartan_blob blob);

/* Callbacks */

typedef enum {
    TARTAN_CALL,    /* Of a scalar function, a collation or a hook. */
    TARTAN_STEP,    /* Add a row to an aggregate's state. */
    TARTAN_INVERSE, /* Take the oldest row out of a window function's state. */
    TARTAN_VALUE,   /* Return an aggregate's value so far. More steps may follow. */
    TARTAN_DISCARD, /* Free a state that is not NULL. */
    TARTAN_RELEASE  /* Free `data`: the callback has been replaced, or its connection closed. The last event. */
} tartan_event;

typedef struct {
    tartan_event event;
    void *data;                    /* As it was registered. */
    void *state;                   /* One group's or frame's. It starts as NULL, and is the callback's to set. */
    const tartan_value *arguments; /* They last until the callback returns. */
    size_t argument_count;
} tartan_call;

/*
 * A connection calls one callback at a time, perhaps on a thread of the engine's. The callback may use that connection
 * only to interrupt it, or to reset or finalize another statement. If registering it fails, it gets no event at all.
 */
typedef void tartan_callback(tartan_call *call);

/* These copy the result, which is otherwise NULL. `code` is TARTAN_ERROR, _NO_MEMORY, _TOO_BIG or _INTERRUPTED. */
void tartan_return(tartan_call *call, tartan_value result);
void tartan_return_error(tartan_call *call, int code, const char *message);

typedef enum { TARTAN_SCALAR, TARTAN_DETERMINISTIC, TARTAN_AGGREGATE, TARTAN_WINDOW } tartan_function_kind;

/* An `argument_count` of -1 means any number. */
int tartan_create_function(tartan_connection connection, const char *name, int argument_count,
                           tartan_function_kind kind, tartan_callback *callback, void *data);

/* From here on, a NULL callback removes the one that there is. */

/* It is given two texts, and returns an integer below, at or above 0. */
int tartan_create_collation(tartan_connection connection, const char *name, tartan_callback *callback, void *data);

/* Called about once in so many rows, with a statement's start counting as 32. A nonzero integer stops the statement. */
int tartan_set_progress_hook(tartan_connection connection, int steps, tartan_callback *callback, void *data);

/* It is given the text of each statement as that starts, with literals in place of the parameters. */
int tartan_set_trace_hook(tartan_connection connection, tartan_callback *callback, void *data);

/*
 * It is given SQLite's number for an action, and four texts or NULLs: an object, a detail, a database and a view. It
 * returns 0 to allow that, 1 to deny it, or 2 to have a column or a function's call read as NULL.
 */
int tartan_set_authorizer(tartan_connection connection, tartan_callback *callback, void *data);

/* For each changed row it is given 18 (INSERT), 23 (UPDATE) or 9 (DELETE), the database, the table and the rowid. */
int tartan_set_update_hook(tartan_connection connection, tartan_callback *callback, void *data);

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif

#endif
