/**
 * The shell. {@link io.tartandb.cli.Main} reads the options, a {@code LineSource} gives lines, {@code Shell} runs them
 * as SQL or as dot commands, and {@code Output} prints the rows. It uses only the engine's public API.
 */
@NullMarked
package io.tartandb.cli;

import org.jspecify.annotations.NullMarked;
