/* Connections live in Java, which also checks their handles. */
#include "bridge.h"
#include "error.h"
#include "registry.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char MEMORY[] = ":memory:";
static const char URI_SCHEME[] = "file:";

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
    int code = bridge_call((request){OPEN, handle, arguments, count, 0}, NULL);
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
    bool relative = *path != '/' && strcmp(path, MEMORY) != 0;
    int code = bridge_start();
    code = code ? code : relative ? open_relative_as(handle, path, options) : open_as(handle, path, options);
    *connection = code == TARTAN_OK ? handle : 0;
    return code;
}

static bool names_relative_file(const char *uri) {
    const char *path = uri + strlen(URI_SCHEME);
    size_t length = strcspn(path, "?#");
    bool is_memory = (length == strlen(MEMORY) && strncmp(path, MEMORY, length) == 0) ||
                     strstr(path + length, "mode=memory") || strstr(path + length, "vfs=memdb");
    return length > 0 && *path != '/' && !is_memory;
}

static int open_relative_uri_as(tartan_connection handle, const char *uri, const char *const *options) {
    char folder[PATH_MAX];
    if (!getcwd(folder, sizeof folder)) {
        return fail(TARTAN_CANNOT_OPEN, "cannot open %s: the current folder cannot be found", uri);
    }
    char *absolute = malloc(3 * strlen(folder) + strlen(uri) + 2);
    if (!absolute) {
        return fail_no_memory();
    }
    char *end = stpcpy(absolute, URI_SCHEME);
    for (const char *next = folder + (folder[1] == '\0'); *next; next++) {
        end += sprintf(end, strchr("%?#", *next) ? "%%%02X" : "%c", *next);
    }
    sprintf(end, "/%s", uri + strlen(URI_SCHEME));
    int code = open_as(handle, absolute, options);
    free(absolute);
    return code;
}

int tartan_open_uri(const char *uri, const char *const *options, tartan_connection *connection) {
    if (!uri || !connection) {
        return fail_null_argument(uri ? "connection" : "uri");
    }
    if (strncmp(uri, URI_SCHEME, strlen(URI_SCHEME)) != 0) {
        return tartan_open(uri, options, connection);
    }
    uint64_t handle = new_handle();
    int code = bridge_start();
    code = code ? code : (names_relative_file(uri) ? open_relative_uri_as : open_as)(handle, uri, options);
    *connection = code == TARTAN_OK ? handle : 0;
    return code;
}

int tartan_open_another(tartan_connection connection, tartan_connection *another) {
    if (!another) {
        return fail_null_argument("another");
    }
    uint64_t handle = new_handle();
    int code = bridge_call((request){OPEN_ANOTHER, connection, NULL, 0, (int64_t)handle}, NULL);
    *another = code == TARTAN_OK ? handle : 0;
    return code;
}

int tartan_close(tartan_connection connection) {
    /* Closing first keeps other threads from adding statements. It can fail, as on a full disk, and still close. */
    int code = bridge_call((request){CLOSE, connection, NULL, 0, 0}, NULL);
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
    tartan_status status;
    int code = bridge_call_for_status((request){EXECUTE, connection, &script, 1, 0}, &status);
    if (code == TARTAN_OK && changes) {
        *changes = status.changes;
    }
    return code;
}

int tartan_interrupt(tartan_connection connection) {
    return bridge_call((request){INTERRUPT, connection, NULL, 0, 0}, NULL);
}

int tartan_in_transaction(tartan_connection connection, bool *in_transaction) {
    if (!in_transaction) {
        return fail_null_argument("in_transaction");
    }
    tartan_status status = {0};
    int code = bridge_call_for_status((request){STATE, connection, NULL, 0, 0}, &status);
    *in_transaction = status.in_transaction;
    return code;
}

int tartan_last_insert_rowid(tartan_connection connection, int64_t *rowid) {
    if (!rowid) {
        return fail_null_argument("rowid");
    }
    tartan_status status = {0};
    int code = bridge_call_for_status((request){STATE, connection, NULL, 0, 0}, &status);
    *rowid = status.last_insert_rowid;
    return code;
}

int tartan_total_changes(tartan_connection connection, int64_t *changes) {
    return changes ? bridge_call_for_integer((request){TOTAL_CHANGES, connection, NULL, 0, 0}, changes)
                   : fail_null_argument("changes");
}

int tartan_backup(tartan_connection source, const char *schema, tartan_connection target) {
    tartan_value argument = text_value(schema ? schema : "main");
    return bridge_call((request){BACKUP, target, &argument, 1, (int64_t)source}, NULL);
}
