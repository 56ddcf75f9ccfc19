/**
 * The modules {@code rtree} and {@code rtree_i32}: an R*-tree (Beckmann, Kriegel, Schneider and Seeger, 1990) of boxes in up to five
 * dimensions.
 *
 * <p>Its three shadow tables are SQLite's, so a file moves between the two by copying them. {@code %_node} holds the nodes by number,
 * {@code %_parent} each node's parent, and {@code %_rowid} each row's leaf and its auxiliary columns. Knows nothing of plans or pages.
 */
@NullMarked
package io.tartandb.search.rtree;

import org.jspecify.annotations.NullMarked;
