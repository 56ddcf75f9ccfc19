package io.tartandb.plan;

import java.util.List;

/** The rows at one end of a foreign key that match a key from the other, which is put in some variables. */
public record KeyMatch(List<Variable> key, Plan rows, Variable rowid) {}
