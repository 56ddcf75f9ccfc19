/* Runs sdk/cases.json, which describes its own form. */
#include "check.h"

#include <jansson.h>

enum { MAX_BLOB_BYTES = 64 };

static const char *step_under_way;

#define EXPECT(condition) ((condition) ? (void)0 : check_failed(step_under_way, __LINE__, #condition))

static const char *string_at(const json_t *object, const char *key) {
    return json_string_value(json_object_get(object, key));
}

static tartan_value parse_value(const json_t *json, char *blob) {
    if (json_is_null(json)) {
        return (tartan_value){.type = TARTAN_NULL};
    }
    if (json_is_string(json)) {
        return (tartan_value){TARTAN_TEXT, json_string_length(json), {.bytes = json_string_value(json)}};
    }
    if (string_at(json, "integer")) {
        return (tartan_value){TARTAN_INTEGER, 0, {.integer = strtoll(string_at(json, "integer"), NULL, 10)}};
    }
    if (string_at(json, "real")) {
        return (tartan_value){TARTAN_REAL, 0, {.real = strtod(string_at(json, "real"), NULL)}};
    }
    uint32_t size = 0;
    for (const char *hex = string_at(json, "blob"); *hex; hex += 2) {
        EXPECT(size < MAX_BLOB_BYTES);
        blob[size++] = (char)strtol((char[]){hex[0], hex[1], '\0'}, NULL, 16);
    }
    return (tartan_value){TARTAN_BLOB, size, {.bytes = blob}};
}

static int bind_value(tartan_statement statement, int number, const json_t *json) {
    char blob[MAX_BLOB_BYTES];
    tartan_value value = parse_value(json, blob);
    switch (value.type) {
    case TARTAN_INTEGER:
        return tartan_bind_integer(statement, number, value.as.integer);
    case TARTAN_REAL:
        return tartan_bind_real(statement, number, value.as.real);
    case TARTAN_TEXT:
        return tartan_bind_text(statement, number, value.as.bytes, value.size);
    case TARTAN_BLOB:
        return tartan_bind_blob(statement, number, value.as.bytes, value.size);
    default:
        return tartan_bind_null(statement, number);
    }
}

static void expect_value(tartan_statement statement, int column, const json_t *json) {
    char buffer[MAX_BLOB_BYTES];
    tartan_value expected = parse_value(json, buffer);
    tartan_type type;
    int64_t integer;
    double real;
    const char *text;
    const void *blob;
    size_t size;
    EXPECT(tartan_column_type(statement, column, &type) == TARTAN_OK && type == expected.type);
    if (type == TARTAN_INTEGER) {
        EXPECT(tartan_column_integer(statement, column, &integer) == TARTAN_OK && integer == expected.as.integer);
    } else if (type == TARTAN_REAL) {
        EXPECT(tartan_column_real(statement, column, &real) == TARTAN_OK && real == expected.as.real);
    } else if (type == TARTAN_TEXT) {
        EXPECT(tartan_column_text(statement, column, &text, &size) == TARTAN_OK && size == expected.size);
        EXPECT(memcmp(text, expected.as.bytes, size + 1) == 0);
    } else if (type == TARTAN_BLOB) {
        EXPECT(tartan_column_blob(statement, column, &blob, &size) == TARTAN_OK && size == expected.size);
        EXPECT(memcmp(blob, expected.as.bytes, size) == 0);
    }
}

static void expect_rows(tartan_statement statement, const json_t *step) {
    const json_t *names = json_object_get(step, "columns");
    const json_t *rows = json_object_get(step, "rows");
    for (size_t i = 0; i < json_array_size(names); i++) {
        const char *name;
        EXPECT(tartan_column_name(statement, i, &name) == TARTAN_OK);
        EXPECT(strcmp(name, json_string_value(json_array_get(names, i))) == 0);
    }
    for (size_t i = 0; i < json_array_size(rows); i++) {
        const json_t *row = json_array_get(rows, i);
        int count;
        EXPECT(tartan_step(statement) == TARTAN_ROW);
        EXPECT(tartan_column_count(statement, &count) == TARTAN_OK && (size_t)count == json_array_size(row));
        for (int column = 0; column < count; column++) {
            expect_value(statement, column, json_array_get(row, column));
        }
    }
    EXPECT(tartan_step(statement) == TARTAN_DONE);
}

static void expect_changes(tartan_connection db, tartan_statement statement, const json_t *step) {
    const json_t *count = json_object_get(step, "changes");
    const json_t *rowid = json_object_get(step, "lastInsertRowid");
    int64_t found;
    EXPECT(tartan_run(statement, &found) == TARTAN_OK && (!count || found == json_integer_value(count)));
    EXPECT(tartan_last_insert_rowid(db, &found) == TARTAN_OK);
    EXPECT(!rowid || found == parse_value(rowid, NULL).as.integer);
}

static void expect_error(int code, const json_t *expected) {
    const tartan_error *error = tartan_last_error();
    EXPECT(code == error->code && code == (error->extended_code & 0xff));
    EXPECT(error->extended_code == json_integer_value(json_object_get(expected, "code")));
    EXPECT(strcmp(error->sql_state, string_at(expected, "sqlState")) == 0);
    EXPECT(strstr(error->message, string_at(expected, "message")));
}

static void run_step(tartan_connection db, const json_t *step) {
    const json_t *parameters = json_object_get(step, "parameters");
    tartan_statement statement;
    step_under_way = string_at(step, "sql");
    int code = tartan_prepare(db, step_under_way, &statement);
    for (size_t i = 0; code == TARTAN_OK && i < json_array_size(parameters); i++) {
        code = bind_value(statement, i + 1, json_array_get(parameters, i));
    }
    if (json_object_get(step, "error")) {
        while (code == TARTAN_OK || code == TARTAN_ROW) {
            code = tartan_step(statement);
        }
        expect_error(code, json_object_get(step, "error"));
        return;
    }
    EXPECT(code == TARTAN_OK);
    if (json_object_get(step, "rows")) {
        expect_rows(statement, step);
    } else {
        expect_changes(db, statement, step);
    }
}

static void run_case(const char *path, const json_t *steps) {
    static const char *const read_only[] = {"read_only=on", NULL};
    tartan_connection db;
    OK(tartan_open(path, NULL, &db));
    for (size_t i = 0; i < json_array_size(steps); i++) {
        const char *mode = string_at(json_array_get(steps, i), "reopen");
        if (mode) {
            OK(tartan_close(db));
            OK(tartan_open(path, strcmp(mode, "read-only") == 0 ? read_only : NULL, &db));
        } else {
            run_step(db, json_array_get(steps, i));
        }
    }
    OK(tartan_close(db));
}

void run_shared_cases(void) {
    json_t *file = json_load_file(getenv("TARTAN_CASES"), JSON_ALLOW_NUL, NULL);
    const json_t *cases = json_object_get(file, "cases");
    CHECK(json_array_size(cases) > 0);
    for (size_t i = 0; i < json_array_size(cases); i++) {
        run_case(string_at(json_array_get(cases, i), "name"), json_object_get(json_array_get(cases, i), "steps"));
    }
    json_decref(file);
}
