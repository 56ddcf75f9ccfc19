/* A result as an Arrow stream of one record batch. Any child that is handed out can be moved and released by itself. */
#include "column_buffer.h"
#include "error.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    char *name;
    const char *format;
    column_buffer values;
} field;

typedef struct {
    field *fields;
    size_t field_count;
    int64_t row_count;
    bool is_read;
    const char *error;
} result;

static void release_schema(struct ArrowSchema *schema) {
    for (int64_t i = 0; i < schema->n_children; i++) {
        if (schema->children[i]->release) {
            schema->children[i]->release(schema->children[i]);
        }
        free(schema->children[i]);
    }
    free(schema->children);
    free(schema->private_data);
    schema->release = NULL;
}

static int get_schema(struct ArrowArrayStream *stream, struct ArrowSchema *out) {
    result *it = stream->private_data;
    *out = (struct ArrowSchema){.format = "+s", .name = "", .release = release_schema};
    out->children = calloc(it->field_count + 1, sizeof *out->children);
    bool valid = out->children != NULL;
    for (size_t i = 0; valid && i < it->field_count; i++) {
        struct ArrowSchema *child = malloc(sizeof *child);
        char *name = child ? strdup(it->fields[i].name) : NULL;
        if (child) {
            *child = (struct ArrowSchema){.format = it->fields[i].format,
                                          .name = name,
                                          .flags = ARROW_FLAG_NULLABLE,
                                          .release = release_schema,
                                          .private_data = name};
            out->children[out->n_children++] = child;
        }
        valid = name != NULL;
    }
    if (!valid) {
        release_schema(out);
        it->error = "out of memory";
    }
    return valid ? 0 : ENOMEM;
}

static void release_batch(struct ArrowArray *batch) {
    for (int64_t i = 0; i < batch->n_children; i++) {
        if (batch->children[i]->release) {
            batch->children[i]->release(batch->children[i]);
        }
        free(batch->children[i]);
    }
    free(batch->children);
    batch->release = NULL;
}

static int get_next(struct ArrowArrayStream *stream, struct ArrowArray *out) {
    static const void *no_validity[1];
    result *it = stream->private_data;
    *out = (struct ArrowArray){0};
    if (it->is_read || it->row_count == 0) {
        return 0;
    }
    it->is_read = true;
    *out =
        (struct ArrowArray){.length = it->row_count, .n_buffers = 1, .buffers = no_validity, .release = release_batch};
    out->children = calloc(it->field_count, sizeof *out->children);
    bool valid = out->children != NULL;
    for (size_t i = 0; valid && i < it->field_count; i++) {
        struct ArrowArray *child = malloc(sizeof *child);
        if (child) {
            out->children[out->n_children++] = child;
        }
        valid = child && column_buffer_export(&it->fields[i].values, child);
    }
    if (!valid) {
        release_batch(out);
        it->error = "out of memory";
    }
    return valid ? 0 : ENOMEM;
}

static const char *get_last_error(struct ArrowArrayStream *stream) {
    return ((const result *)stream->private_data)->error;
}

static void release_stream(struct ArrowArrayStream *stream) {
    result *it = stream->private_data;
    for (size_t i = 0; i < it->field_count; i++) {
        free(it->fields[i].name);
        column_buffer_free(&it->fields[i].values);
    }
    free(it->fields);
    free(it);
    stream->release = NULL;
}

static int add_rows(result *it, const tartan_batch *batch) {
    for (size_t column = 0; column < batch->column_count; column++) {
        for (size_t row = 0; row < batch->row_count; row++) {
            if (!column_buffer_add(&it->fields[column].values, &batch->values[row * batch->column_count + column])) {
                return fail_no_memory();
            }
        }
    }
    it->row_count += (int64_t)batch->row_count;
    return TARTAN_OK;
}

static int read_rows(tartan_statement statement, result *it) {
    tartan_batch batch = {0};
    int code = tartan_step_batch(statement, &batch);
    it->fields = calloc(batch.column_count + 1, sizeof *it->fields);
    if (!it->fields) {
        return fail_no_memory();
    }
    it->field_count = batch.column_count;
    while (code == TARTAN_ROW) {
        code = add_rows(it, &batch);
        code = code ? code : tartan_step_batch(statement, &batch);
    }
    return code == TARTAN_DONE ? TARTAN_OK : code;
}

static int describe(tartan_statement statement, int column, field *described) {
    const char *name;
    int code = tartan_column_name(statement, column, &name);
    if (code != TARTAN_OK) {
        return code;
    }
    described->name = strdup(name);
    described->format = column_buffer_format(&described->values);
    return described->name ? TARTAN_OK : fail_no_memory();
}

int tartan_query_arrow(tartan_statement statement, struct ArrowArrayStream *stream) {
    if (!stream) {
        return fail_null_argument("stream");
    }
    stream->release = NULL;
    int code = tartan_reset(statement);
    result *it = code ? NULL : calloc(1, sizeof *it);
    if (!it) {
        return code ? code : fail_no_memory();
    }
    *stream = (struct ArrowArrayStream){get_schema, get_next, get_last_error, release_stream, it};
    code = read_rows(statement, it);
    for (size_t i = 0; code == TARTAN_OK && i < it->field_count; i++) {
        code = describe(statement, (int)i, &it->fields[i]);
    }
    if (code != TARTAN_OK) {
        tartan_reset(statement);
        release_stream(stream);
    }
    return code;
}
