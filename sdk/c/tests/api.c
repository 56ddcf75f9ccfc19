/* What tartan.h promises, beyond the shared cases. */
#include "check.h"

#include <sys/stat.h>
#include <unistd.h>

static void refuses_wrong_handles(void) {
    FAILS(tartan_close(1), TARTAN_MISUSE, "no connection");
    tartan_connection db = open_in_memory();
    tartan_statement statement = prepare(db, "SELECT 1");
    tartan_statement finalized = prepare(db, "SELECT 2");
    OK(tartan_finalize(finalized));
    const uint64_t neither[] = {0, 1, UINT64_MAX, (uintptr_t)&db, finalized};
    for (size_t i = 0; i < sizeof neither / sizeof *neither; i++) {
        FAILS(tartan_execute(neither[i], "SELECT 1", NULL), TARTAN_MISUSE, "connection");
        FAILS(tartan_close(neither[i]), TARTAN_MISUSE, "connection");
        FAILS(tartan_step(neither[i]), TARTAN_MISUSE, "statement");
        FAILS(tartan_bind_null(neither[i], 1), TARTAN_MISUSE, "statement");
        FAILS(tartan_finalize(neither[i]), TARTAN_MISUSE, "statement");
    }
    FAILS(tartan_step(db), TARTAN_MISUSE, "statement");
    FAILS(tartan_close(statement), TARTAN_MISUSE, "connection");
    CHECK(tartan_step(statement) == TARTAN_ROW);
    OK(tartan_close(db));
    FAILS(tartan_step(statement), TARTAN_MISUSE, "closed");
    FAILS(tartan_prepare(db, "SELECT 1", &statement), TARTAN_MISUSE, "closed");
    FAILS(tartan_close(db), TARTAN_MISUSE, "closed");
}

static void refuses_wrong_arguments(void) {
    tartan_connection db = open_in_memory();
    tartan_connection other;
    tartan_statement statement = prepare(db, "SELECT ?");
    int64_t integer;
    FAILS(tartan_open(NULL, NULL, &other), TARTAN_MISUSE, "path");
    FAILS(tartan_open("no/such/folder", NULL, &other), TARTAN_CANNOT_OPEN, "no/such/folder");
    FAILS(tartan_open("", NULL, &other), TARTAN_CANNOT_OPEN, "");
    FAILS(tartan_open("absent", (const char *[]){"read_only=on", NULL}, &other), TARTAN_CANNOT_OPEN, "absent");
    FAILS(tartan_open(":memory:", (const char *[]){"read_only", NULL}, &other), TARTAN_ERROR, "name=value");
    FAILS(tartan_open(":memory:", (const char *[]){"colour=red", NULL}, &other), TARTAN_ERROR, "colour");
    FAILS(tartan_execute(db, NULL, NULL), TARTAN_MISUSE, "sql");
    FAILS(tartan_bind_null(statement, 0), TARTAN_RANGE, "no parameter 0");
    FAILS(tartan_bind_null(statement, 2), TARTAN_RANGE, "no parameter 2");
    FAILS(tartan_bind_text(statement, 1, NULL, 1), TARTAN_MISUSE, "text");
    FAILS(tartan_bind_blob(statement, 1, "", SIZE_MAX), TARTAN_TOO_BIG, "2 GiB");
    FAILS(tartan_column_integer(statement, 0, &integer), TARTAN_MISUSE, "no current row");
    CHECK(tartan_step(statement) == TARTAN_ROW);
    FAILS(tartan_column_integer(statement, 0, &integer), TARTAN_MISMATCH, "is NULL, not an integer");
    FAILS(tartan_column_integer(statement, 1, &integer), TARTAN_RANGE, "no column 1");
    FAILS(tartan_column_integer(statement, -1, &integer), TARTAN_RANGE, "no column -1");
    FAILS(tartan_column_integer(statement, 0, NULL), TARTAN_MISUSE, "NULL");
    FAILS(tartan_prepare(db, "SELECT 1,\n  FROM t", &statement), TARTAN_ERROR, "syntax error");
    CHECK(tartan_last_error()->line == 2 && tartan_last_error()->column == 3);
}

