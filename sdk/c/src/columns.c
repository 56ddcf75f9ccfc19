/* Reads a statement's description and its current row, without a call to Java. */
#include "error.h"
#include "registry.h"

typedef enum { NAME, DECLARED_TYPE, VALUE } column_part;

static int read_acquired(const statement *it, int column, column_part part, tartan_value *value) {
    if (column < 0 || (size_t)column >= column_count_of(it)) {
        return fail(TARTAN_RANGE, "no column %d: the result has %zu, counted from 0", column, column_count_of(it));
    }
    if (part == VALUE && !it->row) {
        return fail(TARTAN_MISUSE, "there is no current row");
    }
    *value = part == VALUE ? it->row[column] : it->description->values[1 + 2 * column + (part == DECLARED_TYPE)];
    return TARTAN_OK;
}

/* `result` is where the caller means to put what it finds. */
static int read_part(tartan_statement handle, int column, column_part part, const void *result, tartan_value *value) {
    *value = (tartan_value){.type = TARTAN_NULL};
    statement *it = NULL;
    int code = result ? registry_acquire(handle, &it) : fail(TARTAN_MISUSE, "the pointer for the result is NULL");
    return it ? registry_release(it, read_acquired(it, column, part, value)) : code;
}

static int read_typed(tartan_statement handle, int column, tartan_type type, const void *result, tartan_value *value) {
    static const char *const names[] = {"NULL", "an integer", "a real", "text", "a blob"};
    int code = read_part(handle, column, VALUE, result, value);
    if (code == TARTAN_OK && type == TARTAN_REAL && value->type == TARTAN_INTEGER) {
        *value = (tartan_value){TARTAN_REAL, 0, {.real = (double)value->as.integer}};
    }
    if (code == TARTAN_OK && value->type != type) {
        return fail(TARTAN_MISMATCH, "column %d is %s, not %s", column, names[value->type], names[type]);
    }
    return code;
}

static int read_description(tartan_statement handle, int column, column_part part, const char **text) {
    tartan_value value;
    int code = read_part(handle, column, part, text, &value);
    if (code == TARTAN_OK) {
        *text = value.as.bytes;
    }
    return code;
}

static int read_bytes(tartan_statement handle, int column, tartan_type type, const void **bytes, size_t *size) {
    tartan_value value;
    int code = read_typed(handle, column, type, bytes, &value);
    if (code == TARTAN_OK) {
        *bytes = value.as.bytes;
        if (size) {
            *size = value.size;
        }
    }
    return code;
}

int tartan_column_count(tartan_statement handle, int *count) {
    statement *it = NULL;
    int code = count ? registry_acquire(handle, &it) : fail_null_argument("count");
    if (!it) {
        return code;
    }
    *count = (int)column_count_of(it);
    return registry_release(it, TARTAN_OK);
}

int tartan_column_name(tartan_statement handle, int column, const char **name) {
    return read_description(handle, column, NAME, name);
}

int tartan_column_declared_type(tartan_statement handle, int column, const char **type) {
    return read_description(handle, column, DECLARED_TYPE, type);
}

int tartan_column_type(tartan_statement handle, int column, tartan_type *type) {
    tartan_value value;
    int code = read_part(handle, column, VALUE, type, &value);
    if (code == TARTAN_OK) {
        *type = value.type;
    }
    return code;
}

int tartan_column_integer(tartan_statement handle, int column, int64_t *integer) {
    tartan_value value;
    int code = read_typed(handle, column, TARTAN_INTEGER, integer, &value);
    if (code == TARTAN_OK) {
        *integer = value.as.integer;
    }
    return code;
}

int tartan_column_real(tartan_statement handle, int column, double *real) {
    tartan_value value;
    int code = read_typed(handle, column, TARTAN_REAL, real, &value);
    if (code == TARTAN_OK) {
        *real = value.as.real;
    }
    return code;
}

int tartan_column_text(tartan_statement handle, int column, const char **text, size_t *size) {
    const void *bytes = NULL;
    int code = text ? read_bytes(handle, column, TARTAN_TEXT, &bytes, size) : fail_null_argument("text");
    if (bytes) {
        *text = bytes;
    }
    return code;
}

int tartan_column_blob(tartan_statement handle, int column, const void **blob, size_t *size) {
    return read_bytes(handle, column, TARTAN_BLOB, blob, size);
}
