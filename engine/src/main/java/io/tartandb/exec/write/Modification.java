package io.tartandb.exec.write;

import io.tartandb.plan.Plan;
import io.tartandb.value.Value;

/** A compiled INSERT, UPDATE or DELETE. */
public sealed interface Modification permits Insertion, Update, Deletion, VirtualWrite {
    void run(Value[] frame, Outcome outcome);

    /** The physical plan that finds its rows, and what is computed from each. */
    Plan.Branch source();
}
