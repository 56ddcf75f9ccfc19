/* A statement's life and its runs. Steps are served from a batch, and only an empty batch causes a call to Java. */
#include "error.h"
#include "jvm.h"
#include "registry.h"

#include <stdlib.h>

static int compile(statement *added, const char *sql) {
    tartan_value text = text_value(sql);
    int code =
        bridge_call((request){PREPARE, added->connection, &text, 1, (int64_t)added->handle}, &added->description);
    if (code != TARTAN_OK) {
        return code;
    }
    size_t count = (size_t)added->description->values[0].as.integer;
    added->parameters = calloc(count + 1, sizeof *added->parameters);
    if (!added->parameters) {
        bridge_call((request){FINALIZE, added->handle, NULL, 0, 0}, NULL);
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
    return registry_release(it, bridge_call((request){FINALIZE, handle, NULL, 0, 0}, NULL));
}

static void drop_batch(statement *it) {
    free(it->batch);
    it->batch = NULL;
    it->row = NULL;
    it->values_read = 0;
}

static int fetch(statement *it, request call) {
    drop_batch(it);
    int code = bridge_call(call, &it->batch);
    if (code != TARTAN_OK || !(it->batch->flags & BLOCK_NEW_COLUMNS)) {
        return code;
    }
    block *description;
    code = bridge_call((request){DESCRIBE, it->handle, NULL, 0, 0}, &description);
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
        int code = fetch(it, it->batch ? (request){FETCH, it->handle, NULL, 0, 0}
                                       : (request){START, it->handle, it->parameters, it->parameter_count, 1});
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

static int take_batch(statement *it, int code, tartan_batch *batch) {
    *batch = (tartan_batch){.column_count = column_count_of(it)};
    if (code == TARTAN_ROW) {
        batch->values = it->batch->values + it->values_read;
        batch->row_count = (it->batch->count - it->values_read) / batch->column_count;
        batch->size = (size_t)(block_end(it->batch) - (const char *)batch->values);
        it->values_read = it->batch->count;
        it->row = NULL;
    }
    return code;
}

int tartan_step_batch(tartan_statement handle, tartan_batch *batch) {
    statement *it = NULL;
    int code = batch ? registry_acquire(handle, &it) : fail_null_argument("batch");
    return it ? registry_release(it, take_batch(it, fill(it), batch)) : code;
}

static int check_parameters(const statement *it, const tartan_value *parameters, size_t count, size_t times) {
    size_t needed;
    if (__builtin_mul_overflow(it->parameter_count, times, &needed) || count != needed || times > INT32_MAX) {
        return fail(TARTAN_RANGE, "%zu values for %zu parameters", count, needed);
    }
    return !parameters && count > 0 ? fail_null_argument("parameters") : TARTAN_OK;
}

static int query(request call, tartan_batch *batch, tartan_status *status) {
    statement *it = NULL;
    int code = batch ? registry_acquire(call.handle, &it) : fail_null_argument("batch");
    if (!it) {
        return code;
    }
    code = check_parameters(it, call.arguments, call.argument_count, 1);
    code = code ? code : fetch(it, call);
    if (code == TARTAN_OK && status) {
        *status = block_status(it->batch);
    }
    return registry_release(it, take_batch(it, code ? code : fill(it), batch));
}

int tartan_query(tartan_statement handle, const tartan_value *parameters, size_t count, tartan_batch *batch,
                 tartan_status *status) {
    /* Looking for a second row tells at once that a look-up has no more. */
    return query((request){START, handle, parameters, count, 2}, batch, status);
}

int tartan_query_first(tartan_statement handle, const tartan_value *parameters, size_t count, tartan_batch *batch,
                       tartan_status *status) {
    return query((request){START, handle, parameters, count, -1}, batch, status);
}

int tartan_run(tartan_statement handle, int64_t *changes) {
    statement *it;
    int code = registry_acquire(handle, &it);
    if (code != TARTAN_OK) {
        return code;
    }
    drop_batch(it);
    tartan_status status;
    code = bridge_call_for_status((request){RUN, handle, it->parameters, it->parameter_count, 1}, &status);
    if (code == TARTAN_OK && changes) {
        *changes = status.changes;
    }
    return registry_release(it, code);
}

int tartan_run_many(tartan_statement handle, const tartan_value *parameters, size_t count, size_t times,
                    tartan_status *status) {
    statement *it;
    int code = registry_acquire(handle, &it);
    if (code != TARTAN_OK) {
        return code;
    }
    code = check_parameters(it, parameters, count, times);
    if (code == TARTAN_OK) {
        drop_batch(it);
        code = bridge_call_for_status((request){RUN, handle, parameters, count, (int64_t)times}, status);
    }
    return registry_release(it, code);
}

int tartan_reset(tartan_statement handle) {
    statement *it;
    int code = registry_acquire(handle, &it);
    if (code != TARTAN_OK) {
        return code;
    }
    if (it->batch && !(it->batch->flags & BLOCK_LAST)) {
        code = bridge_call((request){RESET, handle, NULL, 0, 0}, NULL);
    }
    drop_batch(it);
    return registry_release(it, code);
}
