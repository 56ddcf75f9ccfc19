package io.tartandb.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** SQL text, and the value of each {@code ?} in it. */
record Sql(String text, List<@Nullable Object> parameters) implements Serializable {
    static final Sql TRUE = of("1");

    static Sql of(String text, @Nullable Object... parameters) {
        return new Sql(text, Arrays.asList(parameters));
    }

    static Sql join(String separator, List<Sql> parts) {
        List<@Nullable Object> parameters = new ArrayList<>();
        parts.forEach(part -> parameters.addAll(part.parameters));
        return new Sql(parts.stream().map(Sql::text).collect(Collectors.joining(separator)), parameters);
    }

    Sql between(String before, String after) {
        return new Sql(before + text + after, parameters);
    }
}
