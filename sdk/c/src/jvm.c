#include "jvm.h"

#include "class_archive.h"
#include "descriptors.h"
#include "error.h"
#include "locate.h"
#include "signals.h"

#include <dlfcn.h>
#include <limits.h>
#include <locale.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

enum { MAX_OPTIONS = 66, MIN_THREAD_STACK_KIB = 256, MIN_MAIN_STACK_MIB = 8, MAX_MAIN_STACK_MIB = 1024 };

typedef jint create_function(JavaVM **, void **, void *);
typedef jint find_function(JavaVM **, jsize, jsize *);

typedef struct {
    create_function *create;
    JavaVMInitArgs arguments;
    jint result;
} creation;

static JavaVM *jvm;
static bool has_jar;
static bool creation_failed;
static bool forked;

/* Set for the threads that were attached here, and not by a host that has a JVM of its own. */
static pthread_key_t attached_key;

int jvm_check_process(void) {
    return forked ? fail(TARTAN_MISUSE, "Tartan cannot be used in a process forked after its JVM started: "
                                        "open the first database after the fork, or spawn a new process")
                  : TARTAN_OK;
}

static void note_fork(void) {
    forked = true;
}

static void detach(void *attached_to) {
    JavaVM *machine = attached_to;
    if (!forked) {
        (*machine)->DetachCurrentThread(machine);
    }
}

/* The JVM puts guard pages in the main thread's stack at the depth that -Xss gives, so it must give the whole stack. */
static unsigned main_stack_mib(void) {
    struct rlimit limit;
    rlim_t mib = getrlimit(RLIMIT_STACK, &limit) == 0 ? limit.rlim_cur >> 20 : 0;
    return mib < MIN_MAIN_STACK_MIB   ? MIN_MAIN_STACK_MIB
           : mib > MAX_MAIN_STACK_MIB ? MAX_MAIN_STACK_MIB
                                      : (unsigned)mib;
}

/* Runs on a thread of its own, whose signal mask and locale are ours to change. */
static void *create_on_this_thread(void *argument) {
    creation *work = argument;
    /* The JVM encodes file names by the locale that it sees, and sets the process's from the environment. */
    char *host_locale = strdup(setlocale(LC_ALL, NULL));
    locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
    uselocale(utf8);
    signals_before_jvm();

    JavaVM *created;
    void *env;
    work->result = work->create(&created, &env, &work->arguments);
    signals_after_jvm(work->result == JNI_OK);
    if (work->result == JNI_OK) {
        descriptors_guard_opening(env);
        (*created)->DetachCurrentThread(created);
        jvm = created;
    }

    uselocale(LC_GLOBAL_LOCALE);
    if (utf8) {
        freelocale(utf8);
    }
    setlocale(LC_ALL, host_locale);
    free(host_locale);
    return NULL;
}

/* Options of the user's that deal with archives take the place of ours. */
static bool find_archive(create_function *create, const char *jar, const char *user_options, char *archive) {
    Dl_info libjvm;
    return has_jar && !strstr(user_options, "Share") && !strstr(user_options, "-Xshare") &&
           !strstr(user_options, "Archive") && dladdr((void *)create, &libjvm) &&
           class_archive_find(libjvm.dli_fname, jar, archive);
}

