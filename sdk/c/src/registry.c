#include "registry.h"

#include "error.h"
#include "jvm.h"

#include <search.h>
#include <stdlib.h>

/* Guards the tree, the list and each statement's `users`. Never held while waiting for a statement's own lock. */
static pthread_mutex_t registry_lock = PTHREAD_MUTEX_INITIALIZER;
static void *by_handle;
static LIST_HEAD(statement_list, statement) all = LIST_HEAD_INITIALIZER(all);

static int compare_handles(const void *left, const void *right) {
    tartan_statement a = *(const tartan_statement *)left;
    tartan_statement b = *(const tartan_statement *)right;
    return (a > b) - (a < b);
}

static void destroy(statement *unused) {
    for (size_t i = 0; i < unused->parameter_count; i++) {
        if (has_bytes(&unused->parameters[i])) {
            free((void *)unused->parameters[i].as.bytes);
        }
    }
    pthread_mutex_destroy(&unused->lock);
    free(unused->parameters);
    free(unused->parameter_names);
    free(unused->description);
    free(unused->batch);
    free(unused);
}

statement *registry_add(tartan_connection connection) {
    statement *added = malloc(sizeof *added);
    if (!added) {
        return NULL;
    }
    /* This kind of lock fails, where another would hang, if a callback uses the statement that is calling it. */
    *added = (statement){
        .handle = new_handle(), .connection = connection, .users = 1, .lock = PTHREAD_ERRORCHECK_MUTEX_INITIALIZER_NP};
    pthread_mutex_lock(&added->lock);
    pthread_mutex_lock(&registry_lock);
    bool stored = tsearch(added, &by_handle, compare_handles) != NULL;
    if (stored) {
        LIST_INSERT_HEAD(&all, added, siblings);
    }
    pthread_mutex_unlock(&registry_lock);
    if (!stored) {
        added->removed = true;
        registry_release(added, TARTAN_NO_MEMORY);
        return NULL;
    }
    return added;
}

int registry_acquire(tartan_statement handle, statement **acquired) {
    int code = jvm_check_process();
    if (code != TARTAN_OK) {
        return code;
    }
    pthread_mutex_lock(&registry_lock);
    statement *const *node = tfind(&handle, &by_handle, compare_handles);
    statement *found = node ? *node : NULL;
    if (found) {
        found->users++;
    }
    pthread_mutex_unlock(&registry_lock);
    if (found && pthread_mutex_lock(&found->lock) != 0) {
        pthread_mutex_lock(&registry_lock);
        found->users--;
        pthread_mutex_unlock(&registry_lock);
        return fail(TARTAN_MISUSE, "a callback cannot use the statement that is calling it");
    }
    if (found) {
        if (!found->removed) {
            *acquired = found;
            return TARTAN_OK;
        }
        registry_release(found, TARTAN_MISUSE);
    }
    return fail(TARTAN_MISUSE, "the statement is closed, or the handle is not one");
}

int registry_release(statement *acquired, int code) {
    pthread_mutex_unlock(&acquired->lock);
    pthread_mutex_lock(&registry_lock);
    bool unused = --acquired->users == 0 && acquired->removed;
    pthread_mutex_unlock(&registry_lock);
    if (unused) {
        destroy(acquired);
    }
    return code;
}

void registry_remove(statement *acquired) {
    pthread_mutex_lock(&registry_lock);
    acquired->removed = true;
    tdelete(acquired, &by_handle, compare_handles);
    LIST_REMOVE(acquired, siblings);
    pthread_mutex_unlock(&registry_lock);
}

tartan_statement registry_any_of(tartan_connection connection) {
    pthread_mutex_lock(&registry_lock);
    const statement *next = LIST_FIRST(&all);
    while (next && next->connection != connection) {
        next = LIST_NEXT(next, siblings);
    }
    tartan_statement handle = next ? next->handle : 0;
    pthread_mutex_unlock(&registry_lock);
    return handle;
}
