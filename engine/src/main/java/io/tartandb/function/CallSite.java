package io.tartandb.function;

import io.tartandb.value.rule.Collation;

/**
 * The place in a statement where a function is called.
 *
 * @param collation that of the first argument that has one
 * @param schemaBound whether the call is in an index, a CHECK or a generated column, where 'now' is an error
 */
public record CallSite(Environment environment, Collation collation, boolean schemaBound) {}
