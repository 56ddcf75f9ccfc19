/**
 * Runs INSERT, UPDATE and DELETE with all that they set off: constraints, conflict clauses, triggers and foreign keys.
 * The order of the steps is SQLite's. Begins and ends no transaction.
 */
@NullMarked
package io.tartandb.exec.write;

import org.jspecify.annotations.NullMarked;
