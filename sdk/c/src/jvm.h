/* The process's one JVM. It is never shut down, because another could not be started. */
#pragma once

#include <jni.h>
#include <stdbool.h>

/* Starts the JVM, or joins the one that the process has. Called by one thread at a time, until it succeeds. */
int jvm_start(const char *jar);

/* Whether the jar is on the class path. */
bool jvm_has_jar(void);

/* Attaches the calling thread if need be. It is detached when it ends. */
int jvm_attach(JNIEnv **env);

/* Fails in a forked child, where the JVM has no threads and any lock may be held forever. */
int jvm_check_process(void);
