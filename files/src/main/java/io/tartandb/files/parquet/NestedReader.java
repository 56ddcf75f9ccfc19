package io.tartandb.files.parquet;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.tartandb.files.json.JsonWriter;
import io.tartandb.files.output.OutputTable;
import io.tartandb.spi.ColumnData;
import io.tartandb.value.Value;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;

/**
 * Puts lists, maps and structs together from their leaves, as JSON text. This is Dremel's record assembly: the next entry of a
 * field's first leaf says whether the field is there, and whether a list goes on. A field that is absent has one entry in each leaf.
 */
final class NestedReader implements FieldReader {
    private static final JsonFactory FACTORY = new JsonFactory();
    private static final int ENTRIES_AT_ONCE = 1024;

    /** Rows of this kind can be large. */
    private static final int ROWS_AT_ONCE = 128;

    /** A leaf's entries, one at a time. */
    private static final class Entries {
        final ChunkReader chunk;
        ColumnData values = new ColumnData.Values(new Value[0]);
        int count;
        int next;

        Entries(ChunkReader chunk) {
            this.chunk = chunk;
        }

        boolean hasNext() throws IOException {
            if (next == count && chunk.available() > 0) {
                count = Math.min(chunk.available(), ENTRIES_AT_ONCE);
                values = chunk.read(count);
                next = 0;
            }
            return next < count;
        }

        int peek() throws IOException {
            if (!hasNext()) {
                throw new EOFException();
            }
            return next;
        }

        Value take() throws IOException {
            next = peek() + 1;
            return values.get(next - 1);
        }
    }

    private final Field root;
    private final List<Entries> leaves;

    NestedReader(Field root, List<ChunkReader> chunks) {
        this.root = root;
        leaves = chunks.stream().map(Entries::new).toList();
    }

    @Override
    public int available() {
        return ROWS_AT_ONCE;
    }

    @Override
    public ColumnData read(int count) throws IOException {
        Value[] values = new Value[count];
        for (int row = 0; row < count; row++) {
            StringWriter text = new StringWriter();
            try (JsonGenerator json = FACTORY.createGenerator(text)) {
                writeField(root, json);
            }
            values[row] = text.toString().equals("null") ? Value.NULL : Value.of(text.toString());
        }
        return new ColumnData.Values(values);
    }

    private void writeField(Field field, JsonGenerator json) throws IOException {
        if (field.isRepeated()) {
            writeArray(field, false, json);
        } else if (isPresent(field)) {
            writeValue(field, json);
        } else {
            json.writeNull();
        }
    }

    /** A list usually wraps each element in a group, so that it can be NULL. Older writers repeat the element itself. */
    private void writeValue(Field field, JsonGenerator json) throws IOException {
        if (field.isLeaf()) {
            writeLeaf(entriesOf(field), json);
        } else if (field.isList()) {
            Field repeated = field.children().get(0);
            boolean wraps = repeated.children().size() == 1
                    && !repeated.name().equals("array")
                    && !repeated.name().equals(field.name() + "_tuple");
            writeArray(repeated, wraps, json);
        } else if (field.isMap()) {
            Field pair = field.children().get(0);
            json.writeStartObject();
            for (boolean more = isPresent(pair); more; more = repeats(pair)) {
                json.writeFieldName(OutputTable.textOf(entriesOf(pair).take()));
                writeField(pair.children().get(1), json);
            }
            json.writeEndObject();
        } else {
            json.writeStartObject();
            for (Field child : field.children()) {
                json.writeFieldName(child.name());
                writeField(child, json);
            }
            json.writeEndObject();
        }
    }

    private void writeArray(Field repeated, boolean wraps, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (boolean more = isPresent(repeated); more; more = repeats(repeated)) {
            if (wraps) {
                writeField(repeated.children().get(0), json);
            } else {
                writeValue(repeated, json);
            }
        }
        json.writeEndArray();
    }

    private static void writeLeaf(Entries entries, JsonGenerator json) throws IOException {
        JsonWriter.writeValue(entries.take(), entries.chunk.type().isBoolean(), json);
    }

    /** If the field is absent, its entries are passed over. */
    private boolean isPresent(Field field) throws IOException {
        Entries first = entriesOf(field);
        if (first.chunk.definition(first.peek()) >= field.definition()) {
            return true;
        }
        for (Field leaf : field.leaves()) {
            entriesOf(leaf).take();
        }
        return false;
    }

    private boolean repeats(Field field) throws IOException {
        Entries first = entriesOf(field);
        return first.hasNext() && first.chunk.repetition(first.peek()) == field.repetition();
    }

    private Entries entriesOf(Field field) {
        return leaves.get(field.firstLeaf() - root.firstLeaf());
    }
}
