package io.tartandb.exec.batch;

/** Takes the batches of one thread, none of them empty. */
interface Sink {
    void accept(Batch batch);
}
