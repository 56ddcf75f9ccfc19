#include "bridge.h"

#include "callbacks.h"
#include "descriptors.h"
#include "error.h"
#include "jvm.h"
#include "locate.h"

#include <limits.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LOCAL_REFERENCES = 16 };

static pthread_mutex_t start_lock = PTHREAD_MUTEX_INITIALIZER;
static atomic_bool started;
static jclass bridge_class;
static jmethodID call_method;

uint64_t new_handle(void) {
    /* Far from any small number or address that might be passed by mistake. */
    static _Atomic uint64_t next = UINT64_C(0x5441) << 48;
    return next++;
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

/* A JVM that was started here has the jar on its class path. The host's own needs a class loader for it. */
static jclass load_class(JNIEnv *env, const char *jar, const char *name) {
    static jobject loader;
    if (jvm_has_jar()) {
        return (*env)->FindClass(env, name);
    }
    if (!loader) {
        jobject url = file_url(env, jar);
        jobject urls = url ? (*env)->NewObjectArray(env, 1, (*env)->GetObjectClass(env, url), url) : NULL;
        jobject created = construct(env, "java/net/URLClassLoader", "([Ljava/net/URL;)V", urls);
        loader = created ? (*env)->NewGlobalRef(env, created) : NULL;
    }
    jmethodID load = loader ? (*env)->GetMethodID(env, (*env)->GetObjectClass(env, loader), "loadClass",
                                                  "(Ljava/lang/String;)Ljava/lang/Class;")
                            : NULL;
    char dotted[64];
    snprintf(dotted, sizeof dotted, "%s", name);
    for (char *slash; (slash = strchr(dotted, '/')) != NULL;) {
        *slash = '.';
    }
    jstring text = load ? (*env)->NewStringUTF(env, dotted) : NULL;
    jclass loaded = text ? (*env)->CallObjectMethod(env, loader, load, text) : NULL;
    return (*env)->ExceptionCheck(env) ? NULL : loaded;
}

static bool load_bridge(JNIEnv *env, const char *jar) {
    jclass callbacks = load_class(env, jar, "io/tartandb/bridge/Callbacks");
    bool linked = callbacks && callbacks_link(env, callbacks);
    jclass loaded = linked ? load_class(env, jar, "io/tartandb/bridge/Bridge") : NULL;
    call_method = loaded ? (*env)->GetStaticMethodID(env, loaded, "call", "(IJJ[B)[B") : NULL;
    bridge_class = call_method ? (*env)->NewGlobalRef(env, loaded) : NULL;
    return bridge_class != NULL;
}

static int start(void) {
    char jar[PATH_MAX];
    descriptors_reserve_standard(true);
    JNIEnv *env = NULL;
    int code = locate_jar(jar);
    code = code ? code : jvm_start(jar);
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
                                                      (jlong)call.handle, (jlong)call.number, arguments);
    block *reply = NULL;
    if ((*env)->ExceptionCheck(env)) {
        (*env)->ExceptionClear(env);
    } else {
        reply = block_decode(env, array);
        (*env)->DeleteLocalRef(env, array);
    }
    (*env)->DeleteLocalRef(env, arguments);
    return reply;
}

static bool is_in_use(const char *path) {
    tartan_value argument = text_value(path);
    int64_t in_use = 0;
    bridge_call_for_integer((request){IS_IN_USE, 0, &argument, 1, 0}, &in_use);
    return in_use != 0;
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
        code = block_encode(env, call.arguments, call.argument_count, &arguments);
    }
    if (code != TARTAN_OK) {
        return code;
    }
    descriptors_reserve_standard(call.operation < DESCRIBE);
    block *answer = cross(env, call, arguments);
    if (!answer) {
        return fail(TARTAN_NO_MEMORY, "out of memory, or of stack on this thread");
    }
    if (answer->flags & BLOCK_OPENED_FILES) {
        descriptors_close_on_exec(is_in_use);
    }
    code = answer->flags & BLOCK_FAILED ? fail_as_described(answer->values) : TARTAN_OK;
    if (code == TARTAN_OK && reply) {
        *reply = answer;
    } else {
        free(answer);
    }
    return code;
}

int bridge_call_for_integer(request call, int64_t *integer) {
    block *reply = NULL;
    int code = bridge_call(call, &reply);
    if (reply && integer) {
        *integer = reply->values[0].as.integer;
    }
    free(reply);
    return code;
}

int bridge_call_for_status(request call, tartan_status *status) {
    block *reply = NULL;
    int code = bridge_call(call, &reply);
    if (reply && status) {
        *status = block_status(reply);
    }
    free(reply);
    return code;
}
