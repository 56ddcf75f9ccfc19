package io.tartandb.files.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.tartandb.files.output.OutputTable;
import io.tartandb.files.output.TableWriter;
import io.tartandb.files.output.WriteOptions;
import io.tartandb.value.BlobValue;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;

/** Writes an object for each row, one to a line: bare as JSON Lines, or in an array. What a JSON function gave is nested. */
public final class JsonWriter implements TableWriter {
    private final boolean array;

    public JsonWriter(WriteOptions options) {
        array = options.flag("array", false);
    }

    @Override
    public void write(OutputTable table, OutputStream out) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(new OutputStreamWriter(out, UTF_8))) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).setRootValueSeparator(null);
            json.writeRaw(array ? "[" : "");
            for (Value[] row = table.next(); row != null; row = table.next()) {
                json.writeRaw(!array ? "" : table.rowCount() == 1 ? "\n" : ",\n");
                json.writeStartObject();
                for (int i = 0; i < row.length; i++) {
                    json.writeFieldName(table.names().get(i));
                    Value value = row[i] instanceof BlobValue ? Value.of(table.textOf(i, row[i])) : row[i];
                    writeValue(value, table.declaredType(i).startsWith("BOOL"), json);
                }
                json.writeEndObject();
                json.writeRaw(array ? "" : "\n");
            }
            json.writeRaw(array ? "\n]\n" : "");
        }
    }

    public static void writeValue(Value value, boolean isBoolean, JsonGenerator json) throws IOException {
        if (value.isNull()) {
            json.writeNull();
        } else if (value instanceof IntegerValue whole) {
            if (whole.value() >>> 1 == 0 && isBoolean) {
                json.writeBoolean(whole.value() == 1);
            } else {
                json.writeNumber(whole.value());
            }
        } else if (value instanceof RealValue real) {
            // JSON has no infinity, but every reader makes one of a number this large.
            json.writeNumber(
                    Double.isFinite(real.value()) ? OutputTable.textOf(real) : real.value() > 0 ? "9e999" : "-9e999");
        } else if (value instanceof TextValue text && text.isJson()) {
            json.writeRawValue(text.asText());
        } else {
            json.writeString(OutputTable.textOf(value));
        }
    }
}
