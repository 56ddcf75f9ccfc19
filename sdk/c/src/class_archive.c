/*
 * A class-data archive fits only the JVM and the jar that made it, so it is made on the user's machine and named by a
 * hash of both. A JVM writes one only as it shuts down, which ours never does, so the first process to miss it leaves a
 * `java` running Rehearsal in the background. A claim file keeps others from doing the same, and the archive gets its
 * name only once it is whole and on disk. Any failure leaves the JVM to start without one.
 */
#include "class_archive.h"

#include <fcntl.h>
#include <inttypes.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { RETRY_SECONDS = 24 * 60 * 60, RETRY_KILLED_SECONDS = 10 * 60, LAUNCH_STACK_BYTES = 256 << 10 };

/* Takes `java`, the jar, the cache and the archive's name. It keeps the eight newest, and a claim that has failed. */
static const char MAKE_ARCHIVE[] =
    "cd \"$3\" && umask 077 && rm -rf \"$4.work\" && mkdir \"$4.work\" || exit\n"
    "nice \"$1\" -XX:-UsePerfData -XX:TieredStopAtLevel=1 -XX:ArchiveClassesAtExit=\"$4.work/$$\" -cp \"$2\" "
    "io.tartandb.bridge.Rehearsal \"$4.work/db\" && sync \"$4.work/$$\" && mv -f \"$4.work/$$\" \"$4\" && "
    "rm -f \"$4.claim\"\n"
    "rm -rf \"$4.work\"\n"
    "ls -t | grep -x 'tartan-[0-9a-f]*[.]jsa' | tail -n +9 | xargs rm -f\n";

static bool join(char *path, const char *first, const char *second) {
    return snprintf(path, PATH_MAX, "%s%s", first, second) < PATH_MAX;
}

/* An archive is code, so nobody else may have been able to write it. */
static bool is_private(const char *path) {
    struct stat file;
    return stat(path, &file) == 0 && file.st_uid == geteuid() && !(file.st_mode & (S_IWGRP | S_IWOTH));
}

/* Nor may anyone else be able to put another folder in its place. The path has no links in it. */
static bool has_safe_parents(const char *folder) {
    char path[PATH_MAX];
    bool safe = join(path, folder, "");
    for (char *slash; safe && (slash = strrchr(path, '/')) != NULL;) {
        *slash = '\0';
        struct stat parent;
        safe = stat(*path ? path : "/", &parent) == 0 && (parent.st_uid == geteuid() || parent.st_uid == 0) &&
               (parent.st_mode & S_ISVTX || !(parent.st_mode & (S_IWGRP | S_IWOTH)));
    }
    return safe;
}

static bool find_cache(char *resolved) {
    char folder[PATH_MAX];
    const char *setting = secure_getenv("TARTAN_CACHE_DIR");
    const char *caches = secure_getenv("XDG_CACHE_HOME");
    const char *home = secure_getenv("HOME");
    char parent[PATH_MAX];
    bool named = false;
    if (setting) {
        named = *setting == '/' && join(folder, setting, "");
    } else if (caches && *caches == '/') {
        named = join(folder, caches, "/tartan");
    } else if (home && *home == '/' && is_private(home) && join(parent, home, "/.cache")) {
        mkdir(parent, S_IRWXU);
        named = join(folder, parent, "/tartan");
    }
    if (named) {
        mkdir(folder, S_IRWXU);
    }
    return named && realpath(folder, resolved) && is_private(resolved) && has_safe_parents(resolved);
}

/* FNV-1a, over what changes when a file is moved or replaced. */
static uint64_t hash_file(uint64_t hash, const char *path) {
    struct stat file = {0};
    stat(path, &file);
    char identity[PATH_MAX + 64];
    snprintf(identity, sizeof identity, "%s %jd %jd", path, (intmax_t)file.st_size, (intmax_t)file.st_mtime);
    for (const char *next = identity; *next; next++) {
        hash = (hash ^ (uint8_t)*next) * UINT64_C(1099511628211);
    }
    return hash;
}

static bool claim(const char *archive) {
    char path[PATH_MAX], work[PATH_MAX];
    struct stat earlier;
    if (!join(path, archive, ".claim") || !join(work, archive, ".work")) {
        return false;
    }
    /* A script that fails clears its folder away, and one that is killed does not. */
    int wait_seconds = access(work, F_OK) == 0 ? RETRY_KILLED_SECONDS : RETRY_SECONDS;
    if (stat(path, &earlier) == 0 && time(NULL) - earlier.st_mtime > wait_seconds) {
        unlink(path);
    }
    return mknod(path, S_IFREG | S_IRUSR | S_IWUSR, 0) == 0;
}

/* Runs in a process that shares the host's memory, but has descriptors of its own. The script gets none of them. */
static int launch(void *arguments) {
    if (syscall(SYS_close_range, 0, ~0u, 0) != 0) {
        for (long descriptor = sysconf(_SC_OPEN_MAX); descriptor-- > 0;) {
            syscall(SYS_close, descriptor);
        }
    }
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++) {
        syscall(SYS_openat, AT_FDCWD, "/dev/null", O_RDWR);
    }
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGMASK);
    char *environment[] = {"PATH=/usr/bin:/bin", "LC_ALL=C.UTF-8", NULL};
    return posix_spawn(NULL, "/bin/sh", NULL, &attributes, arguments, environment);
}

/* The go-between ends at once and sends no SIGCHLD, so the host never sees a child that it did not start. */
static void run_detached(const char **arguments) {
    char *stack = malloc(LAUNCH_STACK_BYTES);
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    pid_t between = stack ? clone(launch, stack + LAUNCH_STACK_BYTES, CLONE_VM | CLONE_VFORK, arguments) : -1;
    if (between > 0) {
        waitpid(between, NULL, (int)__WCLONE);
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    free(stack);
}

bool class_archive_find(const char *libjvm, const char *jar, char path[PATH_MAX]) {
    char folder[PATH_MAX], name[32], java[PATH_MAX];
    uint64_t hash = hash_file(hash_file(UINT64_C(14695981039346656037), libjvm), jar);
    snprintf(name, sizeof name, "/tartan-%016" PRIx64 ".jsa", hash);
    /* To the JVM, a colon parts two archives. */
    if (!find_cache(folder) || strchr(folder, ':') || !join(path, folder, name)) {
        return false;
    }
    if (is_private(path)) {
        return true;
    }
    const char *last_slash = strrchr(libjvm, '/');
    int length = last_slash ? (int)(last_slash - libjvm) : 0;
    snprintf(java, sizeof java, "%.*s/../../bin/java", length, libjvm);
    /* The first process of a container would inherit the orphan. */
    if (getpid() != 1 && access(java, X_OK) == 0 && claim(path)) {
        run_detached((const char *[]){"sh", "-c", MAKE_ARCHIVE, "sh", java, jar, folder, name + 1, NULL});
    }
    return false;
}
