package io.tartandb.plan;

import io.tartandb.value.rule.Affinity;
import io.tartandb.value.rule.Collation;
import java.util.List;

/** A column of a statement's result. */
public record OutputColumn(
        String name, Scalar value, Affinity affinity, Collation collation, Origin origin, boolean systemTime) {
    public OutputColumn(String name, Scalar value, Affinity affinity, Collation collation, Origin origin) {
        this(name, value, affinity, collation, origin, false);
    }

    /** The table column that a result shows unchanged. */
    public record Origin(String declaredType, String table, String column, boolean notNull, boolean autoincrement) {
        public static final Origin COMPUTED = ofType("");

        public static Origin ofType(String type) {
            return new Origin(type, "", "", false, false);
        }
    }

    public OutputColumn withValue(Scalar other) {
        return new OutputColumn(name, other, affinity, collation, origin, systemTime);
    }

    public static List<Scalar> values(List<OutputColumn> columns) {
        return Lists.map(columns, OutputColumn::value);
    }
}
