package io.tartandb.entity;

import io.tartandb.value.StorageClass;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Stores a list as a JSON array, which {@code json_each} can read. An element is what its type stores in a column, except that JSON
 * has no blobs: a UUID is its usual text, and bytes are hexadecimal digits.
 */
record JsonList(FieldType element) {
    /** An element, quoted or bare, and the comma or the end after it. */
    private static final Pattern ITEM =
            Pattern.compile("\\G\\s*+(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|([-+.\\w]++))\\s*+(?:,(?!\\s*\\z)|\\z)");

    private static final Pattern ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{4}|.)");
    private static final String ESCAPE_LETTERS = "\"\\/bfnrt";
    private static final String ESCAPED = "\"\\/\b\f\n\r\t";

    FieldType fieldType() {
        return new FieldType(
                List.class, nameOfElement() + "_LIST TEXT", StorageClass.TEXT, false, this::write, this::read);
    }

    /** It never holds INT, which would give the column an integer's affinity. */
    private String nameOfElement() {
        String name = element.declared().split(" ", 2)[0];
        return name.equals("INT") ? "I32" : name.equals("BIGINT") ? "I64" : name;
    }

    private Value write(Object list) {
        StringJoiner array = new StringJoiner(",", "[", "]");
        for (Object item : (List<?>) list) {
            array.add(item == null ? "null" : toJson(item));
        }
        return Value.of(array.toString());
    }

    private String toJson(Object item) {
        Value value = element.write().apply(item);
        return switch (value.storageClass()) {
            case NULL -> throw new IllegalArgumentException("NaN cannot be stored");
            case INTEGER -> item.toString();
            case REAL -> Double.toString(value.asDouble()).replace("Infinity", "9e999");
            case TEXT -> quoted(value.asText());
            case BLOB ->
                quoted(item instanceof UUID ? item.toString() : HexFormat.of().formatHex(value.asBytes()));
        };
    }

    private static String quoted(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ') {
                json.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                json.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return json.append('"').toString();
    }

    private Object read(Value stored) {
        String array = stored.asText().strip();
        if (!array.startsWith("[") || !array.endsWith("]")) {
            throw new IllegalArgumentException("not a JSON array");
        }
        String items = array.substring(1, array.length() - 1).strip();
        List<@Nullable Object> list = new ArrayList<>();
        Matcher item = ITEM.matcher(items);
        for (int end = 0; end < items.length(); end = item.end()) {
            if (!item.find()) {
                throw new IllegalArgumentException("not an array of numbers or strings");
            }
            list.add(item.group(1) != null ? fromString(unescaped(item.group(1))) : fromWord(item.group(2)));
        }
        return Collections.unmodifiableList(list);
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text).replaceAll(escape -> {
            String code = escape.group(1);
            char c = code.length() > 1
                    ? (char) HexFormat.fromHexDigits(code.substring(1))
                    : ESCAPED.charAt(ESCAPE_LETTERS.indexOf(code));
            return Matcher.quoteReplacement(String.valueOf(c));
        });
    }

    private Object fromString(String text) {
        return switch (element.stored()) {
            case TEXT -> element.read().apply(Value.of(text));
            case BLOB ->
                element.boxed() == UUID.class
                        ? UUID.fromString(text)
                        : HexFormat.of().parseHex(text);
            default -> throw new IllegalArgumentException("a string in a list of numbers");
        };
    }

    private @Nullable Object fromWord(String word) {
        if (word.equals("null")) {
            return null;
        }
        if (element.boxed() == Boolean.class && (word.equals("true") || word.equals("false"))) {
            return Boolean.valueOf(word);
        }
        return switch (element.stored()) {
            case INTEGER -> element.read().apply(Value.of(Long.parseLong(word)));
            case REAL -> element.read().apply(Value.of(Double.parseDouble(word)));
            default -> throw new IllegalArgumentException("a number in a list of strings");
        };
    }
}
