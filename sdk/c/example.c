#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <tartan.h>

static int check(int code) {
    if (code != TARTAN_OK && code != TARTAN_ROW && code != TARTAN_DONE) {
        fprintf(stderr, "%s\n", tartan_last_error()->message);
        exit(1);
    }
    return code;
}

int main(void) {
    tartan_connection db;
    check(tartan_open("greetings.tartan", NULL, &db));
    check(tartan_execute(db, "CREATE TABLE IF NOT EXISTS greetings(id INTEGER PRIMARY KEY, text TEXT)", NULL));

    const char *greeting = "Hello from C 👋";
    tartan_statement insert;
    check(tartan_prepare(db, "INSERT INTO greetings(text) VALUES (?)", &insert));
    check(tartan_bind_text(insert, 1, greeting, strlen(greeting)));
    check(tartan_run(insert, NULL));

    tartan_statement query;
    check(tartan_prepare(db, "SELECT id, text FROM greetings", &query));
    while (check(tartan_step(query)) == TARTAN_ROW) {
        int64_t id;
        const char *text;
        check(tartan_column_integer(query, 0, &id));
        check(tartan_column_text(query, 1, &text, NULL));
        printf("%" PRId64 " %s\n", id, text);
    }
    return check(tartan_close(db));
}
