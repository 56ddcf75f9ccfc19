/**
 * What a database's connections in this JVM are doing and have done: statistics, the slow-query log and activity.
 * Sessions report to it. It reads no page, and keeps no store or plan alive.
 */
@NullMarked
package io.tartandb.session.monitor;

import org.jspecify.annotations.NullMarked;
