/**
 * The forms that a result can be written in. Each streams its rows to bytes, and does not know where those go.
 */
@NullMarked
package io.tartandb.cli.format;

import org.jspecify.annotations.NullMarked;
