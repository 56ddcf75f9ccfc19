/**
 * SQLite's rules for values, each in one place: affinity, collation, comparison and arithmetic. Every path through the
 * engine gets its meaning from here.
 */
@NullMarked
package io.tartandb.value.rule;

import org.jspecify.annotations.NullMarked;
