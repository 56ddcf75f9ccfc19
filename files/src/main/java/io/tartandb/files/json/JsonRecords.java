package io.tartandb.files.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.tartandb.files.source.InputFile;
import io.tartandb.files.source.ReadOptions;
import io.tartandb.files.source.Records;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The objects of a JSON array or of JSON Lines. Each member is a cell; an array or an object in one is JSON text. */
final class JsonRecords implements Records {
    private static final int MAX_KEYS = 2000;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final InputFile file;
    private final ReadOptions options;
    private final JsonParser parser;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> columns = new HashMap<>();
    private boolean inArray;

    JsonRecords(InputFile file, Reader text, ReadOptions options) throws IOException {
        this.file = file;
        this.options = options;
        parser = FACTORY.createParser(text);
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public @Nullable Row next() throws IOException {
        try {
            return toNextObject() ? readObject() : null;
        } catch (JsonProcessingException e) {
            String problem = e.getOriginalMessage().replaceFirst("(?s) \\((start marker|for \\w+ starting) at .*", "");
            throw invalid(
                    Objects.requireNonNullElse(e.getLocation(), parser.currentLocation()), "bad JSON: " + problem);
        }
    }

    private boolean toNextObject() throws IOException {
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            if (inArray ? token == JsonToken.END_ARRAY : options.key == null && token == JsonToken.START_ARRAY) {
                inArray = !inArray;
            } else if (!inArray && options.key != null) {
                inArray = token == JsonToken.START_ARRAY && options.key.equals(parser.currentName());
            } else if (token == JsonToken.START_OBJECT) {
                return true;
            } else {
                throw invalid(parser.currentTokenLocation(), "a row must be an object, not " + parser.getText());
            }
        }
        return false;
    }

    private Row readObject() throws IOException {
        long line = parser.currentTokenLocation().getLineNr();
        Value[] cells = new Value[names.size()];
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            int column = column(name);
            if (column >= cells.length) {
                cells = Arrays.copyOf(cells, names.size());
            } else if (cells[column] != null) {
                throw invalid(parser.currentTokenLocation(), "the object has the key " + name + " twice");
            }
            cells[column] = readValue();
        }
        for (int i = 0; i < cells.length; i++) {
            cells[i] = cells[i] == null ? Value.NULL : cells[i];
        }
        return new Row(line, cells);
    }

    private int column(String name) {
        Integer known = columns.get(name);
        if (known != null) {
            return known;
        } else if (names.size() == MAX_KEYS) {
            throw invalid(parser.currentTokenLocation(), "more than " + MAX_KEYS + " different keys");
        }
        columns.put(name, names.size());
        names.add(name);
        return names.size() - 1;
    }

    private Value readValue() throws IOException {
        return switch (parser.nextToken()) {
            case VALUE_NULL -> Value.NULL;
            case VALUE_TRUE, VALUE_FALSE -> Value.of(parser.getBooleanValue());
            case VALUE_NUMBER_FLOAT -> Value.of(parser.getDoubleValue());
            case VALUE_NUMBER_INT ->
                parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                        ? Value.of(parser.getText())
                        : Value.of(parser.getLongValue());
            case START_ARRAY, START_OBJECT -> Value.of(readNested());
            default -> options.nullTexts.contains(parser.getText()) ? Value.NULL : Value.of(parser.getText());
        };
    }

    /** Numbers are copied as they were written, so that none loses a digit. */
    private String readNested() throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator copy = FACTORY.createGenerator(text)) {
            copy.copyCurrentEvent(parser);
            while (!copy.getOutputContext().inRoot()) {
                if (parser.nextToken().isNumeric()) {
                    copy.writeNumber(parser.getText());
                } else {
                    copy.copyCurrentEvent(parser);
                }
            }
        }
        return text.toString();
    }

    private TartanException invalid(JsonLocation place, String problem) {
        return file.invalid(place.getLineNr(), place.getColumnNr(), problem);
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}
