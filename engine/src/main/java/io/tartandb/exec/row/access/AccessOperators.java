package io.tartandb.exec.row.access;

import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.jit.NotInlined;
import io.tartandb.plan.AccessPath;
import io.tartandb.plan.Plan;
import java.util.BitSet;
import java.util.List;

/** Makes the operator that reads a table along the path that the optimizer chose. */
public final class AccessOperators {
    private AccessOperators() {}

    @NotInlined
    public static Operator create(Plan.Access access, BitSet needed, PlanCompiler compiler) {
        Plan.Period period = access.scan().period();
        if (period != null) {
            return new VersionAccess(access, period, needed, compiler);
        }
        if (access.path() instanceof AccessPath.Skipping skipping) {
            return new IndexAccess(access, skipping, needed, compiler);
        }
        if (!(access.path() instanceof AccessPath.Seek seek)) {
            return new CombinedAccess(access, (AccessPath.Combination) access.path(), needed, compiler);
        }
        if (seek.isByDigest()) {
            // Two keys may have one digest. A union gives their rows only once.
            return seek.equalities().stream().allMatch(AccessPath.Choices::isSingle)
                    ? new DigestAccess(access, seek, needed, compiler)
                    : new CombinedAccess(access, new AccessPath.Combination(List.of(seek), false), needed, compiler);
        }
        return seek.index() == null
                ? new TableAccess(access, seek, needed, compiler)
                : new IndexAccess(access, seek, needed, compiler);
    }
}
