package io.tartandb.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@link Scalar#map} and {@link Plan#map} do to each direct part of a node. */
public interface Rewriter {
    Scalar scalar(Scalar scalar);

    Plan plan(Plan plan);

    default @Nullable Scalar optional(@Nullable Scalar scalar) {
        return scalar == null ? null : scalar(scalar);
    }

    /** The same list, if none of its scalars changes. */
    @SuppressWarnings("ReferenceEquality") // Comparing trees would cost more than copying them.
    default List<Scalar> scalars(List<Scalar> scalars) {
        List<Scalar> changed = null;
        for (int i = 0, count = scalars.size(); i < count; i++) {
            Scalar old = scalars.get(i);
            Scalar mapped = scalar(old);
            if (mapped != old) {
                changed = changed == null ? new ArrayList<>(scalars) : changed;
                changed.set(i, mapped);
            }
        }
        return changed == null ? scalars : changed;
    }
}
