/* Gathers a column of values of any types, and lays it out as an Arrow array of the one type that holds them all. */
#pragma once

#include "tartan.h"
#include "tartan_arrow.h"

typedef struct {
    size_t count;
    size_t capacity;
    uint8_t *types; /* A tartan_type for each row. */
    int64_t *words; /* For each row an integer, the bits of a real, or where its bytes end. */
    char *bytes;
    size_t byte_count;
    size_t byte_capacity;
    bool has_type[TARTAN_BLOB + 1];
    bool has_wide_integer; /* One that a real cannot hold. */
    bool has_malformed_text;
} column_buffer;

/* Returns false if there is no memory, as column_buffer_export does. */
bool column_buffer_add(column_buffer *column, const tartan_value *value);

/* Arrow's name for the type. */
const char *column_buffer_format(const column_buffer *column);

/* Gives the array the column's memory. Even after a failure the array must be released, and the column freed. */
bool column_buffer_export(column_buffer *column, struct ArrowArray *array);

void column_buffer_free(column_buffer *column);
