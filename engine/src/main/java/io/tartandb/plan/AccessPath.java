package io.tartandb.plan;

import io.tartandb.table.index.registry.IndexMethods;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A way to find rows of a table. */
public sealed interface AccessPath {
    AccessPath map(Rewriter rewriter);

    /** Whether it may leave out rows of the table. */
    boolean narrows();

    /** The walks that it is made of. */
    List<Seek> seeks();

    /**
     * A walk over part of an index, or of the table itself if {@code index} is null, whose one term is then the rowid.
     * The first terms each equal one of some values, and the next lies between the bounds.
     *
     * @param prefix in the place of bounds: what the next term starts with, unless it is a blob
     */
    record Seek(
            Plan.@Nullable BoundIndex index,
            List<Choices> equalities,
            @Nullable Bound low,
            @Nullable Bound high,
            @Nullable Prefix prefix,
            boolean reverse)
            implements AccessPath {
        public static final Seek WHOLE_TABLE = new Seek(null, List.of(), null, null, null, false);

        /** Whether the tree holds a term in descending order. The term after an index's last is the rowid. */
        public boolean isDescending(int term) {
            return index != null
                    && term < index.terms().size()
                    && index.index().terms().get(term).descending();
        }

        public Collation collation(int term) {
            return index != null && term < index.terms().size()
                    ? index.index().terms().get(term).collation()
                    : Collation.BINARY;
        }

        /** Whether it goes by a digest of the terms, and so may also find rows that it does not name. */
        public boolean isByDigest() {
            return index != null && !IndexMethods.keyed(index.index()).isOrdered();
        }

        /** Whether it passes every entry of its tree. */
        public boolean isFullScan() {
            return equalities.isEmpty() && low == null && high == null && prefix == null;
        }

        @Override
        public List<Seek> seeks() {
            return List.of(this);
        }

        @Override
        public boolean narrows() {
            return !isFullScan() || (index != null && !index.conditions().isEmpty());
        }

        @Override
        public Seek map(Rewriter rewriter) {
            List<Choices> mapped = new ArrayList<>(equalities.size());
            for (int i = 0; i < equalities.size(); i++) {
                mapped.add(equalities.get(i).map(rewriter));
            }
            return new Seek(
                    index,
                    mapped,
                    low == null ? null : low.map(rewriter),
                    high == null ? null : high.map(rewriter),
                    prefix == null ? null : new Prefix(rewriter.scalar(prefix.text), prefix.anyCase),
                    reverse);
        }
    }

    /** The rows that any, or all, of several seeks find, in rowid order. An intersection may give a few more. */
    record Combination(List<Seek> seeks, boolean intersect) implements AccessPath {
        @Override
        public boolean narrows() {
            return true;
        }

        @Override
        public AccessPath map(Rewriter rewriter) {
            return new Combination(Lists.map(seeks, seek -> seek.map(rewriter)), intersect);
        }
    }

    /**
     * A loose index scan. Once a row has met the access's conditions and those in {@code after}, it leaps over the other entries
     * that have the same first terms.
     */
    record Skipping(Seek seek, int terms, List<Scalar> after) implements AccessPath {
        @Override
        public List<Seek> seeks() {
            return List.of(seek);
        }

        @Override
        public boolean narrows() {
            return true;
        }

        @Override
        public AccessPath map(Rewriter rewriter) {
            return new Skipping(seek.map(rewriter), terms, rewriter.scalars(after));
        }
    }

    /** The values that a term may equal: those of the scalars, for each row of the plan if there is one. */
    record Choices(Kind kind, List<Scalar> values, @Nullable Plan plan) {
        public static final Choices ANY = new Choices(Kind.ANY, List.of(), null);

        public enum Kind {
            EQUAL,
            /** NULL equals NULL. */
            IS,
            /** The one value comes from the same row of the same plan as that of the term before. */
            SAME_ROW,
            /** Each value that the index has, which makes a skip scan. Only its first terms can be of this kind. */
            ANY
        }

        public boolean isSingle() {
            return plan == null && values.size() == 1 && kind != Kind.SAME_ROW;
        }

        public boolean nullMatches() {
            return kind == Kind.IS || kind == Kind.ANY;
        }

        Choices map(Rewriter rewriter) {
            return new Choices(kind, rewriter.scalars(values), plan == null ? null : rewriter.plan(plan));
        }
    }

    /** {@code next} is a bound on the following term, for the entries that equal this one's value, at the same end of the range. */
    record Bound(Scalar value, boolean inclusive, @Nullable Bound next) {
        /** Every value but NULL is at least this. */
        public static final Bound NOT_NULL =
                new Bound(new Scalar.Constant(Value.of(Double.NEGATIVE_INFINITY)), true, null);

        Bound map(Rewriter rewriter) {
            return new Bound(rewriter.scalar(value), inclusive, next == null ? null : next.map(rewriter));
        }
    }

    /** {@code anyCase} is whether each ASCII letter of the text may be in either case, in an index that tells them apart. */
    record Prefix(Scalar text, boolean anyCase) {}
}
