/**
 * The population, the five transactions and the consistency conditions of the TPC-C-style suite. Clause numbers are those of
 * the TPC-C specification. It gives every engine the same SQL, and does not know which one it drives.
 */
@NullMarked
package io.tartandb.bench.suite.tpcc;

import org.jspecify.annotations.NullMarked;
