package io.tartandb.plan.bind;

import io.tartandb.catalog.Errors;
import io.tartandb.plan.AccessCheck;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Namespace;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Variables;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.QualifiedName;
import io.tartandb.sql.ast.Query;
import io.tartandb.value.SqlAction;
import io.tartandb.value.TartanException;
import io.tartandb.value.rule.Collation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What holds throughout some SQL text, whatever columns are in scope.
 *
 * @param home the namespace whose schema holds the text, unless that is temp; table names are confined to it
 * @param commonTables those in force, innermost first
 * @param views the views being expanded
 * @param triggerRows the scope of OLD and NEW, inside a trigger
 * @param schemaUse what the expression is part of, in the plural, if it is stored in a table's definition
 * @param mentions where to note what names mean, if that is all that the binding is for
 * @param period that of the view being expanded, if it has one
 */
record Context(
        Catalog catalog,
        Variables variables,
        Depth depth,
        @Nullable Namespace home,
        List<CommonTable> commonTables,
        List<Definition.CreateView> views,
        @Nullable Scope triggerRows,
        @Nullable String schemaUse,
        @Nullable Mentions mentions,
        HistoryBinder.@Nullable ViewPeriod period) {
    static Context of(Catalog catalog, Variables variables) {
        return new Context(catalog, variables, new Depth(), null, List.of(), List.of(), null, null, null, null);
    }

    Context noting(@Nullable Mentions other) {
        return new Context(catalog, variables, depth, home, commonTables, views, triggerRows, schemaUse, other, period);
    }

    /** For text that belongs to another definition, whose names are not to be noted with these. */
    private Context elsewhere() {
        return mentions == null ? this : noting(new Mentions());
    }

    Collation collation(String name) {
        return isForNamesOnly() ? Collation.BINARY : catalog.collation(name);
    }

    boolean isForNamesOnly() {
        return mentions != null;
    }

    void note(Consumer<Mentions> note) {
        if (mentions != null) {
            note.accept(mentions);
        }
    }

    /** Finds the names in text that nothing may come to use, where a fault is no error. */
    void noteUnused(Runnable binding) {
        if (mentions == null) {
            return;
        }
        try {
            binding.run();
        } catch (TartanException ignored) {
            // If the text is used, binding it there finds the fault again.
        }
    }

    Context with(List<Query.CommonTable> definitions) {
        if (definitions.isEmpty()) {
            return this;
        }
        List<CommonTable> all = new ArrayList<>();
        Context inner =
                new Context(catalog, variables, depth, home, all, views, triggerRows, schemaUse, mentions, period);
        for (Query.CommonTable definition : definitions) {
            all.add(new CommonTable(definition, inner));
        }
        all.addAll(commonTables);
        for (CommonTable table : all.subList(0, definitions.size())) {
            noteUnused(() -> table.use(triggerRows));
        }
        return inner;
    }

    @SuppressWarnings("ReferenceEquality") // Two databases may hold views of the same text.
    Context inView(Namespace namespace, Definition.CreateView view) {
        for (Definition.CreateView open : views) {
            if (open == view) {
                throw Errors.invalid("view " + view.name().name() + " is circularly defined");
            }
        }

        return new Context(
                catalog,
                variables,
                depth,
                confinedTo(namespace),
                List.of(),
                Lists.concat(views, List.of(view)),
                null,
                null,
                elsewhere().mentions,
                period);
    }

    Context during(HistoryBinder.ViewPeriod other) {
        return new Context(
                catalog, variables, depth, home, commonTables, views, triggerRows, schemaUse, mentions, other);
    }

    Context inTrigger(Namespace namespace, Scope rows) {
        return new Context(
                catalog, variables, depth, confinedTo(namespace), List.of(), List.of(), rows, null, mentions, null);
    }

    /** For the expressions in the definition of a table, whose names are not to be noted with these. */
    Context inTable(Namespace namespace) {
        return new Context(
                catalog,
                variables,
                depth,
                confinedTo(namespace),
                List.of(),
                List.of(),
                null,
                null,
                elsewhere().mentions,
                null);
    }

    Context inSchema(String use) {
        return new Context(catalog, variables, depth, home, List.of(), List.of(), null, use, mentions, null);
    }

    private static @Nullable Namespace confinedTo(Namespace namespace) {
        return namespace.number() == Namespace.TEMP ? null : namespace;
    }

    /** The name with the schema that it must be in, if there is one. */
    QualifiedName qualify(QualifiedName name) {
        if (home == null) {
            return name;
        }
        if (name.schema() != null && !name.schema().is(home.name())) {
            throw Errors.invalid(
                    "a view or trigger of " + home.name() + " cannot reference objects in database " + name.schema());
        }
        return new QualifiedName(Name.of(home.name()), name.name());
    }

    /** Whether the text comes from a schema that may call only innocuous functions. */
    boolean isUntrusted() {
        return home != null && catalog.schemaTrust() == Catalog.SchemaTrust.NONE && !isForNamesOnly();
    }

    /** Binding itself reads a file, so this holds even if nothing is then run. */
    boolean mayReadFiles() {
        return home == null || catalog.schemaTrust() == Catalog.SchemaTrust.FILES;
    }

    /** Warns of the statement's own text. That of the schema is not the user's to fix just now. */
    void warn(String warning) {
        if (home == null && views.isEmpty() && triggerRows == null && schemaUse == null) {
            variables.warn(warning);
        }
    }

    /** Whether there is an authorizer to ask. As in SQLite, it is not asked about the expressions in a table's definition. */
    boolean isChecked() {
        return catalog.accessCheck() != null && schemaUse == null && !isForNamesOnly();
    }

    /** See {@link AccessCheck#permits}. */
    boolean permits(SqlAction action, @Nullable String object, @Nullable String detail, @Nullable String database) {
        AccessCheck check = catalog.accessCheck();
        if (check == null || !isChecked()) {
            return true;
        }
        String view = views.isEmpty()
                ? null
                : views.get(views.size() - 1).name().name().text();
        return check.permits(action, object, detail, database, view);
    }

    /** What a column reads as, which the authorizer may make NULL. One of a subquery was asked about within that. */
    Typed read(Field field, @Nullable Name qualifier) {
        if (isChecked() && !field.schema().isEmpty()) {
            String table = field.origin().table();
            String database = field.schema().equals(Field.ANY_SCHEMA) ? "main" : field.schema();
            variables.noteRead(table);
            if (!table.isEmpty()
                    && !permits(SqlAction.READ, table, field.origin().column(), database)) {
                return Typed.plain(Scalar.Constant.NULL);
            }
        }
        return field.valueAfter(qualifier);
    }

    void refuseInSchema(String what) {
        if (schemaUse != null) {
            throw Errors.invalid(what + " prohibited in " + schemaUse);
        }
    }
}
