/* A whole result by columns, for NumPy and for Arrow, with no Python object for a number. */
#include "native.h"

#include <semaphore.h>
#include <tartan_arrow.h>

enum { RECENT_TEXTS = 1024, MAX_SHARED_TEXT_BYTES = 64, BATCHES_PER_ROUND = 64, OBJECTS_BEFORE_OVERLAP = 16384 };

static const char STREAM_CAPSULE[] = "arrow_array_stream";

typedef struct {
    uint32_t hash;
    PyObject *text; /* One of the column's objects, or NULL. */
} recent_text;

typedef struct {
    PyObject *types;                  /* A bytearray of a tartan_type for each row. */
    PyObject *words;                  /* A bytearray of 8 bytes for each row: an integer or a real. */
    PyObject *objects;                /* The text or blob of each row that has one. */
    Py_ssize_t made;                  /* How many of those are not repeats. */
    recent_text recent[RECENT_TEXTS]; /* By hash, so that a text which repeats is made once. */
} column;

static uint32_t hash_of(const tartan_value *text) {
    uint32_t hash = 2166136261u; /* FNV-1a */
    for (uint32_t i = 0; i < text->size; i++) {
        hash = (hash ^ (uint8_t)text->as.bytes[i]) * 16777619u;
    }
    return hash ^ hash >> 16;
}

static bool is_same_text(PyObject *known, const tartan_value *text) {
    Py_ssize_t size;
    const char *bytes = PyUnicode_AsUTF8AndSize(known, &size);
    return bytes && size == text->size && memcmp(bytes, text->as.bytes, text->size) == 0;
}

static bool add_object(column *it, const tartan_value *value) {
    bool is_shared = value->type == TARTAN_TEXT && value->size <= MAX_SHARED_TEXT_BYTES;
    uint32_t hash = is_shared ? hash_of(value) : 0;
    recent_text *slot = &it->recent[hash % RECENT_TEXTS];
    if (is_shared && slot->text && slot->hash == hash && is_same_text(slot->text, value)) {
        return PyList_Append(it->objects, slot->text) == 0;
    }
    char malformed = false;
    PyObject *object = to_python(value, &malformed);
    if (!keep(&it->objects, object)) {
        return false;
    }
    it->made++;
    if (is_shared && !malformed) {
        *slot = (recent_text){hash, object};
    }
    return true;
}

static bool add_rows(column *it, const tartan_value *value, const tartan_batch *batch) {
    Py_ssize_t first = PyByteArray_Size(it->types);
    Py_ssize_t end = first + (Py_ssize_t)batch->row_count;
    if (PyByteArray_Resize(it->types, end) != 0 || PyByteArray_Resize(it->words, 8 * end) != 0) {
        return false;
    }
    char *types = PyByteArray_AsString(it->types);
    char *words = PyByteArray_AsString(it->words);
    for (Py_ssize_t row = first; row < end; row++, value += batch->column_count) {
        int64_t word = value->type >= TARTAN_TEXT ? 0 : value->as.integer;
        if (value->type >= TARTAN_TEXT && !add_object(it, value)) {
            return false;
        }
        types[row] = (char)value->type;
        memcpy(words + 8 * row, &word, sizeof word);
    }
    return true;
}

static bool add_batch(column *columns, const tartan_batch *batch) {
    bool was_on = pause_collector();
    bool valid = true;
    for (size_t i = 0; valid && i < batch->column_count; i++) {
        valid = add_rows(&columns[i], batch->values + i, batch);
    }
    resume_collector(was_on);
    return valid;
}

/* The list owns the objects that the columns point to. */
static PyObject *new_columns(column *columns, size_t count) {
    bool was_on = pause_collector();
    PyObject *all = PyList_New(0);
    for (column *it = columns; all && it < columns + count; it++) {
        it->types = PyByteArray_FromStringAndSize(NULL, 0);
        it->words = PyByteArray_FromStringAndSize(NULL, 0);
        it->objects = PyList_New(0);
        if (!keep(&all, Py_BuildValue("NNN", it->types, it->words, it->objects))) {
            Py_CLEAR(all);
        }
    }
    resume_collector(was_on);
    return all;
}

static int step(statement_object *self, tartan_batch *batch) {
    PyThreadState *thread = enter(self->session);
    int code = tartan_step_batch(self->handle, batch);
    leave(thread);
    return code;
}

/* Making strings takes a good part of the time, so a second thread makes one batch's while the engine reads the next.
 */
typedef struct {
    column *columns;
    tartan_batch batch; /* A copy, which the second thread frees. One without values ends that thread. */
    sem_t filled;
    sem_t emptied;
    bool failed; /* Only for want of memory. */
} handover;

static void await(sem_t *event) {
    while (sem_wait(event) != 0) {
        /* A signal has come. */
    }
}

