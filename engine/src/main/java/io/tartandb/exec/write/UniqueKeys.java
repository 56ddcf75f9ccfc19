package io.tartandb.exec.write;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.jit.NotInlined;
import io.tartandb.plan.StatementPlan;
import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.table.TableWriter;
import io.tartandb.table.index.IndexWriter;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks a new row against the rowid and the unique indexes, and does what the conflict clauses say. */
final class UniqueKeys {
    /** Takes over a row that clashes with the one that has a rowid. */
    interface Handler {
        void handle(long rowid);
    }

    /** A key, with null as the rowid's index, and either what to do or who handles it. */
    private record Key(
            @Nullable IndexWriter index,
            ConflictAction action,
            @Nullable Handler handler,
            int rank) {}

    private final Destination destination;
    private final TableWriter writer;
    private final List<Key> keys = new ArrayList<>();
    private final @Nullable RowDeleter deleter;

    /**
     * @param handlers for the constraints that upserts name, in the order written, and under null for any other
     */
    UniqueKeys(
            Destination destination,
            TableWriter writer,
            List<IndexWriter> indexes,
            @Nullable ConflictAction onConflict,
            Map<@Nullable String, Handler> handlers) {
        this.destination = destination;
        this.writer = writer;
        addKey(
                null,
                StatementPlan.Upsert.ROWID,
                onConflict != null ? onConflict : destination.table.rowidConflict(),
                handlers);
        for (IndexWriter index : indexes) {
            if (index.index().unique()) {
                addKey(
                        index,
                        index.index().name(),
                        onConflict != null ? onConflict : index.index().onConflict(),
                        handlers);
            }
        }
        keys.sort(Comparator.comparingInt(Key::rank));
        boolean replaces = keys.stream().anyMatch(key -> key.action == ConflictAction.REPLACE && key.handler == null);
        this.deleter = replaces && !destination.table.isView()
                ? new RowDeleter(
                        destination,
                        destination.compilation.execution.settings().recursiveTriggers(),
                        ConflictAction.REPLACE)
                : null;
    }

    /** The keys that upserts name come first. Nothing is replaced until every key that can refuse the row has passed. */
    private void addKey(
            @Nullable IndexWriter index,
            String name,
            @Nullable ConflictAction action,
            Map<@Nullable String, Handler> handlers) {
        int named = new ArrayList<>(handlers.keySet()).indexOf(name);
        Handler handler = handlers.get(named >= 0 ? name : null);
        int rank = named >= 0 ? named : handlers.size() + (handler == null && action == ConflictAction.REPLACE ? 1 : 0);
        keys.add(new Key(index, action == null ? ConflictAction.ABORT : action, handler, rank));
    }

    /**
     * Returns whether the row may now be written.
     *
     * @param ownRowid that of the row being updated, which clashes with nothing; otherwise NULL
     * @param rowidIsFree whether the new rowid is known not to clash
     */
    @NotInlined
    boolean makeWay(Value[] row, Value ownRowid, boolean rowidIsFree) {
        boolean replaced = false;
        for (int i = 0; i < keys.size(); i++) {
            Key key = keys.get(i);
            Value other = key.index == null && rowidIsFree ? Value.NULL : clash(key, row, ownRowid);
            if (other.isNull()) {
                continue;
            }
            if (key.handler != null) {
                key.handler.handle(other.asLong());
                return false;
            }
            if (key.action != ConflictAction.REPLACE) {
                return refuse(key, key.action);
            }

            requireNonNull(deleter).delete(other.asLong(), deleted -> {});
            replaced = true;
        }
        // A deletion's triggers and actions may have put something new in the way.
        for (int i = 0; replaced && !destination.isSimple() && i < keys.size(); i++) {
            if (!clash(keys.get(i), row, ownRowid).isNull()) {
                return refuse(keys.get(i), ConflictAction.ABORT);
            }
        }
        return true;
    }

    private Value clash(Key key, Value[] row, Value ownRowid) {
        Value rowid = row[destination.table.rowidPosition()];
        Value other =
                key.index != null ? key.index.findEqual(row) : writer.contains(rowid.asLong()) ? rowid : Value.NULL;
        return other.equals(ownRowid) ? Value.NULL : other;
    }

    private boolean refuse(Key key, ConflictAction action) {
        Table table = destination.table;
        if (action == ConflictAction.IGNORE) {
            return false;
        }
        boolean primary = key.index == null || key.index.index().origin() == Index.Origin.PRIMARY_KEY;
        String columns = key.index != null
                ? describe(table, key.index.index())
                : table + "."
                        + (table.rowidAlias() < 0
                                ? "rowid"
                                : table.column(table.rowidAlias()).name());
        return destination.rules.refuse(
                action,
                primary ? ErrorCode.CONSTRAINT_PRIMARY_KEY : ErrorCode.CONSTRAINT_UNIQUE,
                "UNIQUE constraint failed: " + columns);
    }

    static String describe(Table table, Index index) {
        if (index.terms().stream().anyMatch(term -> term.column() == Index.Term.EXPRESSION)) {
            return "index '" + index.name() + "'";
        }
        return index.terms().stream()
                .map(term -> table + "." + table.column(term.column()).name())
                .collect(Collectors.joining(", "));
    }
}
