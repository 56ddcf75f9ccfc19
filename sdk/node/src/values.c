#include "values.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SHORT_TEXT_UNITS = 256, MAX_BYTES_PER_UNIT = 3 };

static const int64_t MAX_SAFE_INTEGER = (INT64_C(1) << 53) - 1;

static napi_value from_text(napi_env env, const char *text, size_t size) {
    napi_value string = NULL;
    if (napi_create_string_utf8(env, text, size, &string) != napi_ok) {
        napi_throw_range_error(env, NULL, "a text is too long for a JavaScript string");
    }
    return string;
}

bool succeeded(napi_env env, int code) {
    if (code == TARTAN_OK || code == TARTAN_ROW || code == TARTAN_DONE) {
        return true;
    }
    const tartan_error *last = tartan_last_error();
    napi_value error;
    if (napi_create_error(env, NULL, from_text(env, last->message, NAPI_AUTO_LENGTH), &error) == napi_ok) {
        napi_set_named_property(env, error, "code", from_integer(env, last->code));
        napi_set_named_property(env, error, "extendedCode", from_integer(env, last->extended_code));
        napi_set_named_property(env, error, "sqlState", from_text(env, last->sql_state, NAPI_AUTO_LENGTH));
        napi_set_named_property(env, error, "line", from_integer(env, last->line));
        napi_set_named_property(env, error, "column", from_integer(env, last->column));
        napi_throw(env, error);
    }
    return false;
}

static char *to_utf8(napi_env env, napi_value string, size_t *size) {
    /* Counting the bytes takes a pass over the string, so a short one is given the most that it could need. */
    napi_get_value_string_utf16(env, string, NULL, 0, size);
    if (*size <= SHORT_TEXT_UNITS) {
        *size *= MAX_BYTES_PER_UNIT;
    } else {
        napi_get_value_string_utf8(env, string, NULL, 0, size);
    }
    char *text = malloc(*size + 1);
    if (text) {
        napi_get_value_string_utf8(env, string, text, *size + 1, size);
    } else {
        napi_throw_range_error(env, NULL, "out of memory");
    }
    return text;
}

static napi_valuetype type_of(napi_env env, napi_value value) {
    napi_valuetype type = napi_undefined;
    napi_typeof(env, value, &type);
    return type;
}

static char *refuse_string(napi_env env, const char *what) {
    char message[128];
    snprintf(message, sizeof message, "%s must be a string with no NUL character", what);
    napi_throw_type_error(env, NULL, message);
    return NULL;
}

char *to_c_string(napi_env env, napi_value string, const char *what) {
    if (type_of(env, string) != napi_string) {
        return refuse_string(env, what);
    }
    size_t size = 0;
    char *text = to_utf8(env, string, &size);
    if (text && strlen(text) != size) {
        free(text);
        return refuse_string(env, what);
    }
    return text;
}

uint64_t to_handle(napi_env env, napi_value bigint) {
    uint64_t handle = 0;
    bool lossless;
    napi_get_value_bigint_uint64(env, bigint, &handle, &lossless);
    return handle;
}

napi_value from_handle(napi_env env, uint64_t handle) {
    napi_value bigint = NULL;
    napi_create_bigint_uint64(env, handle, &bigint);
    return bigint;
}

napi_value from_integer(napi_env env, int64_t integer) {
    napi_value result = NULL;
    if (-MAX_SAFE_INTEGER <= integer && integer <= MAX_SAFE_INTEGER) {
        napi_create_int64(env, integer, &result);
    } else {
        napi_create_bigint_int64(env, integer, &result);
    }
    return result;
}

static napi_value from_blob(napi_env env, const char *blob, size_t size) {
    napi_value buffer;
    napi_value array = NULL;
    void *bytes;
    if (napi_create_arraybuffer(env, size, &bytes, &buffer) == napi_ok) {
        if (size > 0) {
            memcpy(bytes, blob, size);
        }
        napi_create_typedarray(env, napi_uint8_array, size, buffer, 0, &array);
    }
    return array;
}

napi_value from_value(napi_env env, const tartan_value *value) {
    napi_value result = NULL;
    switch (value->type) {
    case TARTAN_INTEGER:
        return from_integer(env, value->as.integer);
    case TARTAN_TEXT:
        return from_text(env, value->as.bytes, value->size);
    case TARTAN_BLOB:
        return from_blob(env, value->as.bytes, value->size);
    case TARTAN_REAL:
        napi_create_double(env, value->as.real, &result);
        return result;
    default:
        napi_get_null(env, &result);
        return result;
    }
}

bool is_undefined(napi_env env, napi_value value) {
    return type_of(env, value) == napi_undefined;
}

static tartan_value number_value(napi_env env, napi_value value) {
    double real = 0;
    napi_get_value_double(env, value, &real);
    bool whole = fabs(real) <= (double)MAX_SAFE_INTEGER && real == (double)(int64_t)real;
    return whole ? (tartan_value){TARTAN_INTEGER, 0, {.integer = (int64_t)real}}
                 : (tartan_value){TARTAN_REAL, 0, {.real = real}};
}

static bool refuse_size(napi_env env, uint32_t number, const char *limit) {
    char message[64];
    snprintf(message, sizeof message, "parameter %u does not fit in %s", number, limit);
    napi_throw_range_error(env, NULL, message);
    return false;
}

static bool to_blob(napi_env env, napi_value value, uint32_t number, tartan_value *converted) {
    napi_typedarray_type type;
    size_t size;
    void *bytes;
    if (napi_get_typedarray_info(env, value, &type, &size, &bytes, NULL, NULL) == napi_ok && type == napi_uint8_array) {
        *converted = (tartan_value){TARTAN_BLOB, (uint32_t)size, {.bytes = bytes}};
        return size <= INT32_MAX || refuse_size(env, number, "2 GiB");
    }
    char message[128];
    snprintf(message, sizeof message,
             "parameter %u must be null, a boolean, number, BigInt, string, Date or Uint8Array", number);
    napi_throw_type_error(env, NULL, message);
    return false;
}

bool to_value(napi_env env, napi_value value, uint32_t number, tartan_value *converted) {
    bool flag = false;
    size_t size = 0;
    *converted = (tartan_value){.type = TARTAN_INTEGER};
    switch (type_of(env, value)) {
    case napi_null:
        converted->type = TARTAN_NULL;
        return true;
    case napi_boolean:
        napi_get_value_bool(env, value, &flag);
        converted->as.integer = flag;
        return true;
    case napi_number:
        *converted = number_value(env, value);
        return true;
    case napi_bigint:
        napi_get_value_bigint_int64(env, value, &converted->as.integer, &flag);
        return flag || refuse_size(env, number, "64 bits");
    case napi_string:
        converted->type = TARTAN_TEXT;
        converted->as.bytes = to_utf8(env, value, &size);
        converted->size = (uint32_t)size;
        return converted->as.bytes != NULL;
    default:
        return to_blob(env, value, number, converted);
    }
}

void free_value(const tartan_value *converted) {
    if (converted->type == TARTAN_TEXT) {
        free((void *)converted->as.bytes);
    }
}
