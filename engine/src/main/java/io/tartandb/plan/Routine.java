package io.tartandb.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Statements that run for each row that another changes: a trigger, or the action of a foreign key.
 *
 * @param oldRow the variables in which they find the row as it was
 */
public record Routine(
        List<Variable> oldRow,
        List<Variable> newRow,
        @Nullable Scalar condition,
        List<StatementPlan> steps) {}
