/* The way back from Java to the host's callbacks. */
#pragma once

#include <jni.h>
#include <stdbool.h>

/* Gives Callbacks.java its native method. */
bool callbacks_link(JNIEnv *env, jclass callbacks);
