package io.tartandb.plan.bind;

import io.tartandb.catalog.Errors;
import io.tartandb.plan.OutputColumn;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Rewriter;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Variable;
import io.tartandb.plan.Variables;
import io.tartandb.sql.Name;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** A bound query: its rows, and its columns as expressions over them. */
record BoundQuery(Plan plan, List<Output> outputs) {
    record Output(String name, Typed value, OutputColumn.Origin origin) {
        Output with(Typed other) {
            return new Output(name, other, origin);
        }

        OutputColumn toColumn() {
            return new OutputColumn(name, value.scalar(), value.affinity(), value.collationOrBinary(), origin);
        }
    }

    List<Scalar> scalars() {
        return Rewriter.each(outputs, output -> output.value.scalar());
    }

    Plan.Branch branch() {
        return new Plan.Branch(plan, scalars());
    }

    /** The same columns, read from variables of another plan. */
    BoundQuery through(Plan other, List<Variable> variables) {
        List<Output> moved = new ArrayList<>();
        for (int i = 0; i < outputs.size(); i++) {
            moved.add(outputs.get(i).with(outputs.get(i).value.withScalar(variables.get(i))));
        }
        return new BoundQuery(other, moved);
    }

    /** Computes the columns that fail a test into variables, so that using them twice does not compute them twice. */
    BoundQuery keeping(Predicate<Scalar> mayStay, Variables variables) {
        Projection projection = new Projection(variables);
        List<Output> kept = Rewriter.each(
                outputs,
                output -> mayStay.test(output.value.scalar())
                        ? output
                        : output.with(projection.add(output.name, output.value)));
        return new BoundQuery(projection.over(plan), kept);
    }

    /** Gives the columns the names listed, if any, and makes the names distinct, as those of a table must be. */
    BoundQuery named(String table, List<Name> names) {
        if (!names.isEmpty() && names.size() != outputs.size()) {
            throw Errors.invalid(
                    "table " + table + " has " + outputs.size() + " values for " + names.size() + " columns");
        }
        Set<String> taken = new HashSet<>();
        List<Output> renamed = new ArrayList<>();
        for (int i = 0; i < outputs.size(); i++) {
            String name = names.isEmpty() ? outputs.get(i).name : names.get(i).text();
            name = Ascii.equalsIgnoreCase(name, "true") || Ascii.equalsIgnoreCase(name, "false")
                    ? "column" + (i + 1)
                    : name;
            for (int suffix = 1; !taken.add(Ascii.lower(name)); suffix++) {
                name = withoutSuffix(name) + ":" + suffix;
            }
            renamed.add(new Output(name, outputs.get(i).value, outputs.get(i).origin));
        }
        return new BoundQuery(plan, renamed);
    }

    private static String withoutSuffix(String name) {
        int colon = name.lastIndexOf(':');
        return colon >= 0 && name.chars().skip(colon + 1L).allMatch(Ascii::isDigit) ? name.substring(0, colon) : name;
    }
}
