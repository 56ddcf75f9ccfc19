#include "check.h"

#include <pthread.h>
#include <stdatomic.h>
#include <unistd.h>

enum { THREADS = 4, INSERTS = 200 };

static tartan_connection db;
static tartan_statement shared;
static atomic_int progress;

/* Runs the work on several threads, and `meanwhile`, if given, on this one. */
static void on_threads(void *(*work)(void *), void (*meanwhile)(void)) {
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++) {
        CHECK(pthread_create(&threads[i], NULL, work, NULL) == 0);
    }
    if (meanwhile) {
        meanwhile();
    }
    for (int i = 0; i < THREADS; i++) {
        pthread_join(threads[i], NULL);
    }
}

static void *open_and_query(void *unused) {
    CHECK(query_integer(open_in_memory(), "SELECT 7") == 7);
    return unused;
}

static void starts_one_jvm_for_racing_threads(void) {
    on_threads(open_and_query, NULL);
}

static void *insert_and_fail(void *unused) {
    char sql[64];
    char *table = sql + sprintf(sql, "SELECT * FROM ");
    sprintf(table, "absent_%d", progress++);
    CHECK(tartan_execute(db, sql, NULL) == TARTAN_ERROR);
    for (int i = 0; i < INSERTS; i++) {
        OK(tartan_run(shared, NULL));
    }
    CHECK(strstr(tartan_last_error()->message, table));
    return unused;
}

static void shares_handles_but_not_errors(void) {
    db = open_in_memory();
    OK(tartan_execute(db, "CREATE TABLE t(a)", NULL));
    shared = prepare(db, "INSERT INTO t VALUES (1)");
    on_threads(insert_and_fail, NULL);
    CHECK(tartan_last_error()->code == TARTAN_OK);
    CHECK(query_integer(db, "SELECT count(*) FROM t") == THREADS * INSERTS);
}

static void *step_until_closed(void *unused) {
    int code;
    while ((code = tartan_step(shared)) == TARTAN_ROW || code == TARTAN_DONE) {
        progress++;
    }
    CHECK(code == TARTAN_MISUSE);
    return unused;
}

static void close_once_busy(void) {
    while (progress < 3000) {
        usleep(100);
    }
    OK(tartan_close(db));
}

static void closes_under_other_threads(void) {
    for (int round = 0; round < 20; round++) {
        progress = 0;
        db = open_in_memory();
        shared = prepare(db, COUNT_TO(2000) "SELECT 'row ' || i FROM n");
        on_threads(step_until_closed, close_once_busy);
    }
}

static void *run_endlessly(void *unused) {
    CHECK(tartan_execute(db, COUNT_TO(1e18) "SELECT count(*) FROM n", NULL) == TARTAN_INTERRUPTED);
    progress++;
    return unused;
}

static void interrupt_all(void) {
    while (progress < THREADS) {
        OK(tartan_interrupt(db));
        usleep(1000);
    }
}

static void interrupts_from_another_thread(void) {
    db = open_in_memory();
    on_threads(run_endlessly, interrupt_all);
    CHECK(query_integer(db, "SELECT 1") == 1);
}

static void *run_with_little_stack(void *unused) {
    FAILS(tartan_execute(db, "SELECT 1", NULL), TARTAN_MISUSE, "stack of at least");
    return unused;
}

static void refuses_a_thread_with_little_stack(void) {
    db = open_in_memory();
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, 128 << 10);
    CHECK(pthread_create(&thread, &attributes, run_with_little_stack, NULL) == 0);
    pthread_join(thread, NULL);
}

void run_thread_tests(void) {
    RUN(starts_one_jvm_for_racing_threads);
    RUN(shares_handles_but_not_errors);
    RUN(closes_under_other_threads);
    RUN(interrupts_from_another_thread);
    RUN(refuses_a_thread_with_little_stack);
}
