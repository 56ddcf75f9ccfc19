package io.tartandb.plan;

import java.util.List;

/** The body of a common table that depends on no outer query. The binder counts its uses; the optimizer plans it once. */
public final class SharedTable {
    private final String name;
    private final List<Plan.Scan> scans;
    private Plan.Branch body;
    private final boolean isVolatile;
    private final boolean readsVirtualTable;
    private int uses;
    private boolean optimized;
    private double expectedRows;
    private boolean isInColumns;

    public SharedTable(String name, Plan.Branch body) {
        this.name = name;
        this.body = body;
        Usage usage = Usage.of(body.plan(), body.values());
        this.scans = usage.scans();
        this.isVolatile = usage.isVolatile();
        this.readsVirtualTable = usage.readsVirtualTable();
    }

    public String name() {
        return name;
    }

    public Plan.Branch body() {
        return body;
    }

    List<Plan.Scan> scans() {
        return scans;
    }

    boolean readsVirtualTable() {
        return readsVirtualTable;
    }

    /** Replaces the body, before it is optimized, with one that has all the rows that are read. */
    public void setBody(Plan.Branch narrower) {
        body = narrower;
    }

    public int uses() {
        return uses;
    }

    public void addUse() {
        uses++;
    }

    /** Whether the body can simply stand in the place of its one use. */
    public boolean canBeInlined() {
        return uses == 1 && !isVolatile;
    }

    public boolean isOptimized() {
        return optimized;
    }

    /** {@code inColumns} says whether batches can compute the body and its values. */
    public void setOptimized(Plan.Branch planned, double rows, boolean inColumns) {
        body = planned;
        expectedRows = rows;
        isInColumns = inColumns;
        optimized = true;
    }

    public double expectedRows() {
        return expectedRows;
    }

    public boolean isInColumns() {
        return isInColumns;
    }
}
