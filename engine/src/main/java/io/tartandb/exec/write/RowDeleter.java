package io.tartandb.exec.write;

import io.tartandb.jit.NotInlined;
import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.sql.ast.Definition;
import io.tartandb.table.TableWriter;
import io.tartandb.value.Value;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Deletes single rows, for DELETE or to make way for others. */
final class RowDeleter {
    private final Destination destination;
    private final TableWriter writer;
    private final Triggers triggers;
    private final ForeignKeys foreignKeys;
    private final Value[] row;
    private final boolean makesWay;

    RowDeleter(Destination destination, boolean firesTriggers, @Nullable ConflictAction imposed) {
        this.destination = destination;
        this.writer = destination.writer(destination.indexes);
        this.triggers =
                firesTriggers ? destination.triggers(Definition.Event.DELETE, List.of(), imposed) : Triggers.NONE;
        this.foreignKeys = destination.foreignKeys(Definition.Event.DELETE, new BitSet());
        this.makesWay = imposed == ConflictAction.REPLACE;
        this.row = destination.rules.newRow();
        destination.decodeOnly(writer, destination.indexes, destination.rules.inputsOfGeneratedColumns());
    }

    Triggers triggers() {
        return triggers;
    }

    /** Deletes a row if it is still there, and shows it to {@code deleted} before the AFTER triggers. */
    @NotInlined
    void delete(long rowid, Consumer<Value[]> deleted) {
        if (!read(rowid)
                || !triggers.fireBefore(row, row)
                || (!triggers.before().isEmpty() && !read(rowid))) {
            return;
        }
        foreignKeys.beforeRemoving(row);
        destination.noteChange();
        writer.delete(row);
        if (!makesWay) {
            destination.announce(Definition.Event.DELETE, rowid);
        }
        foreignKeys.act(row, row);
        deleted.accept(row);
        triggers.fireAfter(row, row);
    }

    private boolean read(long rowid) {
        if (!writer.read(rowid, row)) {
            return false;
        }
        if (destination.isSimple()) {
            destination.rules.addIndexedColumns(row);
        } else {
            destination.rules.addVirtualColumns(row);
        }
        return true;
    }
}
