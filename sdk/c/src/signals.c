#include "signals.h"

#include "tartan.h"

#include <dlfcn.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>

enum { FAULT_COUNT = 4 };

/* Java code raises these as it runs. The JVM passes those that are not its own to the handler that it displaced. */
static const int faults[FAULT_COUNT] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL};
static struct sigaction jvm_actions[FAULT_COUNT];
static atomic_bool jvm_actions_known;

/* The JVM takes SIGPIPE even with -Xrs, for sockets, which the engine does not use. */
static struct sigaction host_pipe_action;

/* Names the signal by which the JVM suspends threads, and which it unblocks in them all. The default is SIGUSR2. */
static const char SUSPEND_SETTING[] = "_JAVA_SR_SIGNUM";
static bool has_set_suspend_signal;

void signals_before_jvm(void) {
    /* The JVM's threads inherit this mask, so signals sent to the process go to the host's threads. */
    sigset_t blocked;
    sigfillset(&blocked);
    for (int i = 0; i < FAULT_COUNT; i++) {
        sigdelset(&blocked, faults[i]);
    }
    pthread_sigmask(SIG_SETMASK, &blocked, NULL);
    sigaction(SIGPIPE, NULL, &host_pipe_action);
    has_set_suspend_signal = !getenv(SUSPEND_SETTING);
    char number[16];
    snprintf(number, sizeof number, "%d", SIGRTMAX - 3); /* Java's channels have SIGRTMAX - 2. */
    setenv(SUSPEND_SETTING, number, false);
}

void signals_after_jvm(bool started) {
    if (has_set_suspend_signal) {
        unsetenv(SUSPEND_SETTING);
    }
    bool has_libjsig = dlsym(RTLD_DEFAULT, "JVM_begin_signal_setting") != NULL;
    if (!started || has_libjsig) {
        return; /* libjsig stands in for sigaction, and keeps the JVM's handlers in front of the host's. */
    }
    sigaction(SIGPIPE, &host_pipe_action, NULL);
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
