/* What the JVM does not do for the files that it opens in another program's process. */
#pragma once

#include <stdbool.h>

/*
 * Opens /dev/null as any of descriptors 0 to 2 that is closed. A database that got one would be overwritten by the
 * host's next message. Unless `always`, it looks only once in each tick of the kernel's clock, to spare a system call.
 */
void descriptors_reserve_standard(bool always);

/* Keeps the files that the test picks from the programs that the host starts. */
void descriptors_close_on_exec(bool (*is_ours)(const char *path));
