/* libtartan's functions for JavaScript, with handles as BigInts. lib/addon.js gives their signatures. */
#include "functions.h"
#include "values.h"

#include <stdlib.h>

enum { MAX_ARGUMENTS = 5 };

typedef struct {
    const char *name;
    /* `handle` is the first argument, for the functions that take one. NULL is returned as undefined. */
    napi_value (*body)(napi_env env, uint64_t handle, const napi_value *arguments);
} function;

/* A worker that is terminated runs no more JavaScript, and would otherwise keep its turn to write for ever. */
static void close_with_environment(void *connection) {
    tartan_close((uintptr_t)connection);
}

static napi_value js_open(napi_env env, uint64_t, const napi_value *arguments) {
    uint32_t count = 0;
    napi_get_array_length(env, arguments[1], &count);
    char **options = calloc((size_t)count + 1, sizeof *options);
    if (!options) {
        napi_throw_range_error(env, NULL, "out of memory");
        return NULL;
    }
    char *path = to_c_string(env, arguments[0], "the path");
    bool valid = path != NULL;
    for (uint32_t i = 0; valid && i < count; i++) {
        napi_value option = NULL;
        napi_get_element(env, arguments[1], i, &option);
        options[i] = to_c_string(env, option, "an option");
        valid = options[i] != NULL;
    }
    tartan_connection connection = 0;
    valid = valid && succeeded(env, tartan_open(path, (const char *const *)options, &connection));
    for (uint32_t i = 0; i < count; i++) {
        free(options[i]);
    }
    free(options);
    free(path);
    if (valid) {
        napi_add_env_cleanup_hook(env, close_with_environment, (void *)(uintptr_t)connection);
    }
    return valid ? from_handle(env, connection) : NULL;
}

static napi_value js_close(napi_env env, uint64_t connection, const napi_value *) {
    int code = tartan_close(connection);
    if (code != TARTAN_MISUSE) {
        napi_remove_env_cleanup_hook(env, close_with_environment, (void *)(uintptr_t)connection);
    }
    succeeded(env, code);
    return NULL;
}

static napi_value js_execute(napi_env env, uint64_t connection, const napi_value *arguments) {
    char *sql = to_c_string(env, arguments[1], "the SQL");
    if (sql) {
        succeeded(env, tartan_execute(connection, sql, NULL));
    }
    free(sql);
    return NULL;
}

static napi_value js_interrupt(napi_env env, uint64_t connection, const napi_value *) {
    succeeded(env, tartan_interrupt(connection));
    return NULL;
}

static napi_value js_in_transaction(napi_env env, uint64_t connection, const napi_value *) {
    bool open;
    napi_value result = NULL;
    if (succeeded(env, tartan_in_transaction(connection, &open))) {
        napi_get_boolean(env, open, &result);
    }
    return result;
}

static napi_value js_prepare(napi_env env, uint64_t connection, const napi_value *arguments) {
    char *sql = to_c_string(env, arguments[1], "the SQL");
    tartan_statement statement = 0;
    bool prepared = sql && succeeded(env, tartan_prepare(connection, sql, &statement));
    free(sql);
    return prepared ? from_handle(env, statement) : NULL;
}

/* These two have nothing left to do if the connection has closed, and so no error. */
static napi_value js_finalize(napi_env, uint64_t statement, const napi_value *) {
    tartan_finalize(statement);
    return NULL;
}

static napi_value js_reset(napi_env, uint64_t statement, const napi_value *) {
    tartan_reset(statement);
    return NULL;
}

static napi_value js_parameter_count(napi_env env, uint64_t statement, const napi_value *) {
    int count = 0;
    return succeeded(env, tartan_parameter_count(statement, &count)) ? from_integer(env, count) : NULL;
}

static napi_value js_parameter_number(napi_env env, uint64_t statement, const napi_value *arguments) {
    char *name = to_c_string(env, arguments[1], "a parameter's name");
    if (!name) {
        return NULL;
    }
    int number = 0;
    int code = tartan_parameter_number(statement, name, &number);
    free(name);
    return code == TARTAN_RANGE || succeeded(env, code) ? from_integer(env, number) : NULL;
}

typedef enum { RUN, QUERY, QUERY_FIRST } run_kind;

/* Leaves a number in a Float64Array, which is far quicker than returning an object. */
static void report(napi_env env, napi_value array, double number) {
    void *slot = NULL;
    if (napi_get_typedarray_info(env, array, NULL, NULL, &slot, NULL, NULL) == napi_ok && slot) {
        *(double *)slot = number;
    }
}

