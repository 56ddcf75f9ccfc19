package io.tartandb.exec;

import io.tartandb.plan.Plan;
import java.util.BitSet;

/** Chooses and makes the operator for a node of a plan. */
public interface OperatorFactory {
    /** {@code needed} holds the slots that are read above the node; the operator need set no others. */
    Operator create(Plan plan, BitSet needed, PlanCompiler compiler);
}
