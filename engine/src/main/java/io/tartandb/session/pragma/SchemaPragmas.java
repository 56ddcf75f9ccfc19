package io.tartandb.session.pragma;

import io.tartandb.catalog.Column;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Namespace;
import io.tartandb.plan.Variables;
import io.tartandb.plan.bind.Binder;
import io.tartandb.sql.ast.Definition;
import io.tartandb.table.feed.ChangeFeed;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The PRAGMAs that describe tables, and what a connection can name. */
final class SchemaPragmas {
    static final String NAMES = "table_info table_xinfo table_list collation_list";

    private static final String TABLE_INFO = "cid name type notnull dflt_value pk";

    private SchemaPragmas() {}

    static @Nullable Pragma find(String name) {
        return switch (name) {
            case "table_info" -> Pragma.of(TABLE_INFO, Pragma.Argument.SUBJECT, call -> columns(call, false));
            case "table_xinfo" ->
                Pragma.of(TABLE_INFO + " hidden", Pragma.Argument.SUBJECT, call -> columns(call, true));
            case "table_list" ->
                Pragma.of("schema name type ncol wr strict", Pragma.Argument.SUBJECT, SchemaPragmas::tables);
            case "collation_list" -> Pragma.of("seq name", Pragma.Argument.NONE, SchemaPragmas::collations);
            default -> null;
        };
    }

    /** The table or view that a call is about. */
    static @Nullable Table subjectOf(Pragma.Call call) {
        Catalog catalog = call.context().catalog();
        String name = call.subject().name().text();
        Namespace home = catalog.searchRelation(call.subject());
        if (home == null) {
            return Schema.isCatalogName(name) || Schema.isTempCatalogName(name)
                    ? call.namespace().schema().catalogTable()
                    : null;
        }
        return new Binder(catalog, new Variables()).shapeOf(home, name);
    }

    private static List<Value[]> columns(Pragma.Call call, boolean extended) {
        Table table = subjectOf(call);
        List<Value[]> rows = new ArrayList<>();
        int shown = shownColumns(call);
        for (Column column : table == null ? List.<Column>of() : table.columns()) {
            int hidden = rows.size() >= shown
                    ? 1
                    : column.generated() == null ? 0 : column.generated().stored() ? 3 : 2;
            if (extended || hidden == 0) {
                Value[] row = Pragma.row(
                        rows.size(),
                        column.name(),
                        column.declaredType(),
                        column.notNull() != null,
                        column.defaultValue() == null
                                ? null
                                : column.defaultValue().text(),
                        column.primaryKeyPosition(),
                        hidden);
                rows.add(extended ? row : Arrays.copyOf(row, row.length - 1));
            }
        }
        return rows;
    }

    /** How many columns come before any hidden ones, which only a virtual table and the change feed have. */
    private static int shownColumns(Pragma.Call call) {
        if (call.subject().name().is(Schema.CHANGES_TABLE)) {
            return ChangeFeed.AUTHOR;
        }
        Catalog catalog = call.context().catalog();
        Namespace home = catalog.searchRelation(call.subject());
        Definition.CreateVirtualTable virtual = home == null
                ? null
                : home.schema().virtualTable(call.subject().name().text());
        return home == null || virtual == null
                ? Integer.MAX_VALUE
                : catalog.connect(home, virtual).columns().size();
    }

    private static List<Value[]> tables(Pragma.Call call) {
        Catalog catalog = call.context().catalog();
        List<Value[]> rows = new ArrayList<>();
        for (Namespace namespace : call.namespaces()) {
            for (Table table : namespace.schema().tables()) {
                rows.add(Pragma.row(
                        namespace.name(),
                        table.name(),
                        catalog.isShadow(namespace, table.name()) ? "shadow" : "table",
                        table.columns().size(),
                        table.withoutRowid(),
                        table.strict()));
            }
            for (Definition.CreateVirtualTable table : namespace.schema().virtualTables()) {
                String name = table.name().name().text();
                rows.add(Pragma.row(namespace.name(), name, "virtual", widthOf(catalog, namespace, name), 0, 0));
            }
            for (Definition.CreateView view : namespace.schema().views()) {
                String name = view.name().name().text();
                rows.add(Pragma.row(namespace.name(), name, "view", widthOf(catalog, namespace, name), 0, 0));
            }
            String own = namespace.number() == Namespace.TEMP ? "sqlite_temp_schema" : "sqlite_schema";
            rows.add(Pragma.row(
                    namespace.name(),
                    own,
                    "table",
                    namespace.schema().catalogTable().columns().size(),
                    0,
                    0));
        }
        return Lists.filter(
                rows, row -> call.argument() == null || Ascii.equalsIgnoreCase(row[1].asText(), call.argument()));
    }

    private static int widthOf(Catalog catalog, Namespace namespace, String name) {
        try {
            return new Binder(catalog, new Variables())
                    .shapeOf(namespace, name)
                    .columns()
                    .size();
        } catch (TartanException broken) {
            return 0;
        }
    }

    private static List<Value[]> collations(Pragma.Call call) {
        List<Collation> collations = call.context().catalog().functions().collations();
        return IntStream.range(0, collations.size())
                .mapToObj(i ->
                        Pragma.row(i, collations.get(collations.size() - 1 - i).name()))
                .toList();
    }
}
