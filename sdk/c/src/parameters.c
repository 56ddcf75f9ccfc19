/* Parameters are kept here, and cross together when a run starts. */
#include "error.h"
#include "registry.h"

#include <stdlib.h>
#include <string.h>

int tartan_parameter_count(tartan_statement handle, int *count) {
    statement *it = NULL;
    int code = count ? registry_acquire(handle, &it) : fail_null_argument("count");
    if (!it) {
        return code;
    }
    *count = (int)it->parameter_count;
    return registry_release(it, TARTAN_OK);
}

int tartan_parameter_number(tartan_statement handle, const char *name, int *number) {
    if (!name || !number) {
        return fail_null_argument(name ? "number" : "name");
    }
    tartan_value argument = text_value(name);
    int64_t found = 0;
    int code = bridge_call_for_integer((request){FIND_PARAMETER, handle, &argument, 1, 0}, &found);
    *number = (int)found;
    return code;
}

static int check_number(const statement *it, int number) {
    return number < 1 || (size_t)number > it->parameter_count
               ? fail(TARTAN_RANGE, "no parameter %d: the statement has %zu", number, it->parameter_count)
               : TARTAN_OK;
}

int tartan_parameter_name(tartan_statement handle, int number, const char **name) {
    statement *it = NULL;
    int code = name ? registry_acquire(handle, &it) : fail_null_argument("name");
    if (!it) {
        return code;
    }
    code = check_number(it, number);
    if (code == TARTAN_OK && !it->parameter_names) {
        code = bridge_call((request){NAME_PARAMETERS, handle, NULL, 0, 0}, &it->parameter_names);
    }
    if (code == TARTAN_OK) {
        *name = it->parameter_names->values[number - 1].as.bytes;
    }
    return registry_release(it, code);
}

static int store(statement *it, int number, tartan_value value) {
    int code = check_number(it, number);
    if (code != TARTAN_OK) {
        return code;
    }
    if (has_bytes(&value)) {
        char *copy = malloc((size_t)value.size + 1);
        if (!copy) {
            return fail_no_memory();
        }
        memcpy(copy, value.as.bytes, value.size);
        value.as.bytes = copy;
    }
    tartan_value *parameter = &it->parameters[number - 1];
    if (has_bytes(parameter)) {
        free((void *)parameter->as.bytes);
    }
    *parameter = value;
    return TARTAN_OK;
}

static int bind(tartan_statement handle, int number, tartan_value value) {
    statement *it;
    int code = registry_acquire(handle, &it);
    return code ? code : registry_release(it, store(it, number, value));
}

static int bind_bytes(tartan_statement handle, int number, tartan_type type, const char *bytes, size_t size) {
    if (!bytes && size > 0) {
        return fail_null_argument(type == TARTAN_TEXT ? "text" : "blob");
    }
    if (size > INT32_MAX) {
        return fail(TARTAN_TOO_BIG, "a parameter is over 2 GiB");
    }
    return bind(handle, number, (tartan_value){type, (uint32_t)size, {.bytes = bytes ? bytes : ""}});
}

int tartan_bind_null(tartan_statement handle, int number) {
    return bind(handle, number, (tartan_value){.type = TARTAN_NULL});
}

int tartan_bind_integer(tartan_statement handle, int number, int64_t integer) {
    return bind(handle, number, integer_value(integer));
}

int tartan_bind_real(tartan_statement handle, int number, double real) {
    return bind(handle, number, (tartan_value){TARTAN_REAL, 0, {.real = real}});
}

int tartan_bind_text(tartan_statement handle, int number, const char *text, size_t size) {
    return bind_bytes(handle, number, TARTAN_TEXT, text, size);
}

int tartan_bind_blob(tartan_statement handle, int number, const void *blob, size_t size) {
    return bind_bytes(handle, number, TARTAN_BLOB, blob, size);
}
