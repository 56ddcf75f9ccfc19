/*
 * Lets Ctrl-C stop a statement. Python's handler only notes the signal, for the main thread to act on when it is back.
 * A handler of ours around every call would cost two system calls each. So a thread watches for a call that lasts, and
 * only then puts one in front of Python's. A program that handles SIGINT in its own way is left alone.
 */
#include "native.h"

#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>

enum { TICK_MICROSECONDS = 10000 };

static unsigned long main_thread;
static sem_t alarm_clock;
static atomic_bool asleep = true;
static atomic_ulong calls;
static _Atomic tartan_connection watched;
static atomic_bool signalled;

/* Guarded by the GIL. */
static bool has_watcher;
static int depth;
static bool armed;
static struct sigaction python_action;

static void on_signal(int number) {
    python_action.sa_handler(number);
    signalled = true;
}

static bool raises_keyboard_interrupt(void) {
    PyObject *module = PyImport_ImportModule("_signal");
    PyObject *handler = module ? PyObject_CallMethod(module, "getsignal", "i", SIGINT) : NULL;
    PyObject *usual = handler ? PyObject_GetAttrString(module, "default_int_handler") : NULL;
    bool raises = usual && handler == usual;
    PyErr_Clear();
    Py_XDECREF(usual);
    Py_XDECREF(handler);
    Py_XDECREF(module);
    return raises;
}

static void arm(unsigned long call) {
    PyGILState_STATE lock = PyGILState_Ensure();
    if (raises_keyboard_interrupt() && watched && calls == call && !armed &&
        sigaction(SIGINT, NULL, &python_action) == 0 && !(python_action.sa_flags & SA_SIGINFO) &&
        python_action.sa_handler != SIG_DFL && python_action.sa_handler != SIG_IGN) {
        struct sigaction ours = python_action;
        ours.sa_handler = on_signal;
        armed = sigaction(SIGINT, &ours, NULL) == 0;
    }
    PyGILState_Release(lock);
}

static void *watch(void *Py_UNUSED(argument)) {
    for (unsigned long armed_for = 0;;) {
        unsigned long call = calls;
        usleep(TICK_MICROSECONDS);
        tartan_connection connection = watched;
        if (calls != call) {
            continue;
        }
        if (!connection) {
            asleep = true;
            if (calls == call) {
                sem_wait(&alarm_clock);
            }
        } else if (armed_for != call) {
            arm(armed_for = call);
        } else if (signalled) {
            tartan_interrupt(connection);
        }
    }
    return NULL;
}

/* The watcher takes none of the process's signals, but for the faults that the JVM needs. */
static bool start_watcher(void) {
    sigset_t blocked, before;
    sigfillset(&blocked);
    const int faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL};
    for (size_t i = 0; i < sizeof faults / sizeof *faults; i++) {
        sigdelset(&blocked, faults[i]);
    }
    pthread_sigmask(SIG_SETMASK, &blocked, &before);
    pthread_t thread;
    bool started = pthread_create(&thread, NULL, watch, NULL) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return started && pthread_detach(thread) == 0;
}

bool interrupts_start(void) {
    PyObject *threading = PyImport_ImportModule("threading");
    PyObject *thread = threading ? PyObject_CallMethod(threading, "main_thread", NULL) : NULL;
    PyObject *identity = thread ? PyObject_GetAttrString(thread, "ident") : NULL;
    main_thread = identity ? PyLong_AsUnsignedLong(identity) : 0;
    Py_XDECREF(identity);
    Py_XDECREF(thread);
    Py_XDECREF(threading);
    sem_init(&alarm_clock, 0, 0);
    return !PyErr_Occurred();
}

void interrupts_watch(tartan_connection connection) {
    if (PyThread_get_thread_ident() != main_thread || depth++ > 0 || !connection || !Py_IsInitialized()) {
        return;
    }
    watched = connection;
    calls++;
    if (asleep) {
        asleep = false;
        has_watcher = has_watcher || start_watcher();
        sem_post(&alarm_clock);
    }
}

void interrupts_unwatch(void) {
    if (PyThread_get_thread_ident() != main_thread || --depth > 0) {
        return;
    }
    watched = 0;
    if (armed) {
        struct sigaction current;
        if (sigaction(SIGINT, NULL, &current) == 0 && current.sa_handler == on_signal) {
            sigaction(SIGINT, &python_action, NULL);
        }
        armed = false;
        signalled = false;
    }
}
