package io.tartandb.plan.bind;

import io.tartandb.plan.Plan;
import java.util.List;

/** A bound FROM clause, or an item of one. */
record Relation(Plan plan, List<Field> fields) {}
