/* Calls to Bridge.java. Arguments and replies cross as blocks of values, whose layout Block.java gives. */
#pragma once

#include "tartan.h"

/* In the order of Bridge.Operation. */
typedef enum {
    OPEN,           /* path, option... */
    OPEN_ANOTHER,   /* new handle */
    CLOSE,          /* */
    EXECUTE,        /* script -> changes */
    INTERRUPT,      /* */
    STATE,          /* -> in transaction, last rowid */
    PREPARE,        /* new handle, SQL -> as DESCRIBE */
    DESCRIBE,       /* -> parameter count, (column name, declared type)... */
    FIND_PARAMETER, /* name -> number */
    RUN,            /* parameter... -> changes */
    START,          /* parameter... -> as FETCH */
    FETCH,          /* -> the values of the next rows, if any */
    RESET,          /* */
    FINALIZE        /* */
} operation;

enum { BLOCK_FAILED = 1, BLOCK_LAST = 2, BLOCK_NEW_COLUMNS = 4 };

typedef struct {
    uint32_t count;
    uint32_t flags;
    tartan_value values[];
} block;

typedef struct {
    operation operation;
    uint64_t handle;
    const tartan_value *arguments;
    size_t argument_count;
} request;

/* Starts the JVM and loads the bridge, unless that has been done. */
int bridge_start(void);

/* On success `*reply` is the caller's to free. Pass NULL for a reply that is of no interest. */
int bridge_call(request call, block **reply);

/* For a reply of integers: gives the one at `index`. `integer` may be NULL. */
int bridge_call_for_integer(request call, size_t index, int64_t *integer);

/* Where the memory of a reply ends. */
const char *block_end(const block *reply);

uint64_t new_handle(void);

/* Points to the text. One that is too long gets a size that bridge_call refuses. */
tartan_value text_value(const char *text);
tartan_value integer_value(int64_t integer);

static inline bool has_bytes(const tartan_value *value) {
    return value->type == TARTAN_TEXT || value->type == TARTAN_BLOB;
}
