package io.tartandb.plan;

import io.tartandb.jit.NotInlined;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Makes lists from lists. Streams would do the same, but are slow to load on the way to a first query. */
public final class Lists {
    private Lists() {}

    @NotInlined
    public static <A, B> List<B> map(List<A> items, Function<A, B> function) {
        if (items.isEmpty()) {
            return List.of();
        }
        List<B> mapped = new ArrayList<>(items.size());
        for (int i = 0; i < items.size(); i++) {
            mapped.add(function.apply(items.get(i)));
        }
        return mapped;
    }

    /** The items that pass a test. */
    @NotInlined
    public static <T> List<T> filter(List<T> items, Predicate<? super T> test) {
        List<T> passed = new ArrayList<>(items.size());
        for (int i = 0; i < items.size(); i++) {
            if (test.test(items.get(i))) {
                passed.add(items.get(i));
            }
        }
        return passed;
    }

    public static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
        List<T> both = new ArrayList<>(first.size() + second.size());
        both.addAll(first);
        both.addAll(second);
        return both;
    }
}
