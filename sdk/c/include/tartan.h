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

/* Another connection to the same database, even one in memory, with the options that it was opened with. */
int tartan_open_another(tartan_connection connection, tartan_connection *another);

/* Rolls back any open transaction, and finalizes the connection's statements. */
int tartan_close(tartan_connection connection);

/* Runs each statement of a script, up to the first that fails. `changes`, or NULL, gets the last one's count. */
int tartan_execute(tartan_connection connection, const char *sql, int64_t *changes);

/* Makes the statements that the connection has under way fail with TARTAN_INTERRUPTED. Does not wait its turn. */
int tartan_interrupt(tartan_connection connection);

int tartan_in_transaction(tartan_connection connection, bool *in_transaction);
int tartan_last_insert_rowid(tartan_connection connection, int64_t *rowid);

/* Statements */

/* Compiles one statement, to be run any number of times. */
int tartan_prepare(tartan_connection connection, const char *sql, tartan_statement *statement);
int tartan_finalize(tartan_statement statement);

/* Parameters count from 1, start as NULL and keep their values between runs. A name may lack its :, @ or $. */
int tartan_parameter_count(tartan_statement statement, int *count);
int tartan_parameter_number(tartan_statement statement, const char *name, int *number);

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

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif

#endif
