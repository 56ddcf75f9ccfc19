package io.tartandb.exec.batch.flow;

/** Stops the lanes of a pipeline, one of which needs something that only the statement's thread can compute. They then start again. */
public final class Demand extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Runnable work;

    public Demand(Runnable work) {
        super(null, null, false, false);
        this.work = work;
    }

    void meet() {
        work.run();
    }
}
