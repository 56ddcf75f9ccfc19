package io.tartandb.session;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Errors;
import io.tartandb.io.LargeStack;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.Namespace;
import io.tartandb.plan.bind.Mentions;
import io.tartandb.sql.ast.Definition;
import io.tartandb.table.transaction.CatalogTable;
import io.tartandb.value.TartanException;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the views and triggers of the main database that cannot do without some tables, by binding them in a schema that lacks those. */
final class Dependence {
    private Dependence() {}

    /** Each dependant, oldest first, with the table that it needs. */
    static Map<CatalogEntry, String> on(List<String> tables, Catalog whole) {
        Namespace main = whole.namespaces().get(Namespace.MAIN);
        List<Namespace> namespaces = new ArrayList<>(whole.namespaces());
        namespaces.set(
                Namespace.MAIN,
                new Namespace(main.number(), main.serial(), main.name(), CatalogTable.without(main.schema(), tables)));
        Catalog lacking = whole.withNamespaces(namespaces);
        Map<CatalogEntry, String> dependants = new LinkedHashMap<>();
        for (CatalogEntry entry : main.schema().entries()) {
            String failure = failureOf(entry, lacking);
            for (String table : tables) {
                if (Ascii.equalsIgnoreCase(
                        String.valueOf(Errors.noSuchTable("main." + table).getMessage()), failure)) {
                    dependants.put(entry, table);
                }
            }
        }
        return dependants;
    }

    private static @Nullable String failureOf(CatalogEntry entry, Catalog catalog) {
        Namespace main = catalog.namespaces().get(Namespace.MAIN);
        try {
            if (entry.type() == Definition.ObjectType.VIEW) {
                LargeStack.ifRequired(() -> Mentions.inView(
                        catalog, main, (Definition.CreateView) main.schema().definition(entry)));
            } else if (entry.type() == Definition.ObjectType.TRIGGER) {
                Catalog.Trigger trigger = new Catalog.Trigger(
                        main, (Definition.CreateTrigger) main.schema().definition(entry));
                LargeStack.ifRequired(() -> Mentions.inTrigger(catalog, trigger, true));
            }
            return null;
        } catch (TartanException e) {
            return e.getMessage();
        }
    }
}
