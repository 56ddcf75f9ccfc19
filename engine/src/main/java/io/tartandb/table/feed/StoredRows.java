package io.tartandb.table.feed;

import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.pager.Pages;
import io.tartandb.tree.SharedValues;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.value.BlobValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Limits;

/**
 * The form in which the feed keeps {@code old_row} and {@code new_row}. That is the JSON text itself, unless the row has large
 * values. It is then a blob that holds a record: pieces of the text, with a reference to one of the {@link SharedValues} between
 * each two. So a large value is stored once, however many changes show it.
 */
public final class StoredRows {
    private final SharedValues values = new SharedValues();
    private final RecordReader pieces = new RecordReader();
    private boolean shares;

    public StoredRows() {
        pieces.referTo(values);
    }

    /** A feed that format 1 began has no side tree, and keeps every value in the text. */
    public void open(Pages pages, Table changes) {
        Index side = changes.sideTree();
        shares = side != null;
        if (side != null) {
            values.open(pages, side.rootPage());
        }
    }

    Value store(RowJson json, Value[] row, boolean compress) {
        if (!shares || !json.hasLargeValue(row)) {
            return json.write(row);
        }
        RecordWriter record = new RecordWriter();
        Value rest = json.write(row, (text, large) -> {
            record.add(text);
            values.addTo(record, large, compress);
        });
        record.add(rest);
        return Value.of(record.toArray());
    }

    /** The JSON text of a stored row, or NULL. */
    public Value text(Value stored) {
        if (!readPieces(stored)) {
            return stored;
        }
        StringBuilder json = new StringBuilder();
        for (int field = 0; pieces.moveTo(field); field++) {
            if (pieces.isLarge()) {
                RowJson.append(json, pieces.value());
            } else {
                json.append(pieces.value().asText());
            }
            Limits.checkLength(json.length());
        }
        return Value.of(json.toString());
    }

    /** Gives up the large values of a row that is leaving the feed. */
    void release(Value stored) {
        if (readPieces(stored)) {
            values.release(pieces.referentNumbers());
        }
    }

    private boolean readPieces(Value stored) {
        if (stored instanceof BlobValue) {
            byte[] bytes = stored.asBytes();
            pieces.reset(bytes, 0, bytes.length);
        }
        return stored instanceof BlobValue;
    }
}
