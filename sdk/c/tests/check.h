/* Each test runs in a process of its own, in an empty folder, before any JVM has started. A failed check ends it. */
#pragma once

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <tartan.h>

#define CHECK(condition) ((condition) ? (void)0 : check_failed(__FILE__, __LINE__, #condition))
#define OK(call) CHECK((call) == TARTAN_OK)
#define FAILS(call, code, text) CHECK((call) == (code) && strstr(tartan_last_error()->message, (text)))
#define RUN(test) run_test(#test, test)

/* A query that gives the numbers from 1 to a limit, in the table n(i). */
#define COUNT_TO(limit) "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < " #limit ") "

_Noreturn void check_failed(const char *file, int line, const char *condition);
void run_test(const char *name, void (*test)(void));

/* Runs the work in a forked process, and returns its status as waitpid gives it. */
int status_of(void (*work)(void));

tartan_connection open_in_memory(void);
tartan_statement prepare(tartan_connection db, const char *sql);
int64_t query_integer(tartan_connection db, const char *sql);

void run_shared_cases(void);
void run_api_tests(void);
void run_callback_tests(void);
void run_bulk_tests(void);
void run_thread_tests(void);
void run_host_tests(void);
