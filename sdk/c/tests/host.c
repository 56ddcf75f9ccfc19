/* How the JVM is found, and that it leaves its host's signals, stack and locale alone. */
#include "check.h"

#include <dlfcn.h>
#include <jni.h>
#include <limits.h>
#include <locale.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static tartan_connection db;
static tartan_statement statement;
static volatile sig_atomic_t last_signal;

static const char *in_java_home(const char *name) {
    static char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/%s", getenv("JAVA_HOME"), name);
    return path;
}

static void finds_the_jvm_by_setting_first(void) {
    const char *java_home = in_java_home(".");
    setenv("JAVA_HOME", "absent", 1);
    FAILS(tartan_open(":memory:", NULL, &db), TARTAN_CANNOT_OPEN, "no JVM found in JAVA_HOME (absent)");
    setenv("TARTAN_JAVA_HOME", java_home, 1);
    open_in_memory();
}

static void finds_the_jvm_on_the_path_last(void) {
    const char *java = in_java_home("bin/java");
    unsetenv("JAVA_HOME");
    setenv("PATH", "absent:.", 1);
    FAILS(tartan_open(":memory:", NULL, &db), TARTAN_CANNOT_OPEN, "Tartan needs Java 17 or later");
    CHECK(symlink(java, "java") == 0);
    open_in_memory();
}

static void reports_a_bad_jvm_option(void) {
    setenv("TARTAN_JAVA_OPTS", "-Xmx64m -Xunheard-of", 1);
    CHECK(freopen("errors", "w", stderr));
    FAILS(tartan_open(":memory:", NULL, &db), TARTAN_CANNOT_OPEN, "TARTAN_JAVA_OPTS");
    FAILS(tartan_open(":memory:", NULL, &db), TARTAN_CANNOT_OPEN, "TARTAN_JAVA_OPTS");
}

static void survives_a_full_heap(void) {
    setenv("TARTAN_JAVA_OPTS", "-Xmx32m", 1);
    db = open_in_memory();
    CHECK(tartan_step(prepare(db, "SELECT randomblob(100000000)")) == TARTAN_NO_MEMORY);
    CHECK(query_integer(db, "SELECT 1") == 1);
}

static void joins_the_jvm_of_its_host(void) {
    void *library = dlopen(in_java_home("lib/server/libjvm.so"), RTLD_NOW);
    jint (*create)(JavaVM **, void **, void *) = dlsym(library, "JNI_CreateJavaVM");
    JavaVM *jvm;
    void *env;
    CHECK(create(&jvm, &env, &(JavaVMInitArgs){.version = JNI_VERSION_10}) == JNI_OK);
    CHECK(query_integer(open_in_memory(), "SELECT 7") == 7);
}

static void note_signal(int number) {
    last_signal = number;
}

static void leaves_the_host_its_signals(void) {
    const int signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE, SIGUSR2};
    const size_t count = sizeof signals / sizeof *signals;
    for (size_t i = 0; i < count; i++) {
        sigaction(signals[i], &(struct sigaction){.sa_handler = note_signal}, NULL);
    }
    open_in_memory();
    for (size_t i = 0; i < count; i++) {
        raise(signals[i]);
        CHECK(last_signal == signals[i]);
    }
}

static void handles_faults_on_the_signal_stack_and_can_take_them_back(void) {
    open_in_memory();
    struct sigaction jvm_action;
    struct sigaction restored;
    sigaction(SIGSEGV, &(struct sigaction){.sa_handler = SIG_DFL}, &jvm_action);
    CHECK(jvm_action.sa_flags & SA_ONSTACK);
    tartan_restore_signal_handlers();
    sigaction(SIGSEGV, NULL, &restored);
    CHECK(restored.sa_sigaction == jvm_action.sa_sigaction && restored.sa_flags == jvm_action.sa_flags);
}

static size_t use_stack(size_t kib) {
    volatile char frame[1024] = {1};
    return kib == 0 ? 0 : use_stack(kib - 1) + frame[0];
}

static void leaves_the_host_its_stack(void) {
    struct rlimit limit;
    getrlimit(RLIMIT_STACK, &limit);
    size_t kib = (limit.rlim_cur < (64 << 20) ? limit.rlim_cur : (64 << 20)) / 1024 * 3 / 4;
    open_in_memory();
    CHECK(use_stack(kib) == kib);
}

static void leaves_the_host_its_locale(void) {
    setenv("LC_ALL", "C.UTF-8", 1);
    open_in_memory();
    CHECK(strcmp(setlocale(LC_ALL, NULL), "C") == 0);
}

static void leaves_a_blocked_signal_pending(void) {
    sigset_t blocked;
    sigemptyset(&blocked);
    sigaddset(&blocked, SIGUSR2);
    sigprocmask(SIG_BLOCK, &blocked, NULL);
    open_in_memory();
    kill(getpid(), SIGUSR2);
    CHECK(sigwaitinfo(&blocked, NULL) == SIGUSR2);
}

static void keeps_its_files_from_stderr_and_from_children(void) {
    open_in_memory();
    for (int descriptor = 0; descriptor <= STDERR_FILENO; descriptor++) {
        close(descriptor);
    }
    OK(tartan_open("a.tartan", NULL, &db));
    OK(tartan_execute(db, "CREATE TABLE t AS SELECT 1; ATTACH 'b.tartan' AS b; CREATE TABLE b.t(a)", NULL));
    CHECK(system("! ls -l /proc/self/fd/ | grep -q '[.]tartan'") == 0);
}

static void use_after_fork(void) {
    FAILS(tartan_execute(db, "SELECT 1", NULL), TARTAN_MISUSE, "forked");
    FAILS(tartan_step(statement), TARTAN_MISUSE, "forked");
    FAILS(tartan_prepare(db, "SELECT 1", &statement), TARTAN_MISUSE, "forked");
    FAILS(tartan_close(db), TARTAN_MISUSE, "forked");
    FAILS(tartan_open(":memory:", NULL, &db), TARTAN_MISUSE, "forked");
}

static void refuses_a_forked_child(void) {
    db = open_in_memory();
    statement = prepare(db, "SELECT 1");
    CHECK(status_of(use_after_fork) == 0);
    CHECK(tartan_step(statement) == TARTAN_ROW);
}

void run_host_tests(void) {
    unsetenv("TARTAN_JAVA_HOME");
    RUN(finds_the_jvm_by_setting_first);
    RUN(finds_the_jvm_on_the_path_last);
    RUN(reports_a_bad_jvm_option);
    RUN(survives_a_full_heap);
    RUN(joins_the_jvm_of_its_host);
    RUN(leaves_the_host_its_signals);
    RUN(handles_faults_on_the_signal_stack_and_can_take_them_back);
    RUN(leaves_the_host_its_stack);
    RUN(leaves_the_host_its_locale);
    RUN(leaves_a_blocked_signal_pending);
    RUN(keeps_its_files_from_stderr_and_from_children);
    RUN(refuses_a_forked_child);
}
