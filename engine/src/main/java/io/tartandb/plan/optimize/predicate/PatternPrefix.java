package io.tartandb.plan.optimize.predicate;

import io.tartandb.function.Trait;
import io.tartandb.function.scalar.PatternFunctions;
import io.tartandb.plan.AccessPath;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Usage;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.rule.Collation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a LIKE or GLOB says of a column: that its text starts in a certain way.
 *
 * @param collation that under which the matching texts lie together
 * @param prefix computes that start, which is NULL if nothing can match
 */
public record PatternPrefix(Scalar condition, Scalar column, Collation collation, Scalar prefix) {
    /** Those of patterns that are known before the scan starts. */
    public static List<PatternPrefix> allOf(List<Scalar> conditions, Plan.Scan scan, boolean caseSensitiveLike) {
        List<PatternPrefix> found = new ArrayList<>(0);
        for (Scalar condition : conditions) {
            if (!(condition instanceof Scalar.Call call)) {
                continue;
            }
            boolean glob = call.function().has(Trait.MATCHES_GLOB);
            if (!(glob
                            || call.function().has(Trait.MATCHES_LIKE)
                            || call.function().has(Trait.MATCHES_UNICODE_LIKE))
                    || !holdsNoNumbers(call.arguments().get(1), scan)
                    || startsWithWildcard(call, glob)) {
                continue;
            }
            List<Scalar> arguments = new ArrayList<>(call.arguments());
            Scalar column = arguments.set(1, Scalar.Constant.NULL);
            if (Restriction.isKnown(Usage.of(arguments), scan)) {
                found.add(new PatternPrefix(
                        condition,
                        column,
                        glob || caseSensitiveLike ? Collation.BINARY : Collation.NOCASE,
                        new Scalar.Call(
                                PatternFunctions.literalPrefix(call.function()),
                                arguments,
                                call.collation(),
                                call.schemaBound())));
            }
        }
        return found;
    }

    /** How an index with a collation finds the texts, or null if it cannot. */
    public AccessPath.@Nullable Prefix under(@Nullable Collation order) {
        boolean anyCase = collation.equals(Collation.NOCASE) && Collation.BINARY.equals(order);
        return anyCase || collation.equals(order) ? new AccessPath.Prefix(prefix, anyCase) : null;
    }

    /** A number matches by its text, but does not sort by it. */
    private static boolean holdsNoNumbers(Scalar value, Plan.Scan scan) {
        int position = scan.row().indexOf(value);
        return position >= 0
                && position < scan.table().rowidPosition()
                && scan.table().column(position).affinity() == Affinity.TEXT;
    }

    private static boolean startsWithWildcard(Scalar.Call call, boolean glob) {
        return call.arguments().get(0) instanceof Scalar.Constant pattern
                && !pattern.value().asText().isEmpty()
                && (glob ? "*?[" : "%_").indexOf(pattern.value().asText().charAt(0)) >= 0;
    }
}
