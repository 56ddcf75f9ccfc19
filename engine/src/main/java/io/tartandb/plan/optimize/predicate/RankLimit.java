package io.tartandb.plan.optimize.predicate;

import io.tartandb.plan.Fallibility;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.WindowCall;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds that only the first few rows of each partition are wanted, from a condition such as {@code row_number() OVER w <= 3}. */
public final class RankLimit {
    private RankLimit() {}

    /** A value that no wanted row's rank exceeds, if it is a number. Null unless dropping later rows leaves every call's results as they are. */
    public static @Nullable Scalar of(Plan.Window window, List<Scalar> conditions) {
        for (WindowCall call : window.calls()) {
            if (call.kind() != WindowCall.Kind.ROW_NUMBER && call.kind() != WindowCall.Kind.RANK) {
                return null;
            }
        }
        if (window.order().isEmpty() || Fallibility.anyMayFail(conditions)) {
            return null;
        }
        for (Scalar condition : conditions) {
            if (condition instanceof Scalar.Compare written) {
                Scalar.Compare compare = window.defines().contains(written.left()) ? written : written.mirrored();
                if (window.defines().contains(compare.left())
                        && !compare.operator().holds(1)
                        && (compare.right() instanceof Scalar.Constant
                                || compare.right() instanceof Scalar.Parameter)) {
                    return compare.right();
                }
            }
        }
        return null;
    }
}
