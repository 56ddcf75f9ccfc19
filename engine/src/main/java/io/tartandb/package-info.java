/**
 * Tartan's Java API. Open a {@link io.tartandb.Database}, connect to it, and run SQL. Every failure is a {@link
 * io.tartandb.value.TartanException}.
 */
@NullMarked
package io.tartandb;

import org.jspecify.annotations.NullMarked;
