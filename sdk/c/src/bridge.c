#include "bridge.h"

#include "error.h"
#include "jvm.h"
#include "locate.h"

#include <limits.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

_Static_assert(sizeof(tartan_value) == 16 && sizeof(block) == 8, "Block.java depends on these sizes");

enum { MAX_BLOCK_BYTES = INT32_MAX - 8, LOCAL_REFERENCES = 16 };

static pthread_mutex_t start_lock = PTHREAD_MUTEX_INITIALIZER;
static atomic_bool started;
static jclass bridge_class;
static jmethodID call_method;

uint64_t new_handle(void) {
    /* Far from any small number or address that might be passed by mistake. */
    static _Atomic uint64_t next = UINT64_C(0x5441) << 48;
    return next++;
}

tartan_value text_value(const char *text) {
    return (tartan_value){TARTAN_TEXT, (uint32_t)strnlen(text, INT32_MAX), {.bytes = text}};
}

tartan_value integer_value(int64_t integer) {
    return (tartan_value){TARTAN_INTEGER, 0, {.integer = integer}};
}

/* Constructs an object from one argument. Like each step of load_bridge, it passes a failure on as NULL. */
static jobject construct(JNIEnv *env, const char *class_name, const char *signature, jobject argument) {
    jclass type = argument ? (*env)->FindClass(env, class_name) : NULL;
    jmethodID constructor = type ? (*env)->GetMethodID(env, type, "<init>", signature) : NULL;
    return constructor ? (*env)->NewObject(env, type, constructor, argument) : NULL;
}

/* A file URL with each byte escaped, which is the same in UTF-8 and in JNI's variant of it. */
static jobject file_url(JNIEnv *env, const char *path) {
    char url[sizeof "file:" + 3 * PATH_MAX] = "file:";
    char *end = url + strlen(url);
    for (const char *next = path; *next; next++) {
        end += sprintf(end, *next == '/' ? "%c" : "%%%02X", (unsigned char)*next);
    }
    return construct(env, "java/net/URL", "(Ljava/lang/String;)V", (*env)->NewStringUTF(env, url));
}

/* Uses a class loader of its own, since the JVM may be the host's and its class path fixed. */
static bool load_bridge(JNIEnv *env, const char *jar) {
    jobject url = file_url(env, jar);
    jobject urls = url ? (*env)->NewObjectArray(env, 1, (*env)->GetObjectClass(env, url), url) : NULL;
    jobject loader = construct(env, "java/net/URLClassLoader", "([Ljava/net/URL;)V", urls);
    jmethodID load = loader ? (*env)->GetMethodID(env, (*env)->GetObjectClass(env, loader), "loadClass",
                                                  "(Ljava/lang/String;)Ljava/lang/Class;")
                            : NULL;
    jstring name = load ? (*env)->NewStringUTF(env, "io.tartandb.bridge.Bridge") : NULL;
    jclass loaded = name ? (*env)->CallObjectMethod(env, loader, load, name) : NULL;
    call_method = (*env)->ExceptionCheck(env) ? NULL : (*env)->GetStaticMethodID(env, loaded, "call", "(IJ[B)[B");
    bridge_class = call_method ? (*env)->NewGlobalRef(env, loaded) : NULL;
    return bridge_class != NULL;
}

static int start(void) {
    char jar[PATH_MAX];
    JNIEnv *env = NULL;
    int code = locate_jar(jar);
    code = code ? code : jvm_start();
    code = code ? code : jvm_attach(&env);
    if (code != TARTAN_OK) {
        return code;
    }
    if ((*env)->PushLocalFrame(env, LOCAL_REFERENCES) == JNI_OK) {
        started = load_bridge(env, jar);
        (*env)->PopLocalFrame(env, NULL);
    }
    (*env)->ExceptionClear(env);
    return started ? TARTAN_OK : fail(TARTAN_CANNOT_OPEN, "cannot load %s: it needs Java 17 or later", jar);
}

int bridge_start(void) {
    int code = jvm_check_process();
    if (code == TARTAN_OK && !started) {
        pthread_mutex_lock(&start_lock);
        code = started ? TARTAN_OK : start();
        pthread_mutex_unlock(&start_lock);
    }
    return code;
}

