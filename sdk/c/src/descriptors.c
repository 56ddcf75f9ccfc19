#include "descriptors.h"

#include <dirent.h>
#include <dlfcn.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

typedef jint open_function(JNIEnv *, jclass, jlong path, jint flags, jint mode);
typedef void random_access_function(JNIEnv *, jobject file, jstring path, jint mode);

static open_function *open_in_jdk;
static random_access_function *open_random_access_in_jdk;
static jfieldID descriptor_field, number_field;
static bool is_guarded;

void descriptors_reserve_standard(bool always) {
    static atomic_long last_tick;
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC_COARSE, &now);
    if (!always && now.tv_nsec == last_tick) {
        return;
    }
    last_tick = now.tv_nsec;
    struct pollfd standard[] = {{.fd = STDIN_FILENO}, {.fd = STDOUT_FILENO}, {.fd = STDERR_FILENO}};
    poll(standard, sizeof standard / sizeof *standard, 0);
    for (size_t i = 0; i < sizeof standard / sizeof *standard; i++) {
        int opened = standard[i].revents & POLLNVAL ? open("/dev/null", O_RDWR) : -1;
        if (opened > STDERR_FILENO) {
            close(opened);
        }
    }
}

static jint open_guarded(JNIEnv *env, jclass dispatcher, jlong path, jint flags, jint mode) {
    descriptors_reserve_standard(true);
    return open_in_jdk(env, dispatcher, path, flags | O_CLOEXEC, mode);
}

/* Data files are read this way, which takes no flags. */
static void open_random_access_guarded(JNIEnv *env, jobject file, jstring path, jint mode) {
    descriptors_reserve_standard(true);
    open_random_access_in_jdk(env, file, path, mode);
    if (!(*env)->ExceptionCheck(env)) {
        jobject descriptor = (*env)->GetObjectField(env, file, descriptor_field);
        fcntl((*env)->GetIntField(env, descriptor, number_field), F_SETFD, FD_CLOEXEC);
    }
}

static void *find_in_jdk(const char *library_name, const char *symbol) {
    void *library = dlopen(library_name, RTLD_LAZY | RTLD_NOLOAD);
    return library ? dlsym(library, symbol) : NULL;
}

static void guard_channels(JNIEnv *env) {
    jclass dispatcher = (*env)->FindClass(env, "sun/nio/fs/UnixNativeDispatcher"); /* This loads libnio. */
    open_in_jdk = (open_function *)find_in_jdk("libnio.so", "Java_sun_nio_fs_UnixNativeDispatcher_open0");
    JNINativeMethod method = {"open0", "(JII)I", open_guarded};
    is_guarded = dispatcher && open_in_jdk && (*env)->RegisterNatives(env, dispatcher, &method, 1) == JNI_OK;
}

static void guard_random_access(JNIEnv *env) {
    jclass file = (*env)->FindClass(env, "java/io/RandomAccessFile");
    descriptor_field = file ? (*env)->GetFieldID(env, file, "fd", "Ljava/io/FileDescriptor;") : NULL;
    jclass descriptor = descriptor_field ? (*env)->FindClass(env, "java/io/FileDescriptor") : NULL;
    number_field = descriptor ? (*env)->GetFieldID(env, descriptor, "fd", "I") : NULL;
    open_random_access_in_jdk =
        (random_access_function *)find_in_jdk("libjava.so", "Java_java_io_RandomAccessFile_open0");
    JNINativeMethod method = {"open0", "(Ljava/lang/String;I)V", open_random_access_guarded};
    if (number_field && open_random_access_in_jdk) {
        (*env)->RegisterNatives(env, file, &method, 1);
    }
}

void descriptors_guard_opening(JNIEnv *env) {
    guard_channels(env);
    (*env)->ExceptionClear(env);
    guard_random_access(env);
    (*env)->ExceptionClear(env);
}

static bool is_inherited_file(int descriptor) {
    struct stat file;
    return descriptor > STDERR_FILENO && fcntl(descriptor, F_GETFD) == 0 && fstat(descriptor, &file) == 0 &&
           S_ISREG(file.st_mode);
}

void descriptors_close_on_exec(bool (*is_ours)(const char *path)) {
    DIR *folder = is_guarded ? NULL : opendir("/proc/self/fd");
    if (!folder) {
        return;
    }
    for (const struct dirent *entry; (entry = readdir(folder)) != NULL;) {
        int descriptor = atoi(entry->d_name);
        char path[PATH_MAX];
        ssize_t length =
            is_inherited_file(descriptor) ? readlinkat(dirfd(folder), entry->d_name, path, PATH_MAX - 1) : 0;
        if (length > 0) {
            path[length] = '\0';
            if (is_ours(path)) {
                fcntl(descriptor, F_SETFD, FD_CLOEXEC);
            }
        }
    }
    closedir(folder);
}
