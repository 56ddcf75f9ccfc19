/**
 * What CREATE VIRTUAL TABLE asks of a module: a {@link io.tartandb.virtual.VirtualTable}, which is a table source that can be
 * written and has a place in the schema.
 *
 * <p>A module keeps its data in {@linkplain io.tartandb.virtual.ShadowTable shadow tables}, which are ordinary ones. So it takes part
 * in transactions, snapshots, recovery, VACUUM and backups with no code of its own. Knows nothing of plans, or of any one module.
 */
@NullMarked
package io.tartandb.virtual;

import org.jspecify.annotations.NullMarked;
