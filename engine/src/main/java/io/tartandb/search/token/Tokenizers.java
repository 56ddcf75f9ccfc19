package io.tartandb.search.token;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.text.Ascii;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes a tokenizer from the words of a {@code tokenize} option: its name and then its arguments, without their quotes.
 * {@code registered} finds a user's tokenizer by name, which wins over a built-in one.
 */
public final class Tokenizers {
    private static final String DEFAULT_CATEGORIES = "L* N* Co";
    private static final int ASCII_LIMIT = 0x80;

    private Tokenizers() {}

    /** No words mean {@code unicode61}. */
    public static Tokenizer forFts5(
            List<String> words, Function<String, @Nullable Function<List<String>, Tokenizer>> registered) {
        Tokenizer tokenizer = findFts5(words, registered);
        if (tokenizer == null) {
            throw new TartanException(ErrorCode.INVALID_STATEMENT, "no such tokenizer: " + words.get(0));
        }
        return tokenizer;
    }

    /** For FTS3 too. No words mean {@code simple}. */
    public static Tokenizer forFts4(
            List<String> words, Function<String, @Nullable Function<List<String>, Tokenizer>> registered) {
        String name = words.isEmpty() ? "simple" : words.get(0);
        List<String> arguments = arguments(words);
        Function<List<String>, Tokenizer> users = registered.apply(name);
        if (users != null) {
            return users.apply(arguments);
        }
        return switch (name) {
            case "simple" -> simple(arguments);
            case "porter" -> new Fts3PorterTokenizer();
            case "unicode61" -> fts4Unicode(arguments);
            default -> throw new TartanException(ErrorCode.INVALID_STATEMENT, "unknown tokenizer: " + name);
        };
    }

    private static @Nullable Tokenizer findFts5(
            List<String> words, Function<String, @Nullable Function<List<String>, Tokenizer>> registered) {
        String name = words.isEmpty() ? "unicode61" : words.get(0);
        List<String> arguments = arguments(words);
        Function<List<String>, Tokenizer> users = registered.apply(name);
        if (users != null) {
            return users.apply(arguments);
        }
        return switch (Ascii.lower(name)) {
            case "unicode61" -> unicode(paired(arguments));
            case "ascii" -> ascii(paired(arguments));
            case "trigram" -> trigram(paired(arguments));
            case "porter" -> porter(findFts5(arguments, registered));
            default -> null;
        };
    }

    private static Tokenizer porter(@Nullable Tokenizer wrapped) {
        if (wrapped == null) {
            throw badFts5Option();
        }
        return new PorterTokenizer(wrapped);
    }

    private static Tokenizer unicode(List<String> options) {
        // The exceptions are to the categories, wherever those are named.
        String categories = DEFAULT_CATEGORIES;
        for (int i = 0; i < options.size(); i += 2) {
            categories = Ascii.equalsIgnoreCase("categories", options.get(i)) ? options.get(i + 1) : categories;
        }
        TokenCharacters characters = new TokenCharacters(categories(categories));
        Folding folding = Folding.REMOVE_SINGLE_DIACRITICS;
        for (int i = 0; i < options.size(); i += 2) {
            String value = options.get(i + 1);
            switch (Ascii.lower(options.get(i))) {
                case "categories" -> {}
                case "tokenchars" -> characters.set(value, true, ASCII_LIMIT);
                case "separators" -> characters.set(value, false, ASCII_LIMIT);
                case "remove_diacritics" -> folding = Folding.ofLevel(digit(value, 2));
                default -> throw badFts5Option();
            }
        }
        return new UnicodeTokenizer(characters, folding);
    }

    private static Tokenizer ascii(List<String> options) {
        boolean[] isToken = new boolean[ASCII_LIMIT];
        for (int c = 0; c < ASCII_LIMIT; c++) {
            isToken[c] = Ascii.isLetterOrDigit(c);
        }
        for (int i = 0; i < options.size(); i += 2) {
            boolean adds = Ascii.equalsIgnoreCase("tokenchars", options.get(i));
            if (!adds && !Ascii.equalsIgnoreCase("separators", options.get(i))) {
                throw badFts5Option();
            }
            options.get(i + 1).chars().filter(c -> c < ASCII_LIMIT).forEach(c -> isToken[c] = adds);
        }
        return new AsciiTokenizer(c -> isToken[c]);
    }

    private static Tokenizer trigram(List<String> options) {
        boolean caseSensitive = false;
        boolean removesDiacritics = false;
        for (int i = 0; i < options.size(); i += 2) {
            switch (Ascii.lower(options.get(i))) {
                case "case_sensitive" -> caseSensitive = digit(options.get(i + 1), 1) > 0;
                case "remove_diacritics" -> removesDiacritics = digit(options.get(i + 1), 2) > 0;
                default -> throw badFts5Option();
            }
        }
        if (caseSensitive && removesDiacritics) {
            throw badFts5Option();
        }
        Folding folding = removesDiacritics ? Folding.REMOVE_DIACRITICS : Folding.KEEP_DIACRITICS;
        return new TrigramTokenizer(caseSensitive ? null : folding);
    }

    /** As in SQLite, the delimiters are the second argument, and the first means nothing. */
    private static Tokenizer simple(List<String> arguments) {
        if (arguments.size() < 2) {
            return new AsciiTokenizer(c -> c == 0 || Ascii.isLetterOrDigit(c));
        }
        String delimiters = arguments.get(1);
        if (delimiters.chars().anyMatch(c -> c >= ASCII_LIMIT)) {
            throw badFts4Option();
        }
        return new AsciiTokenizer(c -> delimiters.indexOf(c) < 0);
    }

    private static Tokenizer fts4Unicode(List<String> options) {
        TokenCharacters characters = new TokenCharacters(categories(DEFAULT_CATEGORIES));
        Folding folding = Folding.REMOVE_SINGLE_DIACRITICS;
        for (String option : options) {
            String value = option.substring(option.indexOf('=') + 1);
            if (option.startsWith("tokenchars=") || option.startsWith("separators=")) {
                characters.set(value, option.startsWith("tokenchars="), 0);
            } else if (option.startsWith("remove_diacritics=") && isDigit(value, 2)) {
                folding = Folding.ofLevel(digit(value, 2));
            } else {
                throw badFts4Option();
            }
        }
        return new UnicodeTokenizer(characters, folding);
    }

    private static int categories(String names) {
        int set = 0;
        for (String name : names.replace('\t', ' ').split(" ", -1)) {
            int named = Categories.named(name);
            if (named == 0 && !name.isEmpty()) {
                throw badFts5Option();
            }
            set |= named;
        }
        return set;
    }

    private static List<String> arguments(List<String> words) {
        return words.isEmpty() ? words : words.subList(1, words.size());
    }

    private static List<String> paired(List<String> options) {
        if (options.size() % 2 != 0) {
            throw badFts5Option();
        }
        return options;
    }

    private static boolean isDigit(String value, int highest) {
        return value.length() == 1 && value.charAt(0) >= '0' && value.charAt(0) <= '0' + highest;
    }

    private static int digit(String value, int highest) {
        if (!isDigit(value, highest)) {
            throw badFts5Option();
        }
        return value.charAt(0) - '0';
    }

    private static TartanException badFts5Option() {
        return new TartanException(ErrorCode.INVALID_STATEMENT, "error in tokenizer constructor");
    }

    private static TartanException badFts4Option() {
        return new TartanException(ErrorCode.INVALID_STATEMENT, "unknown tokenizer");
    }
}
