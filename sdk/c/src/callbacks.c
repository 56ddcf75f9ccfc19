#include "callbacks.h"

#include "bridge.h"
#include "error.h"

#include <stdlib.h>
#include <string.h>

/* In the order of Hooks.Kind. */
typedef enum { PROGRESS, TRACE, AUTHORIZER, UPDATE } hook;

typedef struct {
    tartan_call call;    /* First, so that a pointer to it leads here. */
    tartan_value result; /* Or an error's message. It owns its bytes. */
    int code;
} invocation;

static void forget_result(invocation *it) {
    if (has_bytes(&it->result)) {
        free((void *)it->result.as.bytes);
    }
    it->result = (tartan_value){.type = TARTAN_NULL};
}

static void set_result(tartan_call *call, tartan_value result, int code) {
    invocation *it = (invocation *)call;
    forget_result(it);
    it->code = code;
    it->result = result;
    if (has_bytes(&result)) {
        it->result.as.bytes = malloc((size_t)result.size + 1);
        if (!it->result.as.bytes) {
            forget_result(it);
            it->code = TARTAN_NO_MEMORY;
        } else if (result.size > 0) {
            memcpy((char *)it->result.as.bytes, result.as.bytes, result.size);
        }
    }
}

void tartan_return(tartan_call *call, tartan_value result) {
    if ((unsigned)result.type > TARTAN_BLOB || (has_bytes(&result) && result.size > 0 && !result.as.bytes)) {
        tartan_return_error(call, TARTAN_ERROR, "a callback's result has no valid type, or its bytes are NULL");
    } else if (has_bytes(&result) && result.size > INT32_MAX / 2) {
        tartan_return_error(call, TARTAN_TOO_BIG, "string or blob too big");
    } else {
        set_result(call, result, TARTAN_OK);
    }
}

void tartan_return_error(tartan_call *call, int code, const char *message) {
    set_result(call, text_value(message ? message : "a callback has failed"), code ? code : TARTAN_ERROR);
}

static tartan_value address_value(const void *pointer) {
    return integer_value((intptr_t)pointer);
}

static jbyteArray call_host(JNIEnv *env, jclass callbacks, jlong function, jlong data, jint event, jlong state,
                            jbyteArray encoded) {
    (void)callbacks;
    block *arguments = block_decode(env, encoded);
    if (!arguments) {
        return NULL;
    }
    invocation it = {.call = {(tartan_event)event, (void *)(intptr_t)data, (void *)(intptr_t)state, arguments->values,
                              arguments->count}};
    ((tartan_callback *)(intptr_t)function)(&it.call);
    free(arguments);
    tartan_value reply[] = {it.result, integer_value(it.code), address_value(it.call.state)};
    jbyteArray array = NULL;
    block_encode(env, reply, sizeof reply / sizeof *reply, &array);
    forget_result(&it);
    return array;
}

bool callbacks_link(JNIEnv *env, jclass callbacks) {
    JNINativeMethod method = {"callHost", "(JJIJ[B)[B", call_host};
    return (*env)->RegisterNatives(env, callbacks, &method, 1) == JNI_OK;
}

int tartan_create_function(tartan_connection connection, const char *name, int argument_count,
                           tartan_function_kind kind, tartan_callback *callback, void *data) {
    if (!name || !callback) {
        return fail_null_argument(name ? "callback" : "name");
    }
    if ((unsigned)kind > TARTAN_WINDOW) {
        return fail(TARTAN_MISUSE, "%d is no kind of function", kind);
    }
    tartan_value arguments[] = {address_value(callback), address_value(data), text_value(name),
                                integer_value(argument_count), integer_value(kind)};
    return bridge_call((request){CREATE_FUNCTION, connection, arguments, 5, 0}, NULL);
}

int tartan_create_collation(tartan_connection connection, const char *name, tartan_callback *callback, void *data) {
    if (!name) {
        return fail_null_argument("name");
    }
    tartan_value arguments[] = {address_value(callback), address_value(data), text_value(name)};
    return bridge_call((request){CREATE_COLLATION, connection, arguments, 3, 0}, NULL);
}

static int set_hook(tartan_connection connection, hook kind, int steps, tartan_callback *callback, void *data) {
    tartan_value arguments[] = {address_value(callback), address_value(data), integer_value(kind),
                                integer_value(steps)};
    return bridge_call((request){SET_HOOK, connection, arguments, 4, 0}, NULL);
}

int tartan_set_progress_hook(tartan_connection connection, int steps, tartan_callback *callback, void *data) {
    return callback && steps < 1 ? fail(TARTAN_MISUSE, "a progress hook needs at least one step between calls")
                                 : set_hook(connection, PROGRESS, steps, callback, data);
}

int tartan_set_trace_hook(tartan_connection connection, tartan_callback *callback, void *data) {
    return set_hook(connection, TRACE, 0, callback, data);
}

int tartan_set_authorizer(tartan_connection connection, tartan_callback *callback, void *data) {
    return set_hook(connection, AUTHORIZER, 0, callback, data);
}

int tartan_set_update_hook(tartan_connection connection, tartan_callback *callback, void *data) {
    return set_hook(connection, UPDATE, 0, callback, data);
}
