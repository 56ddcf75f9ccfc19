package io.tartandb.session.alter;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.Namespace;
import io.tartandb.plan.bind.Mentions;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.value.text.Ascii;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds the views and triggers that read data files and have nothing to do with a table. To bind one would open its files, which may
 * be forbidden or gone, so this goes by words alone: a definition may use whatever it has a word for, and all that a view so named may.
 */
final class FileReaders {
    private final Map<CatalogEntry, List<Name>> words = new HashMap<>();

    private FileReaders(Catalog catalog) {
        for (Namespace namespace : catalog.namespaces()) {
            for (CatalogEntry entry : namespace.schema().entries()) {
                if (entry.sql() != null && (isView(entry) || entry.type() == Definition.ObjectType.TRIGGER)) {
                    words.put(entry, SqlText.possibleNames(entry.sql()));
                }
            }
        }
    }

    static Set<CatalogEntry> unrelatedTo(String table, Catalog catalog) {
        FileReaders definitions = new FileReaders(catalog);
        Set<CatalogEntry> readers = definitions.using(Mentions::mayMeanFile);
        if (!readers.isEmpty()) {
            readers.removeAll(definitions.using(name -> name.is(table)));
        }
        return readers;
    }

    private Set<CatalogEntry> using(Predicate<Name> wanted) {
        Set<CatalogEntry> users = new HashSet<>();
        Set<String> views = new HashSet<>();
        int known;
        do {
            known = views.size();
            words.forEach((entry, names) -> {
                if (names.stream().anyMatch(name -> wanted.test(name) || views.contains(name.key()))) {
                    users.add(entry);
                    if (isView(entry)) {
                        views.add(Ascii.lower(entry.name()));
                    }
                }
            });
        } while (views.size() > known);
        return users;
    }

    private static boolean isView(CatalogEntry entry) {
        return entry.type() == Definition.ObjectType.VIEW;
    }
}
