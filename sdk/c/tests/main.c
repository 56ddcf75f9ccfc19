#include "check.h"

#include <sys/wait.h>
#include <unistd.h>

enum { HANG_SECONDS = 120 };

static int passed;
static int failed;

void check_failed(const char *file, int line, const char *condition) {
    fprintf(stderr, "%s:%d: %s\n  last error: %s\n", file, line, condition, tartan_last_error()->message);
    _exit(1);
}

int status_of(void (*work)(void)) {
    fflush(NULL);
    pid_t child = fork();
    if (child == 0) {
        alarm(HANG_SECONDS);
        char folder[] = "test-XXXXXX";
        CHECK(mkdtemp(folder) && chdir(folder) == 0);
        work();
        exit(0);
    }
    int status;
    CHECK(waitpid(child, &status, 0) == child);
    return status;
}

void run_test(const char *name, void (*test)(void)) {
    int status = status_of(test);
    if (status == 0) {
        passed++;
    } else {
        failed++;
        printf("FAILED with status %#x: %s\n", status, name);
    }
}

tartan_connection open_in_memory(void) {
    tartan_connection db;
    OK(tartan_open(":memory:", NULL, &db));
    return db;
}

tartan_statement prepare(tartan_connection db, const char *sql) {
    tartan_statement statement;
    OK(tartan_prepare(db, sql, &statement));
    return statement;
}

int64_t query_integer(tartan_connection db, const char *sql) {
    tartan_statement statement = prepare(db, sql);
    int64_t integer;
    CHECK(tartan_step(statement) == TARTAN_ROW);
    OK(tartan_column_integer(statement, 0, &integer));
    OK(tartan_finalize(statement));
    return integer;
}

int main(void) {
    RUN(run_shared_cases);
    run_api_tests();
    run_callback_tests();
    run_bulk_tests();
    run_thread_tests();
    run_host_tests();
    printf("C: %d passed, %d failed\n", passed, failed);
    return failed > 0;
}
