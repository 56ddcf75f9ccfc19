/**
 * The format of an R*Tree's nodes, and the functions that inspect it: {@code rtreenode}, {@code rtreedepth} and {@code rtreecheck}.
 * Knows nothing of how a tree is searched or changed.
 */
@NullMarked
package io.tartandb.function.rtree;

import org.jspecify.annotations.NullMarked;
