/**
 * The JDBC driver: a thin layer over the engine's public API that stores and reads values as sqlite-jdbc does. Each
 * {@code Jdbc} class does the work of one {@code java.sql} interface, and its abstract base classes hold the
 * overloads, fixed answers and refusals. Engine errors become {@link java.sql.SQLException}s at this edge.
 */
@NullMarked
package io.tartandb.jdbc;

import org.jspecify.annotations.NullMarked;
