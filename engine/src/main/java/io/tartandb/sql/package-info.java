/**
 * SQL text to syntax trees. Knows no catalog: names stay names until they are bound.
 */
@NullMarked
package io.tartandb.sql;

import org.jspecify.annotations.NullMarked;
