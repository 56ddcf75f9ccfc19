/* An archive of the classes that a connection loads, from which the JVM starts faster. */
#pragma once

#include <limits.h>
#include <stdbool.h>

/* Whether the user's cache has an archive of this jar for this JVM. If not, one may be made for the next process. */
bool class_archive_find(const char *libjvm, const char *jar, char path[PATH_MAX]);
