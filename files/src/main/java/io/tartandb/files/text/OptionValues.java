package io.tartandb.files.text;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.List;
import java.util.Locale;

/** Reads the values that the user gives to options. */
public final class OptionValues {
    private OptionValues() {}

    public static String text(String name, List<Value> values) {
        if (values.size() != 1 || values.get(0).isNull()) {
            throw invalid(name + " takes one value");
        }
        return values.get(0).asText();
    }

    public static boolean flag(String name, List<Value> values) {
        String text = text(name, values);
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "1", "true", "on" -> true;
            case "0", "false", "off" -> false;
            default -> throw invalid(name + " takes true or false, not " + text);
        };
    }

    public static char separator(String text) {
        if (text.equals("tab") || text.equals("\\t")) {
            return '\t';
        }
        if (text.length() != 1 || "\"\r\n".contains(text)) {
            throw invalid("--separator takes one character other than a quote, or the word tab");
        }
        return text.charAt(0);
    }

    public static TartanException invalid(String message) {
        return new TartanException(ErrorCode.INVALID_ARGUMENT, message);
    }
}
