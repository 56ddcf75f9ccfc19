package io.tartandb.jdbc;

import io.tartandb.Rows;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the schema through PRAGMAs, for the span of one metadata call. */
final class SchemaReader {
    /** A table or view. The type is one of JDBC's table types. */
    record Table(String name, String type, String sql) {}

    /** The key position counts from 1, and is 0 outside the primary key. */
    record Column(
            String name, String declaredType, boolean notNull, Value defaultSql, int keyPosition, boolean generated) {}

    private static final int HIDDEN_GENERATED = 2;

    private final io.tartandb.Connection session;

    /** Where two have one name, a temporary table hides the other, as it does in SQL. */
    private final Map<String, Table> tables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    SchemaReader(io.tartandb.Connection session) {
        this.session = session;
        tables.put("sqlite_schema", new Table("sqlite_schema", "SYSTEM TABLE", ""));
        readTables("sqlite_schema", "TABLE");
        readTables("sqlite_temp_schema", "GLOBAL TEMPORARY");
    }

    private void readTables(String catalog, String tableType) {
        Rows rows = query("SELECT name, type, sql FROM " + catalog + " WHERE type IN ('table', 'view')");
        while (rows.next()) {
            String name = rows.get("name").asText();
            String type = rows.get("type").asText().equals("view") ? "VIEW" : tableType;
            tables.put(
                    name,
                    new Table(
                            name,
                            name.startsWith("sqlite_") ? "SYSTEM TABLE" : type,
                            rows.get("sql").asText()));
        }
    }

    /** The tables whose names match a JDBC pattern. */
    List<Table> tablesLike(@Nullable String pattern) {
        Predicate<String> matches = like(pattern);
        return tables.values().stream()
                .filter(table -> matches.test(table.name))
                .toList();
    }

    /** The table with this name if there is one, or every table for null. */
    List<Table> tablesNamed(@Nullable String name) {
        return name == null
                ? List.copyOf(tables.values())
                : Stream.ofNullable(tables.get(name)).toList();
    }

    List<Column> columns(Table table) {
        List<Column> columns = new ArrayList<>();
        try {
            Rows rows = pragma("table_xinfo", table.name);
            while (rows.next()) {
                columns.add(new Column(
                        rows.get("name").asText(),
                        rows.get("type").asText(),
                        rows.get("notnull").asLong() != 0,
                        rows.get("dflt_value"),
                        (int) rows.get("pk").asLong(),
                        rows.get("hidden").asLong() >= HIDDEN_GENERATED));
            }
        } catch (TartanException e) {
            // A view outlives the tables that it reads. It then has no columns, which must not hide those of the rest.
            if (!table.type.equals("VIEW") || !e.code().sqlState().startsWith("42")) {
                throw e;
            }
        }
        return columns;
    }

    List<Column> primaryKey(Table table) {
        return columns(table).stream()
                .filter(column -> column.keyPosition > 0)
                .sorted(Comparator.comparingInt(Column::keyPosition))
                .toList();
    }

    Rows pragma(String name, String argument) {
        return query("PRAGMA " + name + "(" + Value.of(argument) + ")");
    }

    private Rows query(String sql) {
        return ListedRows.copyOf(session.query(sql));
    }

    /** Tests names against a JDBC pattern, in any case. A null or empty pattern matches all. */
    static Predicate<String> like(@Nullable String pattern) {
        if (pattern == null || pattern.isEmpty()) {
            return name -> true;
        }
        StringBuilder regex = new StringBuilder();
        PrimitiveIterator.OfInt characters = pattern.codePoints().iterator();
        while (characters.hasNext()) {
            int c = characters.nextInt();
            if (c == '%' || c == '_') {
                regex.append(c == '%' ? ".*" : ".");
            } else {
                regex.append(Pattern.quote(
                        Character.toString(c == '\\' && characters.hasNext() ? characters.nextInt() : c)));
            }
        }
        return Pattern.compile(regex.toString(), Pattern.CASE_INSENSITIVE | Pattern.DOTALL)
                .asMatchPredicate();
    }
}
