/** The Java half of libtartan. Its one caller is {@code bridge.c}, through JNI; it knows only the engine's public API. */
@NullMarked
package io.tartandb.bridge;

import org.jspecify.annotations.NullMarked;
