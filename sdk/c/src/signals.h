/* Lets the JVM and the host share the process's signals. */
#pragma once

#include <stdbool.h>

/* Both are called on the thread that creates the JVM. */
void signals_before_jvm(void);
void signals_after_jvm(bool started);
