package io.tartandb.function.loop;

import io.tartandb.column.Vector;
import io.tartandb.column.VectorBuilder;
import io.tartandb.function.CallSite;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.ScalarFunction.Body;
import io.tartandb.function.ScalarKernel;
import io.tartandb.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A loop that computes the plain rows itself, and calls the function's body for each of the others.
 *
 * <p>A row with a NULL goes to the body too, which so keeps the one rule for NULL. That makes no object where the other
 * arguments are constants.
 */
public abstract class RowLoop implements ScalarKernel.Loop {
    protected final VectorBuilder results = new VectorBuilder();

    private final Body body;
    private final @Nullable Value[] constants;
    private final Value[] values;
    private int rowsByBody;

    protected RowLoop(ScalarFunction function, CallSite site, @Nullable Value[] constants) {
        this.body = function.factory().apply(site);
        this.constants = constants;
        this.values = new Value[constants.length];
    }

    /** Adds a row's result to {@link #results}, or adds nothing and returns false to leave the row to the body. */
    protected abstract boolean add(Vector[] arguments, int row);

    /** Whether {@link #add} is also given the rows that have a NULL. */
    protected boolean takesNulls() {
        return false;
    }

    @Override
    public @Nullable Vector apply(Vector[] arguments, int count) {
        boolean checksNulls = false;
        for (Vector argument : arguments) {
            if (argument.kind() == Vector.Kind.VALUE) {
                return null;
            }
            checksNulls |= argument.hasNulls() && !takesNulls();
        }
        results.clear();
        rowsByBody = 0;
        for (int row = 0; row < count; row++) {
            if ((checksNulls && hasNull(arguments, row)) || !add(arguments, row)) {
                addByBody(arguments, row);
            }
        }
        return results.vector();
    }

    /** How many rows of the last batch were left to the body. */
    public final int rowsByBody() {
        return rowsByBody;
    }

    private void addByBody(Vector[] arguments, int row) {
        for (int i = 0; i < values.length; i++) {
            Value constant = constants[i];
            values[i] = constant != null ? constant : arguments[i].get(row);
        }
        results.add(body.apply(values));
        rowsByBody++;
    }

    static boolean hasNull(Vector[] arguments, int row) {
        for (Vector argument : arguments) {
            if (argument.hasNulls() && argument.nulls()[row] != 0) {
                return true;
            }
        }
        return false;
    }

    /** The constants with NULL in the place of one argument, or null if any other is not constant or is NULL. */
    public static Value @Nullable [] constantsBut(int position, @Nullable Value[] constants) {
        Value[] settings = new Value[constants.length];
        for (int i = 0; i < settings.length; i++) {
            Value constant = constants[i];
            settings[i] = constant == null || i == position ? Value.NULL : constant;
            if (i != position && settings[i].isNull()) {
                return null;
            }
        }
        return settings;
    }
}
