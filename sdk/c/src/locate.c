#include "locate.h"

#include "error.h"

#include <dlfcn.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define ADVICE "Tartan needs Java 17 or later: install it, or set TARTAN_JAVA_HOME or JAVA_HOME to its folder"

static char library_folder[PATH_MAX];

static bool join_readable(char *path, const char *folder, const char *name) {
    return snprintf(path, PATH_MAX, "%s/%s", folder, name) < PATH_MAX && access(path, R_OK) == 0;
}

static void drop_last_name(char *path) {
    char *slash = strrchr(path, '/');
    if (slash) {
        *slash = '\0';
    }
}

static bool libjvm_in(char *path, const char *java_home) {
    return join_readable(path, java_home, "lib/server/libjvm.so") ||
           join_readable(path, java_home, "lib/client/libjvm.so");
}

static bool libjvm_on_path(char *path) {
    const char *search = getenv("PATH");
    char *folders = strdup(search ? search : "");
    char *rest = folders;
    bool found = false;
    while (rest && !found) {
        char java_home[PATH_MAX];
        if (join_readable(path, strsep(&rest, ":"), "java") && realpath(path, java_home)) {
            drop_last_name(java_home);
            drop_last_name(java_home);
            found = libjvm_in(path, java_home);
        }
    }
    free(folders);
    return found;
}

int locate_libjvm(char *path) {
    static const char *const settings[] = {"TARTAN_JAVA_HOME", "JAVA_HOME"};
    for (size_t i = 0; i < sizeof settings / sizeof *settings; i++) {
        const char *java_home = getenv(settings[i]);
        if (java_home && *java_home) {
            return libjvm_in(path, java_home)
                       ? TARTAN_OK
                       : fail(TARTAN_CANNOT_OPEN, "no JVM found in %s (%s). " ADVICE, settings[i], java_home);
        }
    }
    return libjvm_on_path(path) ? TARTAN_OK : fail(TARTAN_CANNOT_OPEN, "no JVM found on the PATH. " ADVICE);
}

/* The library may have been loaded by a relative path, so this cannot wait until the host has changed folder. */
__attribute__((constructor)) static void locate_library(void) {
    Dl_info library;
    if (dladdr(library_folder, &library) && realpath(library.dli_fname, library_folder)) {
        drop_last_name(library_folder);
    }
}

int locate_jar(char *path) {
    return join_readable(path, library_folder, "libtartan.jar")
               ? TARTAN_OK
               : fail(TARTAN_CANNOT_OPEN, "libtartan.jar is missing: it belongs beside libtartan.so, in %s",
                      library_folder);
}
