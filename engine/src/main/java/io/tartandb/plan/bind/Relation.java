package io.tartandb.plan.bind;

import java.util.List;
import io.tartandb.plan.Plan;
/** A bound FROM clause, or an item of one. */
record Relation(Plan plan, List<Field> fields) {}
