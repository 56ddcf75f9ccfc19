/**
 * Races Tartan against its peers. A {@code Suite} is data: tables and workloads. {@link io.tartandb.bench.Main} starts
 * a {@code Contestant} JVM for each {@code Engine}, the {@code Stopwatch} there times each workload by one rule, and
 * the {@code Report} checks that the answers agree. Everything goes through JDBC.
 */
@NullMarked
package io.tartandb.bench;

import org.jspecify.annotations.NullMarked;
