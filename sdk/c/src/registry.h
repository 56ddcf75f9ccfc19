/* The statements that handles stand for. One that is in use is not freed, whatever other threads do. */
#pragma once

#include "bridge.h"

#include <pthread.h>
#include <sys/queue.h>

typedef struct statement {
    tartan_statement handle; /* First, so that a pointer to a handle serves as a key. */
    tartan_connection connection;

    /* The registry's own. */
    LIST_ENTRY(statement) siblings;
    unsigned users;
    bool removed;
    pthread_mutex_t lock;

    tartan_value *parameters; /* Each owns its bytes. */
    size_t parameter_count;
    block *parameter_names;  /* NULL until one is asked for. */
    block *description;      /* The reply to DESCRIBE. */
    block *batch;            /* The rows that crossed last; NULL unless a run is under way. */
    size_t values_read;      /* How many of the batch's have been stepped over. */
    const tartan_value *row; /* In the batch; NULL if there is no current row. */
} statement;

/* A new statement, acquired; NULL if there is no memory. */
statement *registry_add(tartan_connection connection);

/* Waits for other threads to release the statement. */
int registry_acquire(tartan_statement handle, statement **acquired);

/* Returns `code`, for the caller to return. */
int registry_release(statement *acquired, int code);

/* Ends the handle. The memory goes at the last release. */
void registry_remove(statement *acquired);

/* One of a connection's statements, or 0. */
tartan_statement registry_any_of(tartan_connection connection);

static inline size_t column_count_of(const statement *described) {
    return described->description->count / 2;
}
