/* The calling thread's last error. Each function returns the primary code, for its caller to return. */
#pragma once

#include "tartan.h"

int fail_with(tartan_error error);

/* A failure of the library's own. */
__attribute__((format(printf, 2, 3))) int fail(int code, const char *format, ...);

int fail_no_memory(void);
int fail_null_argument(const char *name);
