package io.tartandb.plan.bind;

import io.tartandb.catalog.Errors;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.Namespace;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.Variables;
import io.tartandb.sql.Definition;
import io.tartandb.sql.Name;
import io.tartandb.sql.QualifiedName;
import io.tartandb.sql.Query;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What holds throughout some SQL text, whatever columns are in scope.
 *
 * @param home the namespace that table names are confined to, in a stored view or trigger
 * @param commonTables those in force, innermost first
 * @param views the views being expanded
 * @param triggerRows the scope of OLD and NEW, inside a trigger
 * @param schemaUse what the expression is part of, in the plural, if it is stored in a table's definition
 */
record Context(
        Catalog catalog,
        Variables variables,
        Depth depth,
        @Nullable Namespace home,
        List<CommonTable> commonTables,
        List<Definition.CreateView> views,
        @Nullable Scope triggerRows,
        @Nullable String schemaUse) {

    static Context of(Catalog catalog, Variables variables) {
        return new Context(catalog, variables, new Depth(), null, List.of(), List.of(), null, null);
    }

    Context with(List<Query.CommonTable> definitions) {
        if (definitions.isEmpty()) {
            return this;
        }
        List<CommonTable> all = new ArrayList<>();
        Context inner = new Context(catalog, variables, depth, home, all, views, triggerRows, schemaUse);
        for (Query.CommonTable definition : definitions) {
            all.add(new CommonTable(definition, inner));
        }
        all.addAll(commonTables);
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
                Scalars.concat(views, List.of(view)),
                null,
                null);
    }

    Context inTrigger(Namespace namespace, Scope rows) {
        return new Context(catalog, variables, depth, confinedTo(namespace), List.of(), List.of(), rows, null);
    }

    Context inSchema(String use) {
        return new Context(catalog, variables, depth, null, List.of(), List.of(), null, use);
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

    void refuseInSchema(String what) {
        if (schemaUse != null) {
            throw Errors.invalid(what + " prohibited in " + schemaUse);
        }
    }
}
