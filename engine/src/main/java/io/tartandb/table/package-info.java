/**
 * Databases as tables: transactions over the catalog and the rows, with each table's indexes and changelog kept in
 * step. Knows nothing of plans, and is handed any expression that it needs as a function.
 */
@NullMarked
package io.tartandb.table;

import org.jspecify.annotations.NullMarked;
