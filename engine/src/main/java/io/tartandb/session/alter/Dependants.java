package io.tartandb.session.alter;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.io.LargeStack;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.Namespace;
import io.tartandb.plan.bind.Mentions;
import io.tartandb.session.command.CommandContext;
import io.tartandb.sql.ast.Constraint;
import io.tartandb.sql.ast.Definition;
import io.tartandb.table.transaction.CatalogTable;
import io.tartandb.value.TartanException;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** The definitions that can name a table: all those of its database, and the temporary ones. */
final class Dependants {
    /** Gives the entry that is to stand in the place of another. */
    interface Edit {
        CatalogEntry apply(Namespace namespace, CatalogEntry entry, Mentions mentions);
    }

    private final CommandContext context;
    private final int home;
    private final boolean withBodies;
    private final Set<CatalogEntry> passedOver;

    /** {@code withBodies} says whether to look into views' queries and triggers' steps. */
    Dependants(Alteration alteration, boolean withBodies) {
        this.context = alteration.context();
        this.home = alteration.namespace();
        this.withBodies = withBodies;
        this.passedOver = FileReaders.unrelatedTo(alteration.tableName(), context.catalog());
    }

    /** Works out every edit before it stores any, because the schema is not whole in between. */
    void rewrite(String when, Edit edit) {
        Catalog catalog = context.catalog();
        List<Runnable> writes = new ArrayList<>();
        for (Namespace namespace : catalog.namespaces()) {
            if (namespace.number() != home && namespace.number() != Namespace.TEMP) {
                continue;
            }
            for (CatalogEntry entry : namespace.schema().entries()) {
                if (passedOver.contains(entry)) {
                    continue;
                }
                CatalogEntry edited = explained(
                        entry, when, () -> edit.apply(namespace, entry, mentionsIn(catalog, namespace, entry)));
                if (!edited.equals(entry)) {
                    CatalogTable table = new CatalogTable(context.write(namespace));
                    writes.add(() -> table.replace(edited));
                }
            }
        }
        writes.forEach(Runnable::run);
    }

    /** Fails if a definition names something that is not there. */
    void check(String when) {
        rewrite(when, (namespace, entry, mentions) -> entry);
    }

    /** Puts strings that were in double quotes into single ones, so that no change to a column can alter their meaning. */
    void requoteStrings() {
        rewrite(
                "",
                (namespace, entry, mentions) -> new TextEdits(entry)
                        .replace(mentions.strings(), word -> "'" + word.text().replace("'", "''") + "'")
                        .result());
    }

    /** As {@link #check}, after {@link #requoteStrings}: a word in double quotes must still be a column. */
    void checkColumns(String when) {
        rewrite(when, (namespace, entry, mentions) -> {
            if (!mentions.strings().isEmpty()) {
                throw Errors.noSuchColumn(mentions.strings().get(0));
            }
            return entry;
        });
    }

    private static CatalogEntry explained(CatalogEntry entry, String when, Supplier<CatalogEntry> work) {
        try {
            return LargeStack.ifRequired(work);
        } catch (TartanException e) {
            throw Errors.invalid(
                    "error in " + Ascii.lower(entry.type().name()) + " " + entry.name() + when + ": " + e.getMessage());
        }
    }

    private Mentions mentionsIn(Catalog catalog, Namespace namespace, CatalogEntry entry) {
        Schema schema = namespace.schema();
        Definition definition = entry.sql() == null ? null : schema.definition(entry);
        if (definition instanceof Definition.CreateTable) {
            return inTable(catalog, schema, requireNonNull(schema.table(entry.name())));
        }
        if (definition instanceof Definition.CreateVirtualTable table) {
            Mentions mentions = Mentions.none();
            mentions.noteTable(table.name().name(), Table.ofVirtual(table, List.of()));
            return mentions;
        }
        if (definition instanceof Definition.CreateIndex index) {
            return Mentions.inIndex(catalog, requireNonNull(schema.table(entry.tableName())), index);
        }
        if (definition instanceof Definition.CreateTrigger trigger) {
            return Mentions.inTrigger(catalog, new Catalog.Trigger(namespace, trigger), withBodies);
        }
        return definition instanceof Definition.CreateView view && withBodies
                ? Mentions.inView(catalog, namespace, view)
                : Mentions.none();
    }

    /** As in SQLite, a legacy rename leaves foreign keys alone while they are not enforced. */
    private Mentions inTable(Catalog catalog, Schema schema, Table table) {
        Mentions mentions = Mentions.inTable(catalog, table);
        for (Constraint.ForeignKey key : table.foreignKeys()) {
            key.columns().forEach(column -> mentions.noteColumn(column, table));
            Table parent = schema.table(key.parent().text());
            if (parent != null && (withBodies || context.options().settings().foreignKeys())) {
                mentions.noteTable(key.parent(), parent);
                key.parentColumns().forEach(column -> mentions.noteColumn(column, parent));
            }
        }
        return mentions;
    }
}
