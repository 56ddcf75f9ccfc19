#include "block.h"

#include "error.h"

#include <stdlib.h>
#include <string.h>

_Static_assert(sizeof(tartan_value) == 16 && sizeof(block) == 24, "Block.java depends on these sizes");

enum { MAX_BLOCK_BYTES = INT32_MAX - 8, STAGE_BYTES = 4096 };

/* Gathers small pieces of an array, since each copy into Java costs as much as a few hundred bytes do. */
typedef struct {
    JNIEnv *env;
    jbyteArray array;
    size_t written;
    size_t staged;
    jbyte stage[STAGE_BYTES];
} writer;

tartan_value text_value(const char *text) {
    return (tartan_value){TARTAN_TEXT, (uint32_t)strnlen(text, INT32_MAX), {.bytes = text}};
}

tartan_value integer_value(int64_t integer) {
    return (tartan_value){TARTAN_INTEGER, 0, {.integer = integer}};
}

static void put_directly(writer *out, const void *bytes, size_t size) {
    (*out->env)->SetByteArrayRegion(out->env, out->array, (jsize)out->written, (jsize)size, bytes);
    out->written += size;
}

static void flush(writer *out) {
    put_directly(out, out->stage, out->staged);
    out->staged = 0;
}

static inline void put(writer *out, const void *bytes, size_t size) {
    if (size > STAGE_BYTES - out->staged) {
        flush(out);
    }
    if (size > STAGE_BYTES) {
        put_directly(out, bytes, size);
    } else if (size > 0) {
        memcpy(out->stage + out->staged, bytes, size);
        out->staged += size;
    }
}

static int measure(const tartan_value *values, size_t count, size_t *size) {
    *size = sizeof(block);
    for (size_t i = 0; i < count; i++) {
        bool with_bytes = has_bytes(&values[i]);
        if ((unsigned)values[i].type > TARTAN_BLOB || (with_bytes && values[i].size > 0 && !values[i].as.bytes)) {
            return fail(TARTAN_MISUSE, "value %zu has no valid type, or its bytes are NULL", i + 1);
        }
        *size += sizeof *values + (with_bytes ? (size_t)values[i].size + 1 : 0);
    }
    return *size > MAX_BLOCK_BYTES ? fail(TARTAN_TOO_BIG, "a statement or its parameters are over 2 GiB") : TARTAN_OK;
}

int block_encode(JNIEnv *env, const tartan_value *values, size_t count, jbyteArray *array) {
    size_t size;
    int code = measure(values, count, &size);
    if (code != TARTAN_OK) {
        return code;
    }
    *array = (*env)->NewByteArray(env, (jsize)size);
    if (!*array) {
        (*env)->ExceptionClear(env);
        return fail_no_memory();
    }
    writer out; /* An initializer would clear the stage. */
    out.env = env;
    out.array = *array;
    out.written = out.staged = 0;
    put(&out, &(block){.count = (uint32_t)count}, sizeof(block));
    int64_t offset = 0;
    for (size_t i = 0; i < count; i++) {
        tartan_value cell = values[i];
        if (has_bytes(&cell)) {
            cell.as.integer = offset;
            offset += cell.size + 1;
        }
        put(&out, &cell, sizeof cell);
    }
    for (size_t i = 0; i < count; i++) {
        if (has_bytes(&values[i])) {
            put(&out, values[i].as.bytes, values[i].size);
            put(&out, "", 1);
        }
    }
    flush(&out);
    return TARTAN_OK;
}

block *block_decode(JNIEnv *env, jbyteArray array) {
    jsize size = (*env)->GetArrayLength(env, array);
    block *decoded = malloc((size_t)size);
    if (decoded) {
        (*env)->GetByteArrayRegion(env, array, 0, size, (jbyte *)decoded);
        tartan_value *end = decoded->values + decoded->count;
        for (tartan_value *value = decoded->values; value < end; value++) {
            if (has_bytes(value)) {
                value->as.bytes = (const char *)end + value->as.integer;
            }
        }
    }
    return decoded;
}

const char *block_end(const block *decoded) {
    for (size_t i = decoded->count; i-- > 0;) {
        if (has_bytes(&decoded->values[i])) {
            return decoded->values[i].as.bytes + decoded->values[i].size + 1;
        }
    }
    return (const char *)(decoded->values + decoded->count);
}

tartan_status block_status(const block *reply) {
    return (tartan_status){.changes = reply->changes,
                           .last_insert_rowid = reply->last_rowid,
                           .in_transaction = reply->flags & BLOCK_IN_TRANSACTION,
                           .finished = reply->flags & BLOCK_LAST,
                           .new_columns = reply->flags & BLOCK_NEW_COLUMNS};
}
