package io.tartandb.session.command;

import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Schema;
import io.tartandb.sql.QualifiedName;
import org.jspecify.annotations.Nullable;

/** ANALYZE. The planner samples the trees for itself, so all there is to do is check the name. */
public final class Analyze {
    private final CommandContext context;

    public Analyze(CommandContext context) {
        this.context = context;
    }

    public void run(@Nullable QualifiedName target) {
        if (target == null) {
            return;
        }
        String name = target.name().text();
        boolean isNamespace = target.schema() == null && context.catalog().findNamespace(name) != null;
        if (!isNamespace
                && !Schema.isCatalogName(name)
                && context.catalog().search(target, schema -> schema.entry(name) != null) == null) {
            throw Errors.noSuchTable(target);
        }
    }
}
