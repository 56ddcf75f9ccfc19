package io.tartandb.wasm.port.java.util;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.NullMarked;

/** As much of the JDK's as the engine uses. */
@NullMarked
public final class StringJoiner {
    private final String delimiter;
    private final String prefix;
    private final String suffix;
    private final List<String> parts = new ArrayList<>();

    public StringJoiner(CharSequence delimiter) {
        this(delimiter, "", "");
    }

    public StringJoiner(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
        this.delimiter = delimiter.toString();
        this.prefix = prefix.toString();
        this.suffix = suffix.toString();
    }

    public StringJoiner add(CharSequence part) {
        parts.add(part.toString());
        return this;
    }

    @Override
    public String toString() {
        return prefix + String.join(delimiter, parts) + suffix;
    }
}
