/* Values in the form that crosses JNI, whose layout Block.java gives. */
#pragma once

#include "tartan.h"

#include <jni.h>

enum { BLOCK_FAILED = 1, BLOCK_LAST = 2, BLOCK_NEW_COLUMNS = 4, BLOCK_IN_TRANSACTION = 8, BLOCK_OPENED_FILES = 16 };

typedef struct {
    uint32_t count;
    uint32_t flags;
    int64_t changes;
    int64_t last_rowid;
    tartan_value values[];
} block;

int block_encode(JNIEnv *env, const tartan_value *values, size_t count, jbyteArray *array);

/* The caller frees the result, which is NULL if there is no memory. */
block *block_decode(JNIEnv *env, jbyteArray array);

/* Where the memory of a decoded block ends. */
const char *block_end(const block *decoded);

tartan_status block_status(const block *reply);

/* Points to the text. One that is too long gets a size that block_encode refuses. */
tartan_value text_value(const char *text);
tartan_value integer_value(int64_t integer);

static inline bool has_bytes(const tartan_value *value) {
    return value->type == TARTAN_TEXT || value->type == TARTAN_BLOB;
}