static void *convert_batches(void *argument) {
    handover *slot = argument;
    PyGILState_STATE lock = PyGILState_Ensure();
    for (bool ended = false; !ended;) {
        PyThreadState *thread = PyEval_SaveThread();
        await(&slot->filled);
        tartan_batch batch = slot->batch;
        sem_post(&slot->emptied);
        PyEval_RestoreThread(thread);
        ended = !batch.values;
        slot->failed = slot->failed || (!ended && !add_batch(slot->columns, &batch));
        free((void *)batch.values);
    }
    PyErr_Clear();
    PyGILState_Release(lock);
    return NULL;
}

static tartan_value *copy_values(const tartan_batch *batch) {
    size_t count = batch->row_count * batch->column_count;
    size_t bytes = count * sizeof(tartan_value);
    for (size_t i = 0; i < count; i++) {
        bytes += batch->values[i].type >= TARTAN_TEXT ? batch->values[i].size : 0;
    }
    tartan_value *copy = malloc(bytes);
    char *contents = copy ? (char *)(copy + count) : NULL;
    for (size_t i = 0; copy && i < count; i++) {
        copy[i] = batch->values[i];
        if (copy[i].type >= TARTAN_TEXT) {
            copy[i].as.bytes = memcpy(contents, copy[i].as.bytes, copy[i].size);
            contents += copy[i].size;
        }
    }
    return copy;
}

static void hand_over(handover *slot, tartan_batch batch) {
    await(&slot->emptied);
    slot->batch = batch;
    sem_post(&slot->filled);
}

/* Like `step`, but first adds a round of batches to the columns. Sets `*failed` if memory has run out. */
static int step_overlapped(statement_object *self, column *columns, tartan_batch *batch, bool *failed) {
    handover slot = {.columns = columns};
    sem_init(&slot.filled, 0, 0);
    sem_init(&slot.emptied, 0, 1);
    PyThreadState *thread = enter(self->session);
    pthread_t converter;
    bool started = pthread_create(&converter, NULL, convert_batches, &slot) == 0;
    int code = tartan_step_batch(self->handle, batch);
    for (int i = 0; started && code == TARTAN_ROW && i < BATCHES_PER_ROUND; i++) {
        tartan_batch copy = *batch;
        if (!(copy.values = copy_values(batch))) {
            break;
        }
        hand_over(&slot, copy);
        code = tartan_step_batch(self->handle, batch);
    }
    if (started) {
        hand_over(&slot, (tartan_batch){0});
        pthread_join(converter, NULL);
    }
    leave(thread);
    sem_destroy(&slot.filled);
    sem_destroy(&slot.emptied);
    *failed = slot.failed;
    return code;
}

static bool has_many_objects(const column *columns, size_t count) {
    Py_ssize_t objects = 0;
    for (size_t i = 0; i < count; i++) {
        objects += columns[i].made;
    }
    return objects >= OBJECTS_BEFORE_OVERLAP;
}

PyObject *statement_columns(statement_object *self, PyObject *Py_UNUSED(unused)) {
    tartan_batch batch = {0};
    int code = step(self, &batch);
    column *columns = PyMem_Calloc(batch.column_count + 1, sizeof *columns);
    PyObject *all = columns ? new_columns(columns, batch.column_count) : PyErr_NoMemory();
    while (all && code == TARTAN_ROW) {
        if (!add_batch(columns, &batch) || PyErr_CheckSignals() != 0) {
            Py_CLEAR(all);
        }
        bool failed = false;
        if (all) {
            finish(self->session, code);
            code = has_many_objects(columns, batch.column_count) ? step_overlapped(self, columns, &batch, &failed)
                                                                 : step(self, &batch);
        }
        if (failed) {
            Py_CLEAR(all);
            PyErr_NoMemory();
        }
    }
    PyMem_Free(columns);
    if (!finish(self->session, all ? code : TARTAN_OK)) {
        Py_CLEAR(all);
    }
    return all;
}

static void free_stream(struct ArrowArrayStream *stream) {
    if (stream->release) {
        stream->release(stream);
    }
    PyMem_Free(stream);
}

static void destroy_capsule(PyObject *capsule) {
    free_stream(PyCapsule_GetPointer(capsule, STREAM_CAPSULE));
}

PyObject *statement_arrow(statement_object *self, PyObject *Py_UNUSED(unused)) {
    struct ArrowArrayStream *stream = PyMem_Calloc(1, sizeof *stream);
    if (!stream) {
        return PyErr_NoMemory();
    }
    bool valid = CALL(self->session, tartan_query_arrow(self->handle, stream));
    PyObject *capsule = valid ? PyCapsule_New(stream, STREAM_CAPSULE, destroy_capsule) : NULL;
    if (!capsule) {
        free_stream(stream);
    }
    return capsule;
}
