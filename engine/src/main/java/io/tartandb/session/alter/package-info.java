/**
 * ALTER TABLE. The catalog holds definitions as text, so each form edits that text, and then binds the result to see
 * that it still makes sense.
 */
@NullMarked
package io.tartandb.session.alter;

import org.jspecify.annotations.NullMarked;