static void gives_rows_in_batches(void) {
    tartan_statement statement = prepare(open_in_memory(), COUNT_TO(5000) "SELECT i, CAST(i AS TEXT) FROM n");
    tartan_batch batch;
    int64_t rows = 0;
    int batches = 0;
    for (; tartan_step_batch(statement, &batch) == TARTAN_ROW; batches++) {
        for (const tartan_value *row = batch.values; row < batch.values + 2 * batch.row_count; row += 2) {
            CHECK(row[0].as.integer == ++rows && atoi(row[1].as.bytes) == rows);
            CHECK(row[1].as.bytes + row[1].size < (const char *)batch.values + batch.size);
        }
    }
    CHECK(rows == 5000 && batches < 10);
}

static void gives_the_rows_before_an_error(void) {
    tartan_statement statement =
        prepare(open_in_memory(), COUNT_TO(100) "SELECT abs(-9223372036854775807 - (i = 50)) FROM n");
    for (int run = 0; run < 2; run++) {
        for (int row = 1; row < 50; row++) {
            CHECK(tartan_step(statement) == TARTAN_ROW);
        }
        FAILS(tartan_step(statement), TARTAN_ERROR, "overflow");
    }
}

static void reruns_with_the_parameters_it_has(void) {
    tartan_statement statement = prepare(open_in_memory(), COUNT_TO(100) "SELECT i * :a + @b FROM n");
    int number;
    double real;
    CHECK(tartan_parameter_number(statement, "b", &number) == TARTAN_OK && number == 2);
    CHECK(tartan_parameter_number(statement, ":a", &number) == TARTAN_OK && number == 1);
    FAILS(tartan_parameter_number(statement, "c", &number), TARTAN_RANGE, "no such parameter: c");
    OK(tartan_bind_integer(statement, 1, 10));
    for (int b = 0; b < 3; b++) {
        OK(tartan_bind_integer(statement, 2, b));
        CHECK(tartan_step(statement) == TARTAN_ROW);
        CHECK(tartan_column_real(statement, 0, &real) == TARTAN_OK && real == 10 + b);
        OK(tartan_reset(statement));
    }
}

static void follows_the_schema(void) {
    tartan_connection db = open_in_memory();
    int64_t changes;
    OK(tartan_execute(db, "CREATE TABLE t(a); INSERT INTO t VALUES (1), (2)", &changes));
    CHECK(changes == 2);
    tartan_statement statement = prepare(db, "SELECT * FROM t");
    OK(tartan_execute(db, "ALTER TABLE t ADD b TEXT DEFAULT 'new'", NULL));
    const char *text;
    CHECK(tartan_step(statement) == TARTAN_ROW);
    CHECK(tartan_column_text(statement, 1, &text, NULL) == TARTAN_OK && strcmp(text, "new") == 0);
    CHECK(tartan_column_declared_type(statement, 1, &text) == TARTAN_OK && strcmp(text, "TEXT") == 0);
}

static void shares_a_database_until_the_last_close(void) {
    tartan_connection first = open_in_memory();
    tartan_connection second;
    bool in_transaction;
    OK(tartan_open_another(first, &second));
    OK(tartan_execute(first, "CREATE TABLE t(a); BEGIN; INSERT INTO t VALUES (1)", NULL));
    CHECK(tartan_in_transaction(first, &in_transaction) == TARTAN_OK && in_transaction);
    CHECK(tartan_in_transaction(second, &in_transaction) == TARTAN_OK && !in_transaction);
    OK(tartan_close(first));
    CHECK(query_integer(second, "SELECT count(*) FROM t") == 0);
}

static void opens_a_path_from_the_current_folder_in_any_locale(void) {
    setenv("LC_ALL", "C", 1);
    open_in_memory();
    CHECK(mkdir("dé", 0700) == 0 && chdir("dé") == 0);
    tartan_connection db;
    OK(tartan_open("😀.tartan", NULL, &db));
    OK(tartan_close(db));
    CHECK(access("😀.tartan", F_OK) == 0);
}

static void has_the_version_of_its_header(void) {
    CHECK(strcmp(tartan_version(), TARTAN_VERSION) == 0);
}

void run_api_tests(void) {
    RUN(refuses_wrong_handles);
    RUN(refuses_wrong_arguments);
    RUN(gives_rows_in_batches);
    RUN(gives_the_rows_before_an_error);
    RUN(reruns_with_the_parameters_it_has);
    RUN(follows_the_schema);
    RUN(shares_a_database_until_the_last_close);
    RUN(opens_a_path_from_the_current_folder_in_any_locale);
    RUN(has_the_version_of_its_header);
}
