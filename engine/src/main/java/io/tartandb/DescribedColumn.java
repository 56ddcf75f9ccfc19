package io.tartandb;

import io.tartandb.plan.OutputColumn;

/** A column of a plan's output, as users see it. */
record DescribedColumn(OutputColumn column) implements ResultColumn {
    @Override
    public String name() {
        return column.name();
    }

    @Override
    public String declaredType() {
        return column.origin().declaredType();
    }

    @Override
    public String table() {
        return column.origin().table();
    }

    @Override
    public String originName() {
        return column.origin().column();
    }

    @Override
    public boolean notNull() {
        return column.origin().notNull();
    }

    @Override
    public boolean autoincrement() {
        return column.origin().autoincrement();
    }

    @Override
    public String toString() {
        return name();
    }

    @Override
    public boolean isSystemTime() {
        return column.systemTime();
    }
}
