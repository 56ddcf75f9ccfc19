/* What moves many values at once: runs that bring their parameters, blobs, backups and Arrow. */
#include "check.h"

#include <tartan_arrow.h>

static void takes_parameters_with_the_call(void) {
    tartan_connection db = open_in_memory();
    OK(tartan_execute(db, "CREATE TABLE t(a); BEGIN", NULL));
    const tartan_value values[] = {{TARTAN_INTEGER, 0, {.integer = 7}}, {TARTAN_TEXT, 2, {.bytes = "abc"}}};
    tartan_statement insert = prepare(db, "INSERT INTO t VALUES (?)");
    tartan_status status;
    OK(tartan_run_many(insert, values, 2, 2, &status));
    CHECK(status.changes == 2 && status.last_insert_rowid == 2 && status.in_transaction);
    FAILS(tartan_run_many(insert, values, 2, 1, NULL), TARTAN_RANGE, "2 values");
    tartan_statement select = prepare(db, "SELECT a FROM t WHERE a >= :least");
    tartan_batch batch;
    CHECK(tartan_query(select, values + 1, 1, &batch, &status) == TARTAN_ROW && status.finished);
    CHECK(batch.row_count == 1 && strcmp(batch.values[0].as.bytes, "ab") == 0);
    CHECK(tartan_query_first(select, values, 1, &batch, NULL) == TARTAN_ROW && batch.row_count == 1);
    CHECK(tartan_step_batch(select, &batch) == TARTAN_DONE);
    const char *name;
    CHECK(tartan_parameter_name(select, 1, &name) == TARTAN_OK && strcmp(name, ":least") == 0);
}

static void writes_a_blob_until_its_value_changes(void) {
    tartan_connection db = open_in_memory();
    OK(tartan_execute(db, "CREATE TABLE t(a); INSERT INTO t VALUES (zeroblob(300000))", NULL));
    tartan_blob blob;
    size_t size;
    OK(tartan_blob_open(db, NULL, "t", "a", 1, true, &blob, &size));
    CHECK(size == 300000);
    OK(tartan_blob_write(blob, size - 2, "ok", 2));
    FAILS(tartan_blob_write(blob, size - 1, "ok", 2), TARTAN_RANGE, "within");
    CHECK(query_integer(db, "SELECT substr(a, -2) = CAST('ok' AS BLOB) FROM t"));
    char bytes[2];
    CHECK(tartan_blob_read(blob, size - 2, bytes, 2) == TARTAN_OK && memcmp(bytes, "ok", 2) == 0);
    OK(tartan_blob_write(blob, 0, "no", 2));
    tartan_connection other;
    OK(tartan_open_another(db, &other));
    OK(tartan_execute(other, "UPDATE t SET a = 5", NULL));
    FAILS(tartan_blob_close(blob), TARTAN_BUSY, "changed");
    CHECK(query_integer(db, "SELECT a FROM t") == 5);
}

static void backs_up_between_memory_and_files(void) {
    tartan_connection memory = open_in_memory();
    tartan_connection file;
    OK(tartan_open_uri("file:a%20b.tartan?mode=rwc", NULL, &file));
    OK(tartan_backup(file, NULL, memory));
    OK(tartan_execute(memory, "CREATE TABLE t AS SELECT 3 AS a", NULL));
    OK(tartan_backup(memory, NULL, file));
    tartan_connection copy = open_in_memory();
    OK(tartan_backup(file, "main", copy));
    CHECK(query_integer(copy, "SELECT a FROM t") == 3);
    FAILS(tartan_backup(file, "absent", copy), TARTAN_ERROR, "absent");
}

static void gives_a_result_to_arrow(void) {
    tartan_statement select =
        prepare(open_in_memory(), COUNT_TO(3000) "SELECT nullif(i, 2) AS a, iif(i = 3000, .5, i), iif(i = 2, 'é', i / "
                                                 "10.0), CAST(x'ff' AS TEXT) FROM n");
    struct ArrowArrayStream stream;
    OK(tartan_query_arrow(select, &stream));
    struct ArrowSchema schema;
    CHECK(stream.get_schema(&stream, &schema) == 0 && schema.n_children == 4);
    for (int i = 0; i < 4; i++) {
        CHECK(schema.children[i]->format[0] == "lgUZ"[i]);
    }
    CHECK(strcmp(schema.children[0]->name, "a") == 0);
    schema.release(&schema);
    struct ArrowArray batch;
    CHECK(stream.get_next(&stream, &batch) == 0 && batch.length == 3000);
    CHECK(batch.children[0]->null_count == 1 && *(const uint8_t *)batch.children[0]->buffers[0] == 0xfd);
    CHECK(((const double *)batch.children[1]->buffers[1])[6] == 7);
    CHECK(((const int64_t *)batch.children[2]->buffers[1])[2] == 5);
    CHECK(memcmp(batch.children[2]->buffers[2], "0.1é0.3", 8) == 0);
    batch.release(&batch);
    CHECK(stream.get_next(&stream, &batch) == 0 && !batch.release);
    stream.release(&stream);
}

void run_bulk_tests(void) {
    RUN(takes_parameters_with_the_call);
    RUN(writes_a_blob_until_its_value_changes);
    RUN(backs_up_between_memory_and_files);
    RUN(gives_a_result_to_arrow);
}
