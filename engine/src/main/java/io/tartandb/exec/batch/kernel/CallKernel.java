package io.tartandb.exec.batch.kernel;

import io.tartandb.column.Vector;
import io.tartandb.column.VectorBuilder;
import io.tartandb.exec.Execution;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.function.CallSite;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.ScalarKernel;
import io.tartandb.plan.Scalar;
import io.tartandb.value.Value;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A function of its arguments' vectors: by its own loop for the batches that that takes, and otherwise by its body for each row. */
final class CallKernel implements Kernel {
    private final Kernel[] arguments;
    private final @Nullable Value[] constants;
    private final ScalarKernel.@Nullable Loop loop;
    private final ScalarFunction.Body body;
    private final Vector[] vectors;
    private final Vector[] plain;
    private final Vector[] decoded;
    private final Value[] values;
    private final VectorBuilder results = new VectorBuilder();

    CallKernel(Scalar.Call call, Kernel[] arguments, Execution execution) {
        ScalarKernel own = call.function().kernel();
        this.arguments = arguments;
        this.constants = new Value[arguments.length];
        Arrays.setAll(
                constants, i -> call.arguments().get(i) instanceof Scalar.Constant constant ? constant.value() : null);
        CallSite site = new CallSite(execution, call.collation(), call.schemaBound());
        this.loop = own == null ? null : own.newLoop(site, constants);
        this.body = call.function().factory().apply(site);
        this.vectors = new Vector[arguments.length];
        this.plain = new Vector[arguments.length];
        this.decoded = new Vector[arguments.length];
        this.values = new Value[arguments.length];
        Arrays.setAll(decoded, i -> new Vector());
    }

    @Override
    public Vector evaluate(Batch batch) {
        Kernel.evaluateAll(arguments, batch, vectors);
        Vector result = loop == null ? null : loop.apply(withPlainText(batch.size()), batch.size());
        if (result != null) {
            return result;
        }
        results.clear();
        for (int row = 0; row < batch.size(); row++) {
            results.add(apply(row));
        }
        return results.vector();
    }

    private Vector[] withPlainText(int count) {
        for (int i = 0; i < vectors.length; i++) {
            plain[i] = vectors[i].decoded(count, decoded[i]);
        }
        return plain;
    }

    private Value apply(int row) {
        for (int i = 0; i < values.length; i++) {
            Value constant = constants[i];
            values[i] = constant != null ? constant : vectors[i].get(row);
        }
        return body.apply(values);
    }
}
