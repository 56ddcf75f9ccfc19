package io.tartandb.exec.batch.flow;

/** Says that a {@link Budget} is spent. The nearest operator that can spill catches it. */
public final class OverBudgetException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public OverBudgetException() {
        super("over the memory budget", null, false, false);
    }
}
