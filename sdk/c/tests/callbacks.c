/* Functions, collations and hooks that are written in C. */
#include "check.h"

static int released;
static int live_states;
static char seen[512];
static tartan_connection db;
static tartan_statement running;

static void return_integer(tartan_call *call, int64_t integer) {
    tartan_return(call, (tartan_value){TARTAN_INTEGER, 0, {.integer = integer}});
}

static void echo(tartan_call *call) {
    if (call->event == TARTAN_RELEASE) {
        ++*(int *)call->data;
    } else if (call->argument_count == 1) {
        tartan_return(call, call->arguments[0]);
    } else {
        tartan_return_error(call, TARTAN_TOO_BIG, "one argument, please");
    }
}

static void calls_a_function_and_releases_it(void) {
    db = open_in_memory();
    OK(tartan_create_function(db, "echo", -1, TARTAN_DETERMINISTIC, echo, &released));
    CHECK(query_integer(db, "SELECT echo(1) = 1 AND echo(.5) = .5 AND echo('é') = 'é' AND echo(x'') = x''"));
    FAILS(tartan_execute(db, "SELECT echo()", NULL), TARTAN_TOO_BIG, "please");
    OK(tartan_create_function(db, "ECHO", -1, TARTAN_SCALAR, echo, &released));
    CHECK(released == 1);
    FAILS(tartan_create_function(db, "echo", -2, TARTAN_SCALAR, echo, &released), TARTAN_ERROR, "-2");
    OK(tartan_close(db));
    CHECK(released == 2);
}

static void total(tartan_call *call) {
    if (call->event == TARTAN_STEP && !call->state) {
        call->state = calloc(1, sizeof(int64_t));
        live_states++;
    }
    int64_t *sum = call->state;
    if (call->event == TARTAN_STEP || call->event == TARTAN_INVERSE) {
        *sum += (call->event == TARTAN_STEP ? 1 : -1) * call->arguments[0].as.integer;
    } else if (call->event == TARTAN_VALUE && sum) {
        return_integer(call, *sum);
    } else if (call->event == TARTAN_DISCARD) {
        free(sum);
        live_states--;
    }
}

static void keeps_a_state_for_each_group_and_frame(void) {
    db = open_in_memory();
    OK(tartan_create_function(db, "grouped", 1, TARTAN_AGGREGATE, total, NULL));
    OK(tartan_create_function(db, "sliding", 1, TARTAN_WINDOW, total, NULL));
    CHECK(query_integer(db, COUNT_TO(100) "SELECT grouped(i) FROM n GROUP BY i % 2") == 2550);
    CHECK(query_integer(db, COUNT_TO(9) "SELECT sliding(i) OVER (ROWS 1 PRECEDING) FROM n ORDER BY 1 DESC") == 17);
    CHECK(live_states == 0);
}

static void backwards(tartan_call *call) {
    if (call->event == TARTAN_CALL) {
        return_integer(call, strcmp(call->arguments[1].as.bytes, call->arguments[0].as.bytes));
    }
}

static void adds_and_removes_a_collation(void) {
    db = open_in_memory();
    OK(tartan_create_collation(db, "backwards", backwards, NULL));
    CHECK(query_integer(db, "SELECT 'a' > 'b' COLLATE backwards"));
    OK(tartan_create_collation(db, "backwards", NULL, NULL));
    FAILS(tartan_execute(db, "SELECT 'a' > 'b' COLLATE backwards", NULL), TARTAN_ERROR, "no such collation");
}

static void note(tartan_call *call) {
    for (size_t i = 0; i < call->argument_count; i++) {
        const tartan_value *value = &call->arguments[i];
        char *end = seen + strlen(seen);
        value->type == TARTAN_TEXT ? sprintf(end, "%s|", value->as.bytes) : sprintf(end, "%d|", (int)value->as.integer);
    }
}

static void always_one(tartan_call *call) {
    return_integer(call, 1);
}

static void calls_its_hooks(void) {
    db = open_in_memory();
    OK(tartan_execute(db, "CREATE TABLE t(a)", NULL));
    OK(tartan_set_trace_hook(db, note, NULL));
    OK(tartan_set_update_hook(db, note, NULL));
    tartan_statement insert = prepare(db, "INSERT INTO t VALUES (:a || ?)");
    OK(tartan_bind_text(insert, 1, "it's", 4));
    OK(tartan_run(insert, NULL));
    CHECK(strcmp(seen, "INSERT INTO t VALUES ('it''s' || NULL)|18|main|t|1|") == 0);
    OK(tartan_set_trace_hook(db, NULL, NULL));
    OK(tartan_set_authorizer(db, always_one, NULL));
    FAILS(tartan_run(insert, NULL), TARTAN_NOT_AUTHORIZED, "not authorized");
    OK(tartan_set_authorizer(db, NULL, NULL));
    OK(tartan_set_progress_hook(db, 1000, always_one, NULL));
    CHECK(tartan_execute(db, COUNT_TO(1e18) "SELECT count(*) FROM n", NULL) == TARTAN_INTERRUPTED);
}

static void meddle(tartan_call *call) {
    if (call->event == TARTAN_CALL) {
        FAILS(tartan_step(running), TARTAN_MISUSE, "callback");
        FAILS(tartan_execute(db, "SELECT 1", NULL), TARTAN_MISUSE, "callback");
        FAILS(tartan_close(db), TARTAN_MISUSE, "callback");
        OK(tartan_finalize(*(tartan_statement *)call->data));
    }
}

static void refuses_a_callback_its_own_connection(void) {
    db = open_in_memory();
    tartan_statement other = prepare(db, COUNT_TO(99) "SELECT i FROM n");
    CHECK(tartan_step(other) == TARTAN_ROW);
    OK(tartan_create_function(db, "meddle", 0, TARTAN_SCALAR, meddle, &other));
    running = prepare(db, "SELECT meddle()");
    CHECK(tartan_step(running) == TARTAN_ROW);
    OK(tartan_close(db));
}

void run_callback_tests(void) {
    RUN(calls_a_function_and_releases_it);
    RUN(keeps_a_state_for_each_group_and_frame);
    RUN(adds_and_removes_a_collation);
    RUN(calls_its_hooks);
    RUN(refuses_a_callback_its_own_connection);
}
