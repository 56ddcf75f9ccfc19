/**
 * Resolves names and settles affinities and collations, turning syntax trees into plans. Makes no choice that is a
 * matter of cost.
 */
@NullMarked
package io.tartandb.plan.bind;

import org.jspecify.annotations.NullMarked;
