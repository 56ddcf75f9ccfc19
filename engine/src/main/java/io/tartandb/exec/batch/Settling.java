package io.tartandb.exec.batch;

import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Rewriter;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.value.Value;
import java.util.List;

/** Replaces with its value each part of a scalar that is the same for all rows, and each subquery of IN with a list. */
final class Settling implements Rewriter {
    private final BatchRun run;
    private final List<Variable> row;

    /** Whether the scalars are ones that perhaps no row comes to. */
    private final boolean guarded;

    Settling(BatchRun run, List<Variable> row, boolean guarded) {
        this.run = run;
        this.row = row;
        this.guarded = guarded;
    }

    @Override
    public Scalar scalar(Scalar scalar) {
        if (scalar instanceof Scalar.Constant) {
            return scalar;
        }
        Usage usage = Usage.of(scalar);
        if (!usage.readsAny(row)) {
            return guarded && usage.hasSubquery()
                    ? run.kernels().deferred().defer(List.of(), () -> new Scalar.Constant(run.evaluate(scalar)))
                    : new Scalar.Constant(run.evaluate(scalar));
        }
        if (scalar instanceof Scalar.InQuery in) {
            List<Scalar> operands = scalars(in.operands());
            return guarded
                    ? run.kernels().deferred().defer(operands, () -> listed(in, operands))
                    : listed(in, operands);
        }
        if (scalar instanceof Scalar.Let let) {
            Settling body = new Settling(run, Lists.concat(row, List.of(let.variable())), guarded);
            return new Scalar.Let(let.variable(), scalar(let.value()), body.scalar(let.body()));
        }
        boolean branches = scalar instanceof Scalar.Case
                || scalar instanceof Scalar.Coalesce
                || scalar instanceof Scalar.And
                || scalar instanceof Scalar.Or;
        return scalar.map(branches ? new Settling(run, row, true) : this);
    }

    private Scalar listed(Scalar.InQuery in, List<Scalar> operands) {
        List<Scalar> candidates = run.candidates(in);
        return candidates.isEmpty()
                ? new Scalar.Constant(Value.of(false))
                : new Scalar.InList(operands.get(0), candidates, in.collations().get(0));
    }

    @Override
    public Plan plan(Plan plan) {
        return plan;
    }
}