static bool run_with(napi_env env, uint64_t statement, napi_value parameters, run_kind kind, tartan_batch *batch,
                     tartan_status *status) {
    uint32_t count = 0;
    napi_get_array_length(env, parameters, &count);
    tartan_value *values = calloc((size_t)count + 1, sizeof *values);
    if (!values) {
        napi_throw_range_error(env, NULL, "out of memory");
        return false;
    }
    bool valid = true;
    for (uint32_t i = 0; valid && i < count; i++) {
        napi_value parameter;
        valid =
            napi_get_element(env, parameters, i, &parameter) == napi_ok && to_value(env, parameter, i + 1, &values[i]);
    }
    valid = valid && succeeded(env, kind == RUN ? tartan_run_many(statement, values, count, 1, status)
                                                : (kind == QUERY ? tartan_query : tartan_query_first)(
                                                      statement, values, count, batch, status));
    for (uint32_t i = 0; i < count; i++) {
        free_value(&values[i]);
    }
    free(values);
    return valid;
}

static napi_value js_run(napi_env env, uint64_t statement, const napi_value *arguments) {
    tartan_status status = {0};
    if (!run_with(env, statement, arguments[1], RUN, NULL, &status)) {
        return NULL;
    }
    report(env, arguments[2], (double)status.changes);
    return from_integer(env, status.last_insert_rowid);
}

static napi_value js_query(napi_env env, uint64_t statement, const napi_value *arguments) {
    bool first_only = false;
    napi_get_value_bool(env, arguments[3], &first_only);
    tartan_batch batch = {0};
    tartan_status status = {0};
    napi_value values = NULL;
    bool valid = run_with(env, statement, arguments[1], first_only ? QUERY_FIRST : QUERY, &batch, &status);
    size_t count = batch.row_count * batch.column_count;
    valid = valid && napi_create_array_with_length(env, count, &values) == napi_ok;
    for (uint32_t i = 0; valid && i < count; i++) {
        valid = napi_set_element(env, values, i, from_value(env, &batch.values[i])) == napi_ok;
    }
    if (valid) {
        report(env, arguments[2], status.new_columns);
    }
    return values;
}

static napi_value js_columns(napi_env env, uint64_t statement, const napi_value *) {
    int count = 0;
    napi_value names = NULL;
    bool valid = succeeded(env, tartan_column_count(statement, &count)) && napi_create_array(env, &names) == napi_ok;
    for (int i = 0; valid && i < count; i++) {
        const char *name = NULL;
        napi_value string;
        valid = succeeded(env, tartan_column_name(statement, i, &name)) &&
                napi_create_string_utf8(env, name, NAPI_AUTO_LENGTH, &string) == napi_ok &&
                napi_set_element(env, names, (uint32_t)i, string) == napi_ok;
    }
    return names;
}

static napi_value js_fetch(napi_env env, uint64_t statement, const napi_value *arguments) {
    tartan_batch batch = {0};
    napi_value copy = NULL;
    void *bytes;
    if (!succeeded(env, tartan_step_batch(statement, &batch)) || batch.row_count == 0 ||
        napi_create_buffer_copy(env, batch.size, batch.values, &bytes, &copy) != napi_ok) {
        return NULL;
    }
    size_t count = batch.row_count * batch.column_count;
    for (tartan_value *value = bytes; value < (tartan_value *)bytes + count; value++) {
        if (value->type >= TARTAN_TEXT) {
            value->as.integer = value->as.bytes - (const char *)batch.values;
        }
    }
    report(env, arguments[1], (double)count);
    return copy;
}

static const function functions[] = {
    {"open", js_open},
    {"close", js_close},
    {"execute", js_execute},
    {"interrupt", js_interrupt},
    {"inTransaction", js_in_transaction},
    {"createFunction", js_create_function},
    {"prepare", js_prepare},
    {"finalize", js_finalize},
    {"reset", js_reset},
    {"parameterCount", js_parameter_count},
    {"parameterNumber", js_parameter_number},
    {"query", js_query},
    {"run", js_run},
    {"columns", js_columns},
    {"fetch", js_fetch},
};

static napi_value dispatch(napi_env env, napi_callback_info call) {
    size_t count = MAX_ARGUMENTS;
    napi_value arguments[MAX_ARGUMENTS];
    void *called;
    if (napi_get_cb_info(env, call, &count, arguments, NULL, &called) != napi_ok) {
        return NULL;
    }
    return ((const function *)called)->body(env, to_handle(env, arguments[0]), arguments);
}

NAPI_MODULE_INIT() {
    for (const function *next = functions; next < functions + sizeof functions / sizeof *functions; next++) {
        napi_value created = NULL;
        napi_create_function(env, next->name, NAPI_AUTO_LENGTH, dispatch, (void *)next, &created);
        napi_set_named_property(env, exports, next->name, created);
    }
    return exports;
}
