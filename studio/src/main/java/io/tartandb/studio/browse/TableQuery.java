package io.tartandb.studio.browse;

import io.tartandb.Connection;
import io.tartandb.cli.format.SqlLiteral;
import io.tartandb.studio.work.TableShape;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The rows of a table that pass a filter for each column, in the order of one column.
 *
 * @param filters as the user typed them, by column position
 */
public record TableQuery(TableShape table, Map<Integer, String> filters, Optional<Order> order) {
    public record Order(int column, boolean descending) {}

    static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d{1,3})?");
    private static final Pattern COMPARISON = Pattern.compile("(?s)(<=|>=|<>|!=|=|<|>)\\s*(.*)");
    private static final Pattern LITERAL = Pattern.compile("'(?:[^']++|'')*+'|[xX]'(?:\\p{XDigit}{2})*+'");

    public static TableQuery all(TableShape table) {
        return new TableQuery(table, Map.of(), Optional.empty());
    }

    /** The rows of the parent that a row's foreign key refers to. */
    static TableQuery parentOf(Connection connection, TableShape.ForeignKey key, Value[] row) {
        TableShape parent = TableShape.read(connection, key.parent());
        List<Integer> columns = key.parentColumns().isEmpty()
                ? parent.key()
                : key.parentColumns().stream().map(parent::positionOf).toList();
        if (columns.size() != key.columns().size() || columns.contains(-1)) {
            throw new TartanException(
                    ErrorCode.NO_SUCH_TABLE,
                    "the foreign key does not match the columns of "
                            + key.parent().name());
        }
        TableQuery query = all(parent);
        for (int i = 0; i < columns.size(); i++) {
            query = query.filtered(columns.get(i), filterFor(row[key.columns().get(i)]));
        }
        return query;
    }

    /** The filter that passes just this value. */
    static String filterFor(Value value) {
        return value.isNull()
                ? "NULL"
                : "= " + (value instanceof TextValue ? quote(value.asText()) : SqlLiteral.of(value));
    }

    TableQuery filtered(int column, String filter) {
        Map<Integer, String> next = new TreeMap<>(filters);
        next.put(column, filter.strip());
        next.values().removeIf(String::isEmpty);
        return new TableQuery(table, next, order);
    }

    /** Each call for a column moves on, from ascending to descending to unsorted. */
    TableQuery sortedBy(int column) {
        Optional<Order> same = order.filter(present -> present.column == column);
        return new TableQuery(
                table,
                filters,
                same.isPresent() && same.get().descending
                        ? Optional.empty()
                        : Optional.of(new Order(column, same.isPresent())));
    }

    public String sql() {
        String where = filters.entrySet().stream()
                .map(filter -> condition(table.columns().get(filter.getKey()), filter.getValue()))
                .collect(Collectors.joining(" AND "));
        return table.select()
                + (where.isEmpty() ? "" : " WHERE " + where)
                + order.map(by -> " ORDER BY " + table.columns().get(by.column).sql() + (by.descending ? " DESC" : ""))
                        .orElse("");
    }

    private static String condition(TableShape.Column column, String filter) {
        Matcher comparison = COMPARISON.matcher(filter);
        if (filter.equals("NULL") || filter.equals("NOT NULL")) {
            return column.sql() + " IS " + filter;
        } else if (comparison.matches()) {
            String operand = comparison.group(2);
            boolean literal = LITERAL.matcher(operand).matches()
                    || (!column.holdsText() && NUMBER.matcher(operand).matches());
            return column.sql() + " " + comparison.group(1) + " " + (literal ? operand : quote(operand));
        }
        return column.sql() + " LIKE " + quote("%" + filter.replaceAll("[\\\\%_]", "\\\\$0") + "%") + " ESCAPE '\\'";
    }

    private static String quote(String text) {
        return "'" + text.replace("'", "''") + "'";
    }
}
