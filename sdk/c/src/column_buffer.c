#include "column_buffer.h"

#include "block.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_CAPACITY = 1024, NUMBER_BYTES = 32, BUFFER_COUNT = 3 };

static const int64_t EXACT_IN_A_REAL = INT64_C(1) << 53;

static bool reserve_row(column_buffer *column) {
    if (column->count < column->capacity) {
        return true;
    }
    size_t capacity = column->capacity ? 2 * column->capacity : FIRST_CAPACITY;
    uint8_t *types = realloc(column->types, capacity);
    if (!types) {
        return false;
    }
    column->types = types;
    int64_t *words = realloc(column->words, capacity * sizeof *words);
    if (!words) {
        return false;
    }
    column->words = words;
    column->capacity = capacity;
    return true;
}

static bool add_bytes(column_buffer *column, const char *bytes, size_t size) {
    if (size >= column->byte_capacity - column->byte_count) {
        size_t capacity = 2 * (column->byte_count + size) + FIRST_CAPACITY;
        char *grown = realloc(column->bytes, capacity);
        if (!grown) {
            return false;
        }
        column->bytes = grown;
        column->byte_capacity = capacity;
    }
    memcpy(column->bytes + column->byte_count, bytes, size);
    column->byte_count += size;
    return true;
}

/* Arrow's readers take it on trust that text is UTF-8. The NUL after a text ends any sequence that is cut short. */
static bool is_utf8(const tartan_value *text) {
    const uint8_t *next = (const uint8_t *)text->as.bytes;
    for (const uint8_t *end = next + text->size; next < end;) {
        uint8_t lead = *next++;
        if (lead < 0x80) {
            continue;
        }
        uint8_t least = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
        uint8_t most = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;
        if (lead < 0xc2 || lead > 0xf4 || *next < least || *next > most) {
            return false;
        }
        for (int left = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3; left > 0; left--) {
            if ((*next++ & 0xc0) != 0x80) {
                return false;
            }
        }
    }
    return true;
}

bool column_buffer_add(column_buffer *column, const tartan_value *value) {
    if (!reserve_row(column) || (has_bytes(value) && !add_bytes(column, value->as.bytes, value->size))) {
        return false;
    }
    int64_t word = has_bytes(value) ? (int64_t)column->byte_count : value->as.integer;
    column->has_type[value->type] = true;
    column->has_wide_integer |= value->type == TARTAN_INTEGER && (word > EXACT_IN_A_REAL || word < -EXACT_IN_A_REAL);
    column->has_malformed_text |= value->type == TARTAN_TEXT && !is_utf8(value);
    column->types[column->count] = (uint8_t)value->type;
    column->words[column->count++] = word;
    return true;
}

static tartan_type type_of(const column_buffer *column) {
    if (column->has_type[TARTAN_BLOB] || column->has_malformed_text) {
        return TARTAN_BLOB;
    }
    if (column->has_type[TARTAN_TEXT] || (column->has_type[TARTAN_REAL] && column->has_wide_integer)) {
        return TARTAN_TEXT;
    }
    return column->has_type[TARTAN_REAL] ? TARTAN_REAL : TARTAN_INTEGER;
}

const char *column_buffer_format(const column_buffer *column) {
    static const char *const formats[] = {[TARTAN_INTEGER] = "l", "g", "U", "Z"};
    return formats[type_of(column)];
}

/* Writes a real with the fewest digits that read back as itself. */
static size_t write_number(char *text, tartan_value number) {
    if (number.type == TARTAN_INTEGER) {
        return (size_t)snprintf(text, NUMBER_BYTES, "%" PRId64, number.as.integer);
    }
    int length = 0;
    for (int digits = 15; digits <= 17 && (length == 0 || strtod(text, NULL) != number.as.real); digits++) {
        length = snprintf(text, NUMBER_BYTES, "%.*g", digits, number.as.real);
    }
    char *comma = strchr(text, ','); /* The host's locale may have one for the point. */
    if (comma) {
        *comma = '.';
    }
    return (size_t)length;
}

static bool export_bytes(const column_buffer *column, void **buffers) {
    int64_t *offsets = calloc(column->count + 1, sizeof *offsets);
    buffers[1] = offsets;
    column_buffer out = {0};
    bool valid = offsets && add_bytes(&out, "", 0);
    for (size_t row = 0, start = 0; valid && row < column->count; row++) {
        tartan_value value = {column->types[row], 0, {.integer = column->words[row]}};
        if (has_bytes(&value)) {
            valid = add_bytes(&out, column->bytes + start, (size_t)value.as.integer - start);
            start = (size_t)value.as.integer;
        } else if (value.type != TARTAN_NULL) {
            char text[NUMBER_BYTES] = "";
            valid = add_bytes(&out, text, write_number(text, value));
        }
        offsets[row + 1] = (int64_t)out.byte_count;
    }
    buffers[2] = out.bytes;
    return valid;
}

static void export_numbers(column_buffer *column, void **buffers) {
    for (size_t row = 0; column->has_type[TARTAN_REAL] && row < column->count; row++) {
        if (column->types[row] == TARTAN_INTEGER) {
            double real = (double)column->words[row];
            memcpy(&column->words[row], &real, sizeof real);
        }
    }
    buffers[1] = column->words;
    column->words = NULL;
}

static void release_array(struct ArrowArray *array) {
    for (int i = 0; array->buffers && i < BUFFER_COUNT; i++) {
        free((void *)array->buffers[i]);
    }
    free(array->buffers);
    array->release = NULL;
}

bool column_buffer_export(column_buffer *column, struct ArrowArray *array) {
    bool is_numeric = type_of(column) < TARTAN_TEXT;
    void **buffers = calloc(BUFFER_COUNT, sizeof *buffers);
    *array = (struct ArrowArray){.length = (int64_t)column->count,
                                 .n_buffers = is_numeric ? 2 : 3,
                                 .buffers = (const void **)buffers,
                                 .release = release_array};
    uint8_t *validity = buffers ? calloc(column->count / 8 + 1, 1) : NULL;
    if (!validity) {
        return false;
    }
    buffers[0] = validity;
    for (size_t row = 0; row < column->count; row++) {
        bool present = column->types[row] != TARTAN_NULL;
        validity[row / 8] |= (uint8_t)(present << row % 8);
        array->null_count += !present;
    }
    if (is_numeric) {
        export_numbers(column, buffers);
    }
    return is_numeric || export_bytes(column, buffers);
}

void column_buffer_free(column_buffer *column) {
    free(column->types);
    free(column->words);
    free(column->bytes);
}
