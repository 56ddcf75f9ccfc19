package io.tartandb.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What {@link Scalar#map} and {@link Plan#map} do to each direct part of a node. */
public interface Rewriter {
    Scalar scalar(Scalar scalar);

    Plan plan(Plan plan);

    default @Nullable Scalar optional(@Nullable Scalar scalar) {
        return scalar == null ? null : scalar(scalar);
    }

    default List<Scalar> scalars(List<Scalar> scalars) {
        return each(scalars, this::scalar);
    }

    static <A, B> List<B> each(List<A> items, Function<A, B> function) {
        if (items.isEmpty()) {
            return List.of();
        }
        List<B> mapped = new ArrayList<>(items.size());
        for (int i = 0; i < items.size(); i++) {
            mapped.add(function.apply(items.get(i)));
        }
        return mapped;
    }
}
