/* Calls to Bridge.java. */
#pragma once

#include "block.h"

/* In the order of Bridge.Operation. What is in brackets goes in the request's `number`. */
typedef enum {
    OPEN,             /* path, option... */
    IS_IN_USE,        /* path -> whether it is a database's file */
    OPEN_ANOTHER,     /* [new handle] */
    CLOSE,            /* */
    EXECUTE,          /* script */
    INTERRUPT,        /* */
    STATE,            /* */
    TOTAL_CHANGES,    /* -> count */
    BACKUP,           /* [source] schema */
    CREATE_FUNCTION,  /* callback, data, name, argument count, kind */
    CREATE_COLLATION, /* callback, data, name */
    SET_HOOK,         /* callback, data, kind, steps */
    PREPARE,          /* [new handle] SQL -> as DESCRIBE */
    OPEN_BLOB,        /* [new handle] schema, table, column, rowid, writable -> size */
    DESCRIBE,         /* -> parameter count, (column name, declared type)... */
    FIND_PARAMETER,   /* name -> number */
    NAME_PARAMETERS,  /* -> name... */
    RUN,              /* [times] parameter... */
    START,            /* [rows in the first batch, negative to end the run there] parameter... -> as FETCH */
    FETCH,            /* -> the values of the next rows, if any */
    RESET,            /* */
    FINALIZE,         /* */
    READ_BLOB,        /* [offset] size -> bytes */
    WRITE_BLOB,       /* [offset] bytes */
    CLOSE_BLOB        /* */
} operation;

typedef struct {
    operation operation;
    uint64_t handle;
    const tartan_value *arguments;
    size_t argument_count;
    int64_t number;
} request;

/* Starts the JVM and loads the bridge, unless that has been done. */
int bridge_start(void);

/* On success `*reply` is the caller's to free. Pass NULL for a reply that is of no interest. */
int bridge_call(request call, block **reply);

/* For a reply of one integer. `integer` may be NULL. */
int bridge_call_for_integer(request call, int64_t *integer);

/* For a reply that says how the connection stands. `status` may be NULL. */
int bridge_call_for_status(request call, tartan_status *status);

uint64_t new_handle(void);
