/* What the JVM does not do for the files that it opens in another program's process. */
#pragma once

#include <jni.h>
#include <stdbool.h>

/*
 * Opens /dev/null as any of descriptors 0 to 2 that is closed. A database that got one would be overwritten by the
 * host's next message. Unless `always`, it looks only once in each tick of the kernel's clock, to spare a system call.
 */
void descriptors_reserve_standard(bool always);

/*
 * Has each file that the engine opens from now on, on any thread, closed on exec and kept off descriptors 0 to 2. Java
 * has no option for either, so this wraps the JDK's native methods. It is only for a JVM that was started here.
 */
void descriptors_guard_opening(JNIEnv *env);

/* Where opening is not guarded, keeps the files that the test picks from the programs that the host starts. */
void descriptors_close_on_exec(bool (*is_ours)(const char *path));
