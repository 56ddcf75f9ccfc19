package io.tartandb.plan.bind;

import io.tartandb.catalog.Index;
import io.tartandb.catalog.IndexBuilder;
import io.tartandb.catalog.Table;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.Namespace;
import io.tartandb.plan.Variables;
import io.tartandb.sql.ast.Constraint;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.OrderTerm;
import io.tartandb.sql.ast.QualifiedName;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the names in the text of one definition mean, as the binder finds it.
 *
 * <p>A binder that is taking these down cares for tables and columns alone. As in SQLite, it lets pass an unknown
 * function, or a wrong number of values, which would stop the same text from running.
 */
public final class Mentions {
    private record Mention(Name token, Table table) {}

    private final List<Mention> tables = new ArrayList<>();
    private final List<Mention> columns = new ArrayList<>();
    private final List<Name> strings = new ArrayList<>();

    Mentions() {}

    /** Binds a table's generated columns and checks, with no regard to its indexes. */
    public static Mentions inTable(Catalog catalog, Table table) {
        Mentions mentions = new Mentions();
        new SchemaBinder(mentions.context(catalog), table).bindDefinition();
        return mentions;
    }

    public static Mentions inIndex(Catalog catalog, Table table, Definition.CreateIndex definition) {
        Mentions mentions = new Mentions();
        Index index = IndexBuilder.build(definition, table.columns());
        SchemaBinder binder = new SchemaBinder(mentions.context(catalog), table);
        binder.indexForQuery(index, binder.values(binder.newRow()));
        mentions.noteTable(definition.table(), table);
        mentions.noteTerms(definition.terms(), table);
        return mentions;
    }

    public static Mentions inView(Catalog catalog, Namespace home, Definition.CreateView view) {
        Mentions mentions = new Mentions();
        Context context = mentions.context(catalog).inView(home, view).noting(mentions);
        new QueryBinder(view.query(), context, null).bind();
        return mentions;
    }

    /** With {@code withBody} false, only the trigger's table and the columns of UPDATE OF. */
    public static Mentions inTrigger(Catalog catalog, Catalog.Trigger trigger, boolean withBody) {
        Mentions mentions = new Mentions();
        Definition.CreateTrigger definition = trigger.definition();
        Namespace home = catalog.homeOfTable(trigger);
        if (home == null) {
            return mentions;
        }
        Binder binder = new Binder(mentions.context(catalog));
        Table table = binder.shapeOf(home, definition.table().name().text());
        mentions.noteTable(definition.table().name(), table);
        definition.columns().forEach(column -> mentions.noteColumn(column, table));
        if (withBody) {
            binder.trigger(trigger, table, null);
        }
        return mentions;
    }

    /** A definition with no names to find. */
    public static Mentions none() {
        return new Mentions();
    }

    /** Whether a name in FROM could stand for a data file, or for a function that reads one. */
    public static boolean mayMeanFile(Name name) {
        return FileBinder.isFileName(new QualifiedName(null, name)) || FileBinder.formatOf(name) != null;
    }

    private Context context(Catalog catalog) {
        return Context.of(catalog, new Variables()).noting(this);
    }

    /** Notes the names that CREATE TABLE declares, and those in its keys. */
    void noteDeclarations(Table table) {
        noteTable(table.definition().name().name(), table);
        table.definition().columns().forEach(column -> noteColumn(column.name(), table));
        for (Constraint constraint : table.definition().constraints()) {
            if (constraint instanceof Constraint.PrimaryKey key) {
                noteTerms(key.terms(), table);
            } else if (constraint instanceof Constraint.Unique key) {
                noteTerms(key.terms(), table);
            }
        }
    }

    private void noteTerms(List<OrderTerm> terms, Table table) {
        for (OrderTerm term : terms) {
            if (IndexBuilder.withoutCollation(term.expression()) instanceof Expression.Column column) {
                noteColumn(column.name(), table);
            }
        }
    }

    public void noteTable(Name token, Table table) {
        tables.add(new Mention(token, table));
    }

    public void noteColumn(Name token, Table table) {
        columns.add(new Mention(token, table));
    }

    void noteString(Name token) {
        strings.add(token);
    }

    /** Notes what led to a field: its table's name or alias, and its own name unless it came from a star. */
    void noteField(Field field, @Nullable Name qualifier, @Nullable Name column) {
        Field.Owner owner = field.owner();
        if (owner == null) {
            return;
        }
        if (qualifier != null && !owner.aliased() && qualifier.is(owner.table().name())) {
            noteTable(qualifier, owner.table());
        }
        if (column != null) {
            noteColumn(column, owner.table());
        }
    }

    /** The tokens that name a table. */
    public List<Name> of(Table table) {
        return tokens(tables, table, table.name());
    }

    /** The tokens that name a column of a table. */
    public List<Name> of(Table table, String column) {
        return tokens(columns, table, column);
    }

    /** The words in double quotes that name nothing, and so are strings. */
    public List<Name> strings() {
        return strings;
    }

    private static List<Name> tokens(List<Mention> mentions, Table table, String name) {
        return mentions.stream()
                .filter(mention -> mention.table.equals(table) && mention.token.is(name))
                .map(Mention::token)
                .toList();
    }
}
