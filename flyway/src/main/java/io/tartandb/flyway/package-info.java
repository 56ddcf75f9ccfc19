/**
 * Lets Flyway open a {@code jdbc:tartan:} URL. Given a DataSource, Flyway needs no plug-in.
 */
@NullMarked
package io.tartandb.flyway;

import org.jspecify.annotations.NullMarked;
