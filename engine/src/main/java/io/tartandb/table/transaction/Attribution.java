package io.tartandb.table.transaction;

import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.value.Value;

/** Who made a change and why, as its transaction said. Each is a text or NULL. */
public final class Attribution {
    public static final Attribution NONE = new Attribution(Value.NULL, Value.NULL);

    private final Value author;
    private final Value reason;
    private final byte[] note;

    public Attribution(Value author, Value reason) {
        this.author = author.isNull() ? author : Value.of(author.asText());
        this.reason = reason.isNull() ? reason : Value.of(reason.asText());
        RecordWriter record = new RecordWriter();
        if (!author.isNull() || !reason.isNull()) {
            record.add(this.author);
            record.add(this.reason);
        }
        this.note = record.toArray();
    }

    public static Attribution ofNote(byte[] note) {
        if (note.length == 0) {
            return NONE;
        }
        RecordReader record = new RecordReader();
        record.reset(note, 0, note.length);
        return new Attribution(record.value(0, Value.NULL), record.value(1, Value.NULL));
    }

    public Value author() {
        return author;
    }

    public Value reason() {
        return reason;
    }

    /** As a history keeps it: a record of the two, or nothing if both are NULL. It must not be changed. */
    public byte[] note() {
        return note;
    }
}
