/* Where the files that the library needs are. Each function fills a buffer of PATH_MAX bytes. */
#pragma once

/* In TARTAN_JAVA_HOME, else in JAVA_HOME, else with the `java` on the PATH. */
int locate_libjvm(char *path);

/* Beside the library. */
int locate_jar(char *path);
