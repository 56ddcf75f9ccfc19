package io.tartandb.exec.batch;

import io.tartandb.exec.batch.key.KeySet;
import io.tartandb.plan.Variable;

/** Says that rows are of no use unless a variable's value is in a set. Whoever can, drops them early. */
record Reduction(Variable variable, KeySet keys) {}
