package io.tartandb.plan;

import io.tartandb.function.ScalarFunction;
import io.tartandb.jit.NotInlined;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a scalar or a plan depends on, subqueries included. */
public final class Usage implements Rewriter {
    private static final int MAX_REPEATED_SUBQUERIES = 3;
    private static final int MAX_REPEATED_NODES = 500;

    private final BitSet read = new BitSet();

    /** Null until something is defined, as it never is in most scalars. */
    private @Nullable BitSet defined;

    private @Nullable List<Plan.Scan> scans;
    private boolean isVolatile;
    private boolean readsVirtualTable;
    private int subqueryCount;
    private boolean hasParameter;
    private int nodeCount;
    private int level;
    private int height;

    private Usage() {}

    public static Usage of(Scalar scalar) {
        Usage usage = new Usage();
        usage.scalar(scalar);
        return usage;
    }

    @NotInlined
    public static Usage of(List<? extends Scalar> scalars) {
        Usage usage = new Usage();
        for (int i = 0; i < scalars.size(); i++) {
            usage.scalar(scalars.get(i));
        }
        return usage;
    }

    /** The usage of a plan together with scalars that are computed from its rows. */
    public static Usage of(Plan plan, List<? extends Scalar> results) {
        Usage usage = of(results);
        usage.plan(plan);
        return usage;
    }

    /** The slots in {@code needed}, and those that a node's own scalars read: all that its inputs must supply. */
    public static BitSet neededBy(Plan node, BitSet needed) {
        Usage usage = new Usage();
        List<Plan> inputs = node.inputs();
        node.map(new Rewriter() {
            @Override
            public Scalar scalar(Scalar scalar) {
                return usage.scalar(scalar);
            }

            @Override
            public Plan plan(Plan plan) {
                return inputs.isEmpty() ? usage.plan(plan) : plan;
            }
        });
        usage.read.or(needed);
        return usage.read;
    }

    /** The slots that one of a node's inputs must supply, if those in {@code needed} are read above the node. */
    public static BitSet neededOfInput(Plan node, int input, BitSet needed) {
        if (node instanceof Plan.Join join && input == 0) {
            return join.neededOfLeft(needed);
        }
        if (node instanceof Plan.Compound compound) {
            return of(compound.keeping(needed).branches().get(input).values()).read;
        }
        BitSet read = neededBy(node instanceof Plan.Project project ? project.keeping(needed) : node, needed);
        if (node instanceof Physical.Race race) {
            read.set(race.favourite().scan().rowid().slot());
        }
        return read;
    }

    @Override
    @NotInlined
    public Scalar scalar(Scalar scalar) {
        nodeCount++;
        height = Math.max(height, level + 1);
        if (scalar instanceof Variable variable) {
            read.set(variable.slot());
        } else if (scalar instanceof Scalar.Parameter) {
            hasParameter = true;
        } else if (!(scalar instanceof Scalar.Constant)) {
            noteOperation(scalar);
            level++;
            scalar.map(this);
            level--;
        }
        return scalar;
    }

    private void noteOperation(Scalar scalar) {
        if (scalar instanceof Scalar.Let let) {
            define(List.of(let.variable()));
        } else if (scalar instanceof Scalar.FirstRow row) {
            define(row.variables());
            subqueryCount++;
        } else if (scalar instanceof Scalar.Exists || scalar instanceof Scalar.InQuery) {
            subqueryCount++;
        } else if (scalar instanceof Scalar.Call call) {
            isVolatile |= call.function().stability() == ScalarFunction.Stability.VOLATILE;
        } else {
            isVolatile |= scalar instanceof Scalar.Raise;
        }
    }

    @Override
    public Plan plan(Plan plan) {
        nodeCount++;
        define(plan.defines());
        if (plan instanceof Plan.Scan scan) {
            scans().add(scan);
        } else if (plan instanceof Plan.Access access) {
            scans().add(access.scan());
        } else if (plan instanceof Plan.Shared shared) {
            scans().addAll(shared.table().scans());
            readsVirtualTable |= shared.table().readsVirtualTable();
        } else if (plan instanceof Plan.SourceScan scan) {
            readsVirtualTable |= scan.source().readsDatabase();
        } else if (plan instanceof Plan.SourceAccess access) {
            readsVirtualTable |= access.scan().source().readsDatabase();
        }
        plan.map(this);
        return plan;
    }

    private void define(List<Variable> variables) {
        defined = defined == null ? new BitSet() : defined;
        for (int i = variables.size() - 1; i >= 0; i--) {
            defined.set(variables.get(i).slot());
        }
    }

    /** The slots of all variables that are read. The caller may change the set. */
    public BitSet read() {
        return Scalars.copyOf(read);
    }

    /** The slots of the variables that are read but set elsewhere. The caller may change the set. */
    public BitSet free() {
        BitSet free = read();
        if (defined != null) {
            free.andNot(defined);
        }
        return free;
    }

    /** The same slots, not to be changed. */
    private BitSet freeView() {
        return defined == null ? read : free();
    }

    /** Whether it reads any variable that is set elsewhere. */
    public boolean needsAny() {
        return !freeView().isEmpty();
    }

    /** Whether any variable that is set elsewhere is among these. */
    public boolean needsAny(BitSet slots) {
        return freeView().intersects(slots);
    }

    public boolean reads(Variable variable) {
        return read.get(variable.slot());
    }

    public boolean readsAny(List<Variable> variables) {
        if (read.isEmpty()) {
            return false;
        }
        for (int i = 0; i < variables.size(); i++) {
            if (reads(variables.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** Whether every variable that is set elsewhere is among these. */
    public boolean needsOnly(BitSet slots) {
        BitSet free = freeView();
        for (int slot = free.nextSetBit(0); slot >= 0; slot = free.nextSetBit(slot + 1)) {
            if (!slots.get(slot)) {
                return false;
            }
        }
        return true;
    }

    /** Whether computing it twice from the same variables may give two results. */
    public boolean isVolatile() {
        return isVolatile;
    }

    /** Whether it has one value throughout a run of the statement. */
    public boolean isConstant() {
        return !isVolatile && !needsAny();
    }

    public boolean hasSubquery() {
        return subqueryCount > 0;
    }

    /** Whether it may stand in several alternatives of a plan: it gives the same each time, and copies of it cannot multiply far. */
    public boolean isRepeatable() {
        return !isVolatile && subqueryCount <= MAX_REPEATED_SUBQUERIES && nodeCount <= MAX_REPEATED_NODES;
    }

    public boolean hasParameter() {
        return hasParameter;
    }

    public List<Plan.Scan> scans() {
        scans = scans == null ? new ArrayList<>(2) : scans;
        return scans;
    }

    /** Whether it reads a virtual table, or another source whose rows depend on stored tables. */
    public boolean readsVirtualTable() {
        return readsVirtualTable;
    }

    public int nodeCount() {
        return nodeCount;
    }

    /** The most scalars that lie one within another. */
    public int height() {
        return height;
    }
}
