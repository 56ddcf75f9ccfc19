/** The engine's public API as {@code lib/index.js} calls it, and the files and timers that a browser gives the engine. */
@NullMarked
package io.tartandb.wasm;

import org.jspecify.annotations.NullMarked;
