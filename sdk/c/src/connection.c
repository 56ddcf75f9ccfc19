/* Connections live in Java, which also checks their handles. */
#include "bridge.h"
#include "error.h"
#include "registry.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

const char *tartan_version(void) {
    return TARTAN_VERSION;
}

static int open_as(tartan_connection handle, const char *path, const char *const *options) {
    size_t count = 1;
    while (options && options[count - 1]) {
        count++;
    }
    tartan_value *arguments = malloc(count * sizeof *arguments);
    if (!arguments) {
        return fail_no_memory();
    }
    for (size_t i = 0; i < count; i++) {
        arguments[i] = text_value(i == 0 ? path : options[i - 1]);
    }
    int code = bridge_call((request){OPEN, handle, arguments, count}, NULL);
    free(arguments);
    return code;
}

/* The JVM's current folder stays the one that it started in, whereas the host's may change. */
static int open_relative_as(tartan_connection handle, const char *path, const char *const *options) {
    char folder[PATH_MAX];
    if (!getcwd(folder, sizeof folder)) {
        return fail(TARTAN_CANNOT_OPEN, "cannot open %s: the current folder cannot be found", path);
    }
    char *absolute;
    if (asprintf(&absolute, "%s/%s", folder, path) < 0) {
        return fail_no_memory();
    }
    int code = open_as(handle, absolute, options);
    free(absolute);
    return code;
}

int tartan_open(const char *path, const char *const *options, tartan_connection *connection) {
    if (!path || !connection) {
        return fail_null_argument(path ? "connection" : "path");
    }
    uint64_t handle = new_handle();
    bool relative = *path != '/' && strcmp(path, ":memory:") != 0;
    int code = bridge_start();
    code = code ? code : relative ? open_relative_as(handle, path, options) : open_as(handle, path, options);
    *connection = code == TARTAN_OK ? handle : 0;
    return code;
}

int tartan_open_another(tartan_connection connection, tartan_connection *another) {
    if (!another) {
        return fail_null_argument("another");
    }
    uint64_t handle = new_handle();
    tartan_value argument = integer_value((int64_t)handle);
    int code = bridge_call((request){OPEN_ANOTHER, connection, &argument, 1}, NULL);
    *another = code == TARTAN_OK ? handle : 0;
    return code;
}

int tartan_close(tartan_connection connection) {
    /* Closing first keeps other threads from adding statements. It can fail, as on a full disk, and still close. */
    int code = bridge_call((request){CLOSE, connection, NULL, 0}, NULL);
    if (code != TARTAN_MISUSE) {
        for (tartan_statement left; (left = registry_any_of(connection)) != 0;) {
            tartan_finalize(left);
        }
    }
    return code;
}

int tartan_execute(tartan_connection connection, const char *sql, int64_t *changes) {
    if (!sql) {
        return fail_null_argument("sql");
    }
    tartan_value script = text_value(sql);
    return bridge_call_for_integer((request){EXECUTE, connection, &script, 1}, 0, changes);
}

int tartan_interrupt(tartan_connection connection) {
    return bridge_call((request){INTERRUPT, connection, NULL, 0}, NULL);
}

int tartan_in_transaction(tartan_connection connection, bool *in_transaction) {
    if (!in_transaction) {
        return fail_null_argument("in_transaction");
    }
    int64_t open = 0;
    int code = bridge_call_for_integer((request){STATE, connection, NULL, 0}, 0, &open);
    *in_transaction = open != 0;
    return code;
}

int tartan_last_insert_rowid(tartan_connection connection, int64_t *rowid) {
    return rowid ? bridge_call_for_integer((request){STATE, connection, NULL, 0}, 1, rowid)
                 : fail_null_argument("rowid");
}
