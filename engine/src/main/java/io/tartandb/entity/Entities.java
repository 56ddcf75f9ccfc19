package io.tartandb.entity;

import io.tartandb.Connection;
import io.tartandb.Rows;
import io.tartandb.Script;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The entities of one type: instances of a record whose field {@code id} is a UUID or a long, kept in a versioned table with a column
 * for each field. Each call is a statement of the connection, so {@link Connection#transaction} makes any calls one
 * transaction. As safe to share among threads as the connection is.
 */
public final class Entities<E extends Record> {
    private static final Instant FIRST_TIME = Instant.parse("0000-01-01T00:00:00Z");
    private static final Instant END_OF_TIME = Instant.parse("9999-12-31T23:59:59.999999Z");

    private final Connection connection;
    private final EntityType<E> type;
    private final EntityTable table;
    private final String columns;
    private final String upsert;
    private final String selectById;

    private Entities(EntityTable table, EntityType<E> type) {
        this.connection = table.connection();
        this.type = type;
        this.table = table;
        this.columns = eachColumn("%s");
        this.upsert = "INSERT INTO " + table.quotedName() + "(" + columns + ") VALUES (" + eachColumn("?")
                + ") ON CONFLICT (id) DO UPDATE SET " + eachColumn("%1$s = excluded.%1$s");
        this.selectById = select("", "WHERE id = ?");
    }

    /** As {@link #of(Connection, Class, String)}, in the table that is named as the record is. */
    public static <E extends Record> Entities<E> of(Connection connection, Class<E> type) {
        return of(connection, type, type.getSimpleName());
    }

    /**
     * Creates the table, or adds columns for new fields. A column without a field, or with one of a narrower type, is a
     * {@link ErrorCode#TYPE_MISMATCH} error, and then nothing is changed.
     */
    public static <E extends Record> Entities<E> of(Connection connection, Class<E> type, String tableName) {
        EntityType<E> entityType = new EntityType<>(type);
        EntityTable table = new EntityTable(connection, tableName, entityType);
        table.prepare();
        return new Entities<>(table, entityType);
    }

    /** Adds an entity, or replaces the one with its id. */
    public void put(E entity) {
        connection.execute(upsert, type.toRow(entity));
    }

    /** Puts all of them or none. */
    public void putAll(Iterable<? extends E> entities) {
        connection.transaction(() -> entities.forEach(this::put));
    }

    /** Returns whether there was such an entity. Its history stays. */
    public boolean delete(UUID id) {
        return delete(key(id));
    }

    public boolean delete(long id) {
        return delete(key(id));
    }

    private boolean delete(Value key) {
        return connection.execute("DELETE FROM " + table.quotedName() + " WHERE id = ?", key) > 0;
    }

    private Value key(Object id) {
        return type.field(EntityType.ID).write(id);
    }

    public Optional<E> get(UUID id) {
        return first(selectById, key(id));
    }

    public Optional<E> get(long id) {
        return first(selectById, key(id));
    }

    /** The entity as the last commit at or before a time left it. */
    public Optional<E> getAt(UUID id, Instant time) {
        return getAt(key(id), time);
    }

    public Optional<E> getAt(long id, Instant time) {
        return getAt(key(id), time);
    }

    private Optional<E> getAt(Value key, Instant time) {
        Instant within = time.isBefore(FIRST_TIME) ? FIRST_TIME : time.isAfter(END_OF_TIME) ? END_OF_TIME : time;
        return first(select("", "FOR SYSTEM_TIME AS OF ? WHERE id = ?"), within.toString(), key);
    }

    /** The versions that are kept, oldest first. */
    public List<Version<E>> history(UUID id) {
        return history(key(id));
    }

    public List<Version<E>> history(long id) {
        return history(key(id));
    }

    private List<Version<E>> history(Value key) {
        List<Version<E>> versions = new ArrayList<>();
        String sql = select(", row_start, row_end", "FOR SYSTEM_TIME ALL WHERE id = ? ORDER BY row_start");
        try (Rows rows = connection.query(sql, key)) {
            while (rows.next()) {
                Instant end = FieldType.toInstant(rows.get("row_end").asText());
                versions.add(new Version<>(
                        type.fromRow(rows),
                        FieldType.toInstant(rows.get("row_start").asText()),
                        Optional.of(end).filter(END_OF_TIME::isAfter)));
            }
        }
        return versions;
    }

    /**
     * The entities that pass all the filters, in no promised order. The stream holds a snapshot until it has been read to
     * its end or is closed.
     */
    public Stream<E> scan(Filter... filters) {
        StringJoiner where = new StringJoiner(" AND ", "WHERE ", "").setEmptyValue("");
        List<Value> parameters = new ArrayList<>();
        Predicate<E> afterReading = entity -> true;
        for (Filter filter : filters) {
            Field field = type.field(filter.field());
            for (Filter.Term term : filter.terms()) {
                Value operand = field.write(term.value());
                if (term.operator().startsWith("IS") || field.type().ordered()) {
                    where.add(field.column() + " " + term.operator() + " ?");
                    parameters.add(operand);
                } else if (term.value() instanceof OffsetDateTime bound) {
                    afterReading = afterReading.and(entity -> type.valueOf(field, entity) instanceof OffsetDateTime time
                            && time.isBefore(bound) == term.operator().equals("<"));
                } else {
                    throw new TartanException(ErrorCode.INVALID_ARGUMENT, field + " can be filtered only by equality");
                }
            }
        }
        Rows rows = connection.query(select("", where.toString()), parameters.toArray());
        return Stream.iterate(next(rows), Objects::nonNull, previous -> next(rows))
                .filter(afterReading)
                .onClose(rows::close);
    }

    private @Nullable E next(Rows rows) {
        try {
            return rows.next() ? type.fromRow(rows) : null;
        } catch (TartanException e) {
            rows.close();
            throw e;
        }
    }

    /** Makes sure of an index, which filters on its first fields then use. */
    public void index(String firstField, String... otherFields) {
        List<Field> fields = Stream.concat(Stream.of(firstField), Arrays.stream(otherFields))
                .map(type::field)
                .toList();
        String name = fields.stream().map(Field::name).collect(Collectors.joining(",", table.name() + "(", ")"));
        connection.execute(
                "CREATE INDEX IF NOT EXISTS main." + Script.quoteName(name) + " ON " + Script.quoteName(table.name())
                        + fields.stream().map(Field::column).collect(Collectors.joining(", ", "(", ")")));
    }

    private Optional<E> first(String sql, Object... parameters) {
        try (Rows rows = connection.query(sql, parameters)) {
            return rows.next() ? Optional.of(type.fromRow(rows)) : Optional.empty();
        }
    }

    private String select(String moreColumns, String rest) {
        return "SELECT " + columns + moreColumns + " FROM " + table.quotedName() + " " + rest;
    }

    private String eachColumn(String format) {
        return type.fields().stream()
                .map(field -> format.formatted(field.column()))
                .collect(Collectors.joining(", "));
    }
}
