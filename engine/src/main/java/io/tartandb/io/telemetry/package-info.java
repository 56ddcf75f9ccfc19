/**
 * The JVM's own ways to show what a program does: its log, Flight Recorder and JMX. A runtime may lack the last two.
 * Knows nothing of databases.
 */
@NullMarked
package io.tartandb.io.telemetry;

import org.jspecify.annotations.NullMarked;
