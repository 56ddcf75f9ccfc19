package io.tartandb.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The words of a command, taken one by one. */
final class Arguments {
    private final Deque<String> words = new ArrayDeque<>();
    private String usage = "";

    Arguments(List<String> words) {
        this.words.addAll(words);
    }

    /** Sets what {@link #misuse} shows. */
    void setUsage(String usage) {
        this.usage = usage;
    }

    String next() {
        if (words.isEmpty()) {
            throw misuse();
        }
        return words.remove();
    }

    /** Whether {@code --name} or {@code -name} is among the words. */
    boolean flag(String name) {
        return words.remove("--" + name) || words.remove("-" + name);
    }

    /** The word after {@code --name} or {@code -name}. Both are taken out. */
    Optional<String> option(String name) {
        for (Iterator<String> each = words.iterator(); each.hasNext(); ) {
            if (List.of("--" + name, "-" + name).contains(each.next())) {
                each.remove();
                if (!each.hasNext()) {
                    throw misuse();
                }
                String value = each.next();
                each.remove();
                return Optional.of(value);
            }
        }
        return Optional.empty();
    }

    boolean isEmpty() {
        return words.isEmpty();
    }

    /** All the words that are left. */
    List<String> rest() {
        return List.copyOf(words);
    }

    /** Checks that no word is left. */
    void end() {
        if (!words.isEmpty()) {
            throw tooMany();
        }
    }

    /** Whether the one word that is left says on or off. */
    boolean lastSwitch() {
        return switch (last().toLowerCase(Locale.ROOT)) {
            case "on", "yes", "true", "1" -> true;
            case "off", "no", "false", "0" -> false;
            default -> throw misuse();
        };
    }

    /** The one word that is left. */
    String last() {
        if (words.isEmpty()) {
            throw misuse();
        }
        return lastOr("");
    }

    /** The one word that is left, or the fallback if none is. */
    String lastOr(String fallback) {
        String word = words.isEmpty() ? fallback : words.remove();
        if (word.startsWith("--")) {
            throw misuse();
        }
        end();
        return word;
    }

    ShellException misuse() {
        return new ShellException("usage: " + usage);
    }

    ShellException tooMany() {
        return new ShellException("usage: " + usage + "; an argument that has spaces needs quotes");
    }
}
