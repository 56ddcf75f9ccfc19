package io.tartandb.exec.batch.stage;

import io.tartandb.column.ColumnValues;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.exec.batch.flow.Sink;
import io.tartandb.exec.batch.kernel.Kernel;
import io.tartandb.plan.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds computed variables. */
public final class ProjectStage implements Sink {
    private final Kernel[] kernels;
    private final List<Variable> variables;
    private final @Nullable ColumnValues[] columns;
    private final Batch output = new Batch();
    private final Sink next;

    public ProjectStage(Kernel[] kernels, List<Variable> variables, int width, Sink next) {
        this.kernels = kernels;
        this.variables = variables;
        this.columns = new ColumnValues[width];
        this.next = next;
    }

    @Override
    public void accept(Batch batch) {
        for (int i = 0; i < kernels.length; i++) {
            columns[variables.get(i).slot()] = kernels[i].evaluate(batch);
        }
        output.mirror(batch);
        output.join(columns, null);
        next.accept(output);
    }
}
