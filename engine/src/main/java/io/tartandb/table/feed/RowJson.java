package io.tartandb.table.feed;

import io.tartandb.catalog.Table;
import io.tartandb.tree.SharedValues;
import io.tartandb.value.Value;
import io.tartandb.value.json.Documents;
import io.tartandb.value.json.Element;
import io.tartandb.value.rule.Limits;
import io.tartandb.value.text.JsonString;
import io.tartandb.value.text.RealFormat;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Some columns of a row as a JSON object. JSON has no blobs, so one is written as {@code {"hex":"00ff"}}. */
final class RowJson {
    private static final String BLOB_START = "{\"hex\":\"";
    private static final String BLOB_END = "\"}";

    private final int[] positions;

    /** What comes before each value. */
    private final String[] labels;

    RowJson(Table table, IntStream columns) {
        this.positions = columns.distinct().toArray();
        this.labels = new String[positions.length];
        for (int i = 0; i < labels.length; i++) {
            StringBuilder label = new StringBuilder(i == 0 ? "{\"" : ",\"");
            JsonString.appendEscaped(label, table.nameAt(positions[i]));
            labels[i] = label.append("\":").toString();
        }
    }

    boolean hasLargeValue(Value[] row) {
        for (int position : positions) {
            if (SharedValues.isLarge(row[position])) {
                return true;
            }
        }
        return false;
    }

    Value write(Value[] row) {
        return write(row, null);
    }

    /** Gives each large value, with the text before it, to {@code apart} if there is one. Returns the text after the last. */
    Value write(Value[] row, @Nullable BiConsumer<Value, Value> apart) {
        StringBuilder json = new StringBuilder();
        for (int i = 0; i < positions.length; i++) {
            Value value = row[positions[i]];
            json.append(labels[i]);
            if (apart != null && SharedValues.isLarge(value)) {
                apart.accept(Value.of(json.toString()), value);
                json.setLength(0);
            } else {
                append(json, value);
            }
            Limits.checkLength(json.length());
        }
        return Value.of(json.append('}').toString());
    }

    static void append(StringBuilder json, Value value) {
        switch (value.storageClass()) {
            case NULL -> json.append("null");
            case INTEGER -> json.append(value.asLong());
            case REAL -> json.append(RealFormat.toLiteral(value.asDouble()));
            case TEXT -> {
                JsonString.appendEscaped(json.append('"'), value.asText());
                json.append('"');
            }
            case BLOB -> {
                Limits.checkLength(2L * value.asBytes().length);
                json.append(BLOB_START)
                        .append(HexFormat.of().formatHex(value.asBytes()))
                        .append(BLOB_END);
            }
        }
    }

    /** The columns in what {@link #write} gave, in order; none for NULL. */
    static Map<String, Value> read(Value json) {
        if (json.isNull()) {
            return Map.of();
        }
        Element object = Documents.parse(json);
        Map<String, Value> columns = new LinkedHashMap<>();
        int at = object.start();
        while (at < object.end()) {
            Element label = object.label(at);
            Element member = object.child(label.end());
            columns.put(label.toValue().asText(), valueOf(member));
            at = member.end();
        }
        return Collections.unmodifiableMap(columns);
    }

    /** A real is rounded correctly, which gives back the very bits that were written. */
    private static Value valueOf(Element member) {
        return switch (member.kind()) {
            case REAL -> Value.of(Double.parseDouble(member.payload()));
            case OBJECT -> {
                Element digits = member.child(member.label(member.start()).end());
                yield Value.of(HexFormat.of().parseHex(digits.payload()));
            }
            default -> member.toValue();
        };
    }
}
