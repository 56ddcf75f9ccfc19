#include "error.h"

#include <pthread.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char NO_MEMORY[] = "out of memory";

static _Thread_local tartan_error last = {.sql_state = "00000", .message = "no error"};
static _Thread_local char last_sql_state[6];

/* Holds each thread's copy of its message, to be freed when the thread ends. */
static pthread_key_t message_key;

__attribute__((constructor)) static void create_message_key(void) {
    pthread_key_create(&message_key, free);
}

const tartan_error *tartan_last_error(void) {
    return &last;
}

int fail_with(tartan_error error) {
    char *message = strdup(error.message);
    free(pthread_getspecific(message_key));
    pthread_setspecific(message_key, message);
    snprintf(last_sql_state, sizeof last_sql_state, "%s", error.sql_state);
    last = error;
    last.code = error.extended_code & 0xff;
    last.sql_state = last_sql_state;
    last.message = message ? message : NO_MEMORY;
    return last.code;
}

static const char *sql_state_of(int code) {
    switch (code) {
    case TARTAN_NO_MEMORY:
        return "53200";
    case TARTAN_CANNOT_OPEN:
        return "08001";
    case TARTAN_TOO_BIG:
        return "22001";
    case TARTAN_MISMATCH:
        return "22005";
    case TARTAN_RANGE:
        return "07009";
    default:
        return "HY010";
    }
}

int fail(int code, const char *format, ...) {
    char message[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    return fail_with((tartan_error){.extended_code = code, .sql_state = sql_state_of(code), .message = message});
}

int fail_no_memory(void) {
    return fail(TARTAN_NO_MEMORY, "%s", NO_MEMORY);
}

int fail_null_argument(const char *name) {
    return fail(TARTAN_MISUSE, "the argument `%s` is NULL", name);
}
