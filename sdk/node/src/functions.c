#include "functions.h"

#include <pthread.h>
#include <stdlib.h>

typedef struct {
    napi_env env;
    napi_ref handler;
    pthread_t thread;
    uintptr_t states;
} registration;

static napi_value call_handler(registration *it, tartan_call *call) {
    size_t count = call->argument_count + 2;
    napi_value *arguments = malloc(count * sizeof *arguments);
    if (!arguments) {
        return NULL;
    }
    if (call->event != TARTAN_CALL && !call->state) {
        call->state = (void *)++it->states;
    }
    arguments[0] = from_integer(it->env, call->event);
    arguments[1] = from_integer(it->env, (intptr_t)call->state);
    for (size_t i = 2; i < count; i++) {
        arguments[i] = from_value(it->env, &call->arguments[i - 2]);
    }
    napi_value handler, result = NULL;
    if (napi_get_reference_value(it->env, it->handler, &handler) == napi_ok) {
        napi_call_function(it->env, handler, handler, count, arguments, &result);
    }
    free(arguments);
    return result;
}

static void call_javascript(tartan_call *call) {
    registration *it = call->data;
    napi_handle_scope scope;
    if (!pthread_equal(it->thread, pthread_self())) {
        tartan_return_error(call, TARTAN_ERROR,
                            "a JavaScript function cannot run on another thread: keep PRAGMA threads at 1, and nest "
                            "the statement less deeply");
    } else if (call->event == TARTAN_RELEASE) {
        napi_delete_reference(it->env, it->handler);
        free(it);
    } else if (napi_open_handle_scope(it->env, &scope) == napi_ok) {
        napi_value result = call_handler(it, call);
        tartan_value value;
        if (result && !is_undefined(it->env, result) && to_value(it->env, result, 0, &value)) {
            tartan_return(call, value);
            free_value(&value);
        } else {
            tartan_return_error(call, TARTAN_ERROR, "a JavaScript function has thrown");
        }
        napi_close_handle_scope(it->env, scope);
    }
}

napi_value js_create_function(napi_env env, uint64_t connection, const napi_value *arguments) {
    registration *it = calloc(1, sizeof *it);
    if (!it) {
        napi_throw_range_error(env, NULL, "out of memory");
        return NULL;
    }
    *it = (registration){.env = env, .thread = pthread_self()};
    int32_t count = 0, kind = 0;
    napi_get_value_int32(env, arguments[2], &count);
    napi_get_value_int32(env, arguments[3], &kind);
    napi_create_reference(env, arguments[4], 1, &it->handler);
    char *name = to_c_string(env, arguments[1], "a function's name");
    if (!name || !succeeded(env, tartan_create_function(connection, name, count, (tartan_function_kind)kind,
                                                        call_javascript, it))) {
        napi_delete_reference(env, it->handler);
        free(it);
    }
    free(name);
    return NULL;
}
