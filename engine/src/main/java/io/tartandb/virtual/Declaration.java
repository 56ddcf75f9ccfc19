package io.tartandb.virtual;

import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.sql.ast.Definition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A virtual table's definition, and where it stands.
 *
 * @param namespace the number of its database on this connection
 * @param schemaName the name of that database
 */
public record Declaration(
        Definition.CreateVirtualTable definition,
        int namespace,
        String schemaName,
        Schema schema,
        Neighbours neighbours) {
    /** The other tables that the connection can name. */
    public interface Neighbours {
        @Nullable
        VirtualTable virtualTable(String schemaName, String name);
    }

    public String name() {
        return definition.name().name().text();
    }

    public List<String> arguments() {
        return definition.arguments();
    }

    public String shadowName(String suffix) {
        return name() + "_" + suffix;
    }

    /** One of its shadow tables, which must have the columns that the module gave it. */
    public ShadowTable shadow(VirtualTable.Shadow shadow) {
        Table table = schema.requiredTable(shadow.nameUnder(name()));
        if (table.columns().size() != shadow.columns().size()
                || !table.allIndexes().isEmpty()) {
            throw ShadowTable.damaged(table.name());
        }
        return new ShadowTable(table);
    }
}
