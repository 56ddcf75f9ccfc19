/* Blobs live in Java, which also checks their handles. */
#include "bridge.h"
#include "error.h"

#include <stdlib.h>
#include <string.h>

int tartan_blob_open(tartan_connection connection, const char *schema, const char *table, const char *column,
                     int64_t rowid, bool writable, tartan_blob *blob, size_t *size) {
    if (!table || !column || !blob) {
        return fail_null_argument(!table ? "table" : !column ? "column" : "blob");
    }
    tartan_value arguments[] = {text_value(schema ? schema : "main"), text_value(table), text_value(column),
                                integer_value(rowid), integer_value(writable)};
    uint64_t handle = new_handle();
    int64_t length = 0;
    int code = bridge_call_for_integer((request){OPEN_BLOB, connection, arguments, 5, (int64_t)handle}, &length);
    *blob = code == TARTAN_OK ? handle : 0;
    if (size) {
        *size = (size_t)length;
    }
    return code;
}

int tartan_blob_read(tartan_blob blob, size_t offset, void *bytes, size_t size) {
    if (!bytes && size > 0) {
        return fail_null_argument("bytes");
    }
    tartan_value argument = integer_value((int64_t)size);
    block *reply = NULL;
    int code = bridge_call((request){READ_BLOB, blob, &argument, 1, (int64_t)offset}, &reply);
    if (reply && size > 0) {
        memcpy(bytes, reply->values[0].as.bytes, size);
    }
    free(reply);
    return code;
}

int tartan_blob_write(tartan_blob blob, size_t offset, const void *bytes, size_t size) {
    if (size > INT32_MAX) {
        return fail(TARTAN_RANGE, "the bytes do not lie within the blob");
    }
    tartan_value argument = {TARTAN_BLOB, (uint32_t)size, {.bytes = bytes}};
    return bridge_call((request){WRITE_BLOB, blob, &argument, 1, (int64_t)offset}, NULL);
}

int tartan_blob_close(tartan_blob blob) {
    return bridge_call((request){CLOSE_BLOB, blob, NULL, 0, 0}, NULL);
}
