/**
 * What a program implements to give a {@code Connection} tables, window functions and tokenizers of its own. None of these may use
 * the connection that calls it, and whatever they throw fails the statement. They may be called on one of the engine's threads, but
 * never on two at once for one connection.
 */
@NullMarked
package io.tartandb.extension;

import org.jspecify.annotations.NullMarked;