static void put(JNIEnv *env, jbyteArray array, size_t offset, const void *bytes, size_t size) {
    (*env)->SetByteArrayRegion(env, array, (jsize)offset, (jsize)size, bytes);
}

static int encode(JNIEnv *env, const tartan_value *values, size_t count, jbyteArray *array) {
    size_t offset = sizeof(block) + count * sizeof *values;
    size_t size = offset;
    for (size_t i = 0; i < count; i++) {
        size += has_bytes(&values[i]) ? (size_t)values[i].size + 1 : 0;
    }
    if (size > MAX_BLOCK_BYTES) {
        return fail(TARTAN_TOO_BIG, "a statement or its parameters are over 2 GiB");
    }
    *array = (*env)->NewByteArray(env, (jsize)size);
    if (!*array) {
        (*env)->ExceptionClear(env);
        return fail_no_memory();
    }
    put(env, *array, 0, &(block){.count = (uint32_t)count}, sizeof(block));
    for (size_t i = 0; i < count; i++) {
        tartan_value cell = values[i];
        if (has_bytes(&cell)) {
            put(env, *array, offset, cell.as.bytes, cell.size);
            cell.as.integer = (int64_t)offset;
            offset += cell.size + 1;
        }
        put(env, *array, sizeof(block) + i * sizeof cell, &cell, sizeof cell);
    }
    return TARTAN_OK;
}

static block *decode(JNIEnv *env, jbyteArray array) {
    jsize size = (*env)->GetArrayLength(env, array);
    block *reply = malloc((size_t)size);
    if (reply) {
        (*env)->GetByteArrayRegion(env, array, 0, size, (jbyte *)reply);
        for (tartan_value *value = reply->values; value < reply->values + reply->count; value++) {
            if (has_bytes(value)) {
                value->as.bytes = (const char *)reply + value->as.integer;
            }
        }
    }
    return reply;
}

const char *block_end(const block *reply) {
    for (size_t i = reply->count; i-- > 0;) {
        if (has_bytes(&reply->values[i])) {
            return reply->values[i].as.bytes + reply->values[i].size + 1;
        }
    }
    return (const char *)(reply->values + reply->count);
}

static int fail_as_described(const tartan_value *values) {
    return fail_with((tartan_error){.extended_code = (int)values[0].as.integer,
                                    .sql_state = values[1].as.bytes,
                                    .message = values[2].as.bytes,
                                    .line = (int)values[3].as.integer,
                                    .column = (int)values[4].as.integer});
}

/* Returns NULL if memory or stack has run out. A host's thread never returns to Java, so nothing else frees these. */
static block *cross(JNIEnv *env, request call, jbyteArray arguments) {
    jbyteArray array = (*env)->CallStaticObjectMethod(env, bridge_class, call_method, (jint)call.operation,
                                                      (jlong)call.handle, arguments);
    block *reply = NULL;
    if ((*env)->ExceptionCheck(env)) {
        (*env)->ExceptionClear(env);
    } else {
        reply = decode(env, array);
        (*env)->DeleteLocalRef(env, array);
    }
    (*env)->DeleteLocalRef(env, arguments);
    return reply;
}

int bridge_call(request call, block **reply) {
    if (!started) {
        return fail(TARTAN_MISUSE, "no connection has been opened");
    }
    JNIEnv *env = NULL;
    jbyteArray arguments = NULL;
    int code = jvm_check_process();
    code = code ? code : jvm_attach(&env);
    if (code == TARTAN_OK && call.argument_count > 0) {
        code = encode(env, call.arguments, call.argument_count, &arguments);
    }
    if (code != TARTAN_OK) {
        return code;
    }
    block *answer = cross(env, call, arguments);
    if (!answer) {
        return fail(TARTAN_NO_MEMORY, "out of memory, or of stack on this thread");
    }
    code = answer->flags & BLOCK_FAILED ? fail_as_described(answer->values) : TARTAN_OK;
    if (code == TARTAN_OK && reply) {
        *reply = answer;
    } else {
        free(answer);
    }
    return code;
}

int bridge_call_for_integer(request call, size_t index, int64_t *integer) {
    block *reply = NULL;
    int code = bridge_call(call, &reply);
    if (reply && integer) {
        *integer = reply->values[index].as.integer;
    }
    free(reply);
    return code;
}
