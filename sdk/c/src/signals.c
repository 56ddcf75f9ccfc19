#include "signals.h"

#include "tartan.h"

#include <dlfcn.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>

enum { FAULT_COUNT = 4, RETURNED_COUNT = 2 };

/* Java code raises these as it runs. The JVM passes those that are not its own to the handler that it displaced. */
static const int faults[FAULT_COUNT] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL};
static struct sigaction jvm_actions[FAULT_COUNT];
static atomic_bool jvm_actions_known;

/* The JVM takes these even with -Xrs, for sockets and for its flight recorder. The engine uses neither. */
static const int returned[RETURNED_COUNT] = {SIGPIPE, SIGUSR2};
static struct sigaction host_actions[RETURNED_COUNT];

void signals_before_jvm(void) {
    /* The JVM's threads inherit this mask, so signals sent to the process go to the host's threads. */
    sigset_t blocked;
    sigfillset(&blocked);
    for (int i = 0; i < FAULT_COUNT; i++) {
        sigdelset(&blocked, faults[i]);
    }
    pthread_sigmask(SIG_SETMASK, &blocked, NULL);
    for (int i = 0; i < RETURNED_COUNT; i++) {
        sigaction(returned[i], NULL, &host_actions[i]);
    }
}

void signals_after_jvm(void) {
    bool has_libjsig = dlsym(RTLD_DEFAULT, "JVM_begin_signal_setting") != NULL;
    if (has_libjsig) {
        return; /* It stands in for sigaction, and keeps the JVM's handlers in front of the host's. */
    }
    for (int i = 0; i < RETURNED_COUNT; i++) {
        sigaction(returned[i], &host_actions[i], NULL);
    }
    for (int i = 0; i < FAULT_COUNT; i++) {
        /* Go aborts on a signal that is handled on a goroutine's stack, as every nil dereference would be. */
        sigaction(faults[i], NULL, &jvm_actions[i]);
        jvm_actions[i].sa_flags |= SA_ONSTACK;
        sigaction(faults[i], &jvm_actions[i], NULL);
    }
    jvm_actions_known = true;
}

void tartan_restore_signal_handlers(void) {
    struct sigaction current;
    if (jvm_actions_known && sigaction(faults[0], NULL, &current) == 0 &&
        current.sa_sigaction != jvm_actions[0].sa_sigaction) {
        for (int i = 0; i < FAULT_COUNT; i++) {
            sigaction(faults[i], &jvm_actions[i], NULL);
        }
    }
}
