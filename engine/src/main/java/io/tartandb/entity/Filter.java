package io.tartandb.entity;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A condition on one field of an entity. Its values must have the field's type. */
public final class Filter {
    /** What the filter asks of a field's column. */
    record Term(String operator, @Nullable Object value) {}

    private final String field;
    private final List<Term> terms;

    private Filter(String field, List<Term> terms) {
        this.field = field;
        this.terms = terms;
    }

    /** The field equals a value. Null equals null. */
    public static Filter equal(String field, @Nullable Object value) {
        return new Filter(field, List.of(new Term("IS", value)));
    }

    /** The field is at least {@code from} and less than {@code until}. A null end is open. A null field never matches. */
    public static Filter range(String field, @Nullable Object from, @Nullable Object until) {
        List<Term> terms = new ArrayList<>();
        terms.add(new Term(from == null ? "IS NOT" : ">=", from));
        if (until != null) {
            terms.add(new Term("<", until));
        }
        return new Filter(field, terms);
    }

    /** A text field starts with exactly these characters. */
    public static Filter prefix(String field, String start) {
        return range(field, start, firstAfter(start));
    }

    /** The least text that sorts after all those with a prefix, or null if there is none. */
    private static @Nullable String firstAfter(String prefix) {
        int[] points = prefix.codePoints().toArray();
        for (int last = points.length - 1; last >= 0; last--) {
            if (points[last] < Character.MAX_CODE_POINT) {
                points[last] =
                        points[last] == Character.MIN_SURROGATE - 1 ? Character.MAX_SURROGATE + 1 : points[last] + 1;
                return new String(points, 0, last + 1);
            }
        }
        return null;
    }

    String field() {
        return field;
    }

    List<Term> terms() {
        return terms;
    }
}
