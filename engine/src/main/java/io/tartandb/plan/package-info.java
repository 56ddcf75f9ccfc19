/**
 * What a statement computes, with every name resolved: scalars over numbered variables, and trees of relational
 * operators. The binder makes plans and the optimizer rewrites them. Nothing here runs one.
 */
@NullMarked
package io.tartandb.plan;

import org.jspecify.annotations.NullMarked;
