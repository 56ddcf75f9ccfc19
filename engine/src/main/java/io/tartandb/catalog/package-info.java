/**
 * Immutable descriptions of tables, indexes, views and triggers, made from the rows of the catalog. Reads no pages,
 * and evaluates no expressions beyond constants.
 */
@NullMarked
package io.tartandb.catalog;

import org.jspecify.annotations.NullMarked;
