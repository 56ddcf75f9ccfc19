package io.tartandb.plan;

import io.tartandb.value.rule.Affinity;

/** A value that some operator sets and scalars read. Each is a slot of the frame that a statement runs in. */
public final class Variable implements Scalar {
    private final int slot;
    private final String name;
    private final Affinity stored;

    private final boolean mayBeJson;

    Variable(int slot, String name, Affinity stored, boolean mayBeJson) {
        this.mayBeJson = mayBeJson;
        this.slot = slot;
        this.name = name;
        this.stored = stored;
    }

    public int slot() {
        return slot;
    }

    /** An affinity that the values are known to have been given already. */
    public Affinity stored() {
        return stored;
    }

    /** Whether the values may be text that is marked as JSON. */
    public boolean mayBeJson() {
        return mayBeJson;
    }

    @Override
    public Scalar map(Rewriter rewriter) {
        return this;
    }

    @Override
    public String toString() {
        return name;
    }
}
