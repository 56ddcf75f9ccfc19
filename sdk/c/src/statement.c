/* A statement's life and its runs. Steps are served from a batch, and only an empty batch causes a call to Java. */
#include "error.h"
#include "jvm.h"
#include "registry.h"

#include <stdlib.h>

static int compile(statement *added, const char *sql) {
    tartan_value arguments[] = {integer_value((int64_t)added->handle), text_value(sql)};
    int code = bridge_call((request){PREPARE, added->connection, arguments, 2}, &added->description);
    if (code != TARTAN_OK) {
        return code;
    }
    size_t count = (size_t)added->description->values[0].as.integer;
    added->parameters = calloc(count + 1, sizeof *added->parameters);
    if (!added->parameters) {
        bridge_call((request){FINALIZE, added->handle, NULL, 0}, NULL);
        return fail_no_memory();
    }
    added->parameter_count = count;
    return TARTAN_OK;
}

int tartan_prepare(tartan_connection connection, const char *sql, tartan_statement *handle) {
    if (!sql || !handle) {
        return fail_null_argument(sql ? "statement" : "sql");
    }
    *handle = 0;
    int code = jvm_check_process();
    if (code != TARTAN_OK) {
        return code;
    }
    statement *added = registry_add(connection);
    if (!added) {
        return fail_no_memory();
    }
    code = compile(added, sql);
    if (code == TARTAN_OK) {
        *handle = added->handle;
    } else {
        registry_remove(added);
    }
    return registry_release(added, code);
}

int tartan_finalize(tartan_statement handle) {
    statement *it;
    int code = registry_acquire(handle, &it);
    if (code != TARTAN_OK) {
        return code;
    }
    registry_remove(it);
    return registry_release(it, bridge_call((request){FINALIZE, handle, NULL, 0}, NULL));
}

static void drop_batch(statement *it) {
    free(it->batch);
    it->batch = NULL;
    it->row = NULL;
    it->values_read = 0;
}

static int fetch(statement *it) {
    request call = it->batch ? (request){FETCH, it->handle, NULL, 0}
                             : (request){START, it->handle, it->parameters, it->parameter_count};
    drop_batch(it);
    int code = bridge_call(call, &it->batch);
    if (code != TARTAN_OK || !(it->batch->flags & BLOCK_NEW_COLUMNS)) {
        return code;
    }
    block *description;
    code = bridge_call((request){DESCRIBE, it->handle, NULL, 0}, &description);
    if (code == TARTAN_OK) {
        free(it->description);
        it->description = description;
    } else {
        drop_batch(it);
    }
    return code;
}

/* Returns TARTAN_ROW once the batch has a row that has not been read. */
static int fill(statement *it) {
    while (!it->batch || it->values_read == it->batch->count) {
        if (it->batch && it->batch->flags & BLOCK_LAST) {
            drop_batch(it);
            return TARTAN_DONE;
        }
        int code = fetch(it);
        if (code != TARTAN_OK) {
            return code;
        }
    }
    return TARTAN_ROW;
}

int tartan_step(tartan_statement handle) {
    statement *it;
    int code = registry_acquire(handle, &it);
    if (code != TARTAN_OK) {
        return code;
    }
    code = fill(it);
    if (code == TARTAN_ROW) {
        it->row = it->batch->values + it->values_read;
        it->values_read += column_count_of(it);
    }
    return registry_release(it, code);
}

int tartan_step_batch(tartan_statement handle, tartan_batch *batch) {
    statement *it = NULL;
    int code = batch ? registry_acquire(handle, &it) : fail_null_argument("batch");
    if (!it) {
        return code;
    }
    code = fill(it);
    *batch = (tartan_batch){.column_count = column_count_of(it)};
    if (code == TARTAN_ROW) {
        batch->values = it->batch->values + it->values_read;
        batch->row_count = (it->batch->count - it->values_read) / batch->column_count;
        batch->size = (size_t)(block_end(it->batch) - (const char *)batch->values);
        it->values_read = it->batch->count;
        it->row = NULL;
    }
    return registry_release(it, code);
}

int tartan_run(tartan_statement handle, int64_t *changes) {
    statement *it;
    int code = registry_acquire(handle, &it);
    if (code != TARTAN_OK) {
        return code;
    }
    drop_batch(it);
    request call = {RUN, handle, it->parameters, it->parameter_count};
    return registry_release(it, bridge_call_for_integer(call, 0, changes));
}

int tartan_reset(tartan_statement handle) {
    statement *it;
    int code = registry_acquire(handle, &it);
    if (code != TARTAN_OK) {
        return code;
    }
    if (it->batch && !(it->batch->flags & BLOCK_LAST)) {
        code = bridge_call((request){RESET, handle, NULL, 0}, NULL);
    }
    drop_batch(it);
    return registry_release(it, code);
}