static int create_with(create_function *create, const char *jar, char *user_options) {
    /* A class path cannot hold a colon. An empty one would mean the current folder. */
    has_jar = !strchr(jar, ':');
    char class_path[sizeof "-Djava.class.path=" + PATH_MAX];
    snprintf(class_path, sizeof class_path, "-Djava.class.path=%s", has_jar ? jar : "/dev/null");
    char stack_option[32];
    snprintf(stack_option, sizeof stack_option, "-Xss%um", main_stack_mib());
    JavaVMOption options[MAX_OPTIONS] = {
        {.optionString = "-Xrs"}, /* Leaves SIGINT, SIGTERM, SIGHUP and SIGQUIT to the host. */
        {.optionString = stack_option},
        {.optionString = "-XX:-UsePerfData"}, /* Only a JVM that is shut down deletes the file that this makes. */
        {.optionString = "-XX:+DisplayVMOutputToStderr"},
        /* An archive that does not fit, and descriptors_guard_opening, would each print a warning. */
        {.optionString = "-Xlog:cds*=off,jni+resolve=off"},
        {.optionString = class_path},
    };
    jint count = 0;
    while (options[count].optionString) {
        count++;
    }
    char archive[PATH_MAX], archive_option[sizeof "-XX:SharedArchiveFile=" + PATH_MAX];
    if (find_archive(create, jar, user_options, archive)) {
        snprintf(archive_option, sizeof archive_option, "-XX:SharedArchiveFile=%s", archive);
        options[count++].optionString = archive_option;
    }
    char *rest;
    for (char *word = strtok_r(user_options, " \t\n", &rest); word; word = strtok_r(NULL, " \t\n", &rest)) {
        if (count == MAX_OPTIONS) {
            return fail(TARTAN_CANNOT_OPEN, "TARTAN_JAVA_OPTS has too many options");
        }
        has_jar = has_jar && !strstr(word, "-Djava.class.path=");
        options[count++].optionString = word;
    }

    creation work = {create, {.version = JNI_VERSION_10, .nOptions = count, .options = options}, JNI_ERR};
    pthread_t thread;
    if (pthread_create(&thread, NULL, create_on_this_thread, &work) != 0) {
        return fail(TARTAN_CANNOT_OPEN, "cannot start a thread for the JVM");
    }
    pthread_join(thread, NULL);
    creation_failed = work.result != JNI_OK;
    return TARTAN_OK;
}

static bool join_existing(void *library) {
    find_function *find = (find_function *)dlsym(library, "JNI_GetCreatedJavaVMs");
    JavaVM *existing;
    jsize count;
    if (find && find(&existing, 1, &count) == JNI_OK && count > 0) {
        jvm = existing;
    }
    return jvm != NULL;
}

static int load_libjvm(void **library) {
    *library = dlopen("libjvm.so", RTLD_NOW | RTLD_NOLOAD);
    if (*library) {
        return TARTAN_OK;
    }
    char path[PATH_MAX];
    int code = locate_libjvm(path);
    if (code != TARTAN_OK) {
        return code;
    }
    *library = dlopen(path, RTLD_NOW | RTLD_GLOBAL);
    return *library ? TARTAN_OK : fail(TARTAN_CANNOT_OPEN, "cannot load the JVM: %s", dlerror());
}

static int start_once(const char *jar) {
    void *library;
    int code = load_libjvm(&library);
    if (code != TARTAN_OK) {
        return code;
    }
    pthread_atfork(NULL, NULL, note_fork);
    if (join_existing(library)) {
        return TARTAN_OK;
    }
    create_function *create = (create_function *)dlsym(library, "JNI_CreateJavaVM");
    if (!create) {
        return fail(TARTAN_CANNOT_OPEN, "cannot load the JVM: %s", dlerror());
    }
    const char *setting = getenv("TARTAN_JAVA_OPTS");
    char *user_options = strdup(setting ? setting : "");
    code = user_options ? create_with(create, jar, user_options) : fail_no_memory();
    free(user_options);
    return code;
}

__attribute__((constructor)) static void create_attached_key(void) {
    pthread_key_create(&attached_key, detach);
}

bool jvm_has_jar(void) {
    return has_jar;
}

int jvm_start(const char *jar) {
    int code = jvm || creation_failed ? TARTAN_OK : start_once(jar);
    return creation_failed
               ? fail(TARTAN_CANNOT_OPEN, "the JVM did not start: check TARTAN_JAVA_OPTS, and that it is 17 or later")
               : code;
}

static bool has_enough_stack(void) {
    pthread_attr_t attributes;
    size_t bytes = SIZE_MAX;
    if (pthread_getattr_np(pthread_self(), &attributes) == 0) {
        pthread_attr_getstacksize(&attributes, &bytes);
        pthread_attr_destroy(&attributes);
    }
    return bytes >> 10 >= MIN_THREAD_STACK_KIB;
}

int jvm_attach(JNIEnv **env) {
    if ((*jvm)->GetEnv(jvm, (void **)env, JNI_VERSION_10) == JNI_OK) {
        return TARTAN_OK;
    }
    if (!has_enough_stack()) {
        return fail(TARTAN_MISUSE, "a thread needs a stack of at least %d KiB to use Tartan", MIN_THREAD_STACK_KIB);
    }
    if ((*jvm)->AttachCurrentThreadAsDaemon(jvm, (void **)env, NULL) != JNI_OK) {
        return fail(TARTAN_NO_MEMORY, "cannot attach this thread to the JVM");
    }
    pthread_setspecific(attached_key, jvm);
    return TARTAN_OK;
}
