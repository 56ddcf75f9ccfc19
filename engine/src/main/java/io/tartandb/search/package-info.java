/**
 * The modules of CREATE VIRTUAL TABLE, each in a package of its own, and the list of them. Knows nothing of plans.
 */
@NullMarked
package io.tartandb.search;

import org.jspecify.annotations.NullMarked;
