package io.tartandb.cli.assist;

import io.tartandb.Script;
import io.tartandb.cli.text.ScreenText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What could replace the text from {@code start} to the cursor. */
public record Completions(int start, List<Choice> choices) {
    /** The text is ready to insert, with quotes if it needs them. The kind says what it is, such as "table". */
    public record Choice(String text, String kind) {}

    private static final Set<String> BEFORE_TABLE = Set.of("FROM", "JOIN", "INTO", "UPDATE", "TABLE", "VIEW");

    public static Completions at(String sql, int cursor, Outline outline) {
        List<Span> statement = statementAround(Span.split(sql), cursor);
        List<Span> before = new ArrayList<>(statementAround(Span.split(sql.substring(0, cursor)), cursor));
        Span typed = new Span(Span.Kind.NAME, cursor, "");
        if (!before.isEmpty() && before.get(before.size() - 1).end() == cursor) {
            Span last = before.get(before.size() - 1);
            if (last.isWord()) {
                typed = before.remove(before.size() - 1);
            } else if (last.kind() != Span.Kind.SYMBOL && !last.text().endsWith("\n")) {
                return new Completions(cursor, List.of());
            }
        }
        return new Completions(
                typed.start(),
                choices(typed, before, statement, outline).distinct().toList());
    }

    private static List<Span> statementAround(List<Span> spans, int cursor) {
        int start = 0;
        for (int i = 0; i < spans.size(); i++) {
            if (spans.get(i).is(";")) {
                if (spans.get(i).start() >= cursor) {
                    return spans.subList(start, i);
                }
                start = i + 1;
            }
        }
        return spans.subList(start, spans.size());
    }

    private static Stream<Choice> choices(Span typed, List<Span> before, List<Span> statement, Outline outline) {
        String previous =
                before.isEmpty() ? "" : before.get(before.size() - 1).text().toUpperCase(Locale.ROOT);
        Stream<Choice> tables = names(outline.tables().stream().map(Outline.Table::name), "table", typed);
        if (previous.equals(".") && before.size() > 1) {
            return columns(outline.resolve(before.get(before.size() - 2).name(), statement).stream(), typed);
        } else if (BEFORE_TABLE.contains(previous)) {
            return tables;
        } else if (previous.isEmpty()) {
            return keywords(SqlWords.OFFERED_KEYWORDS, typed);
        }
        Stream<Choice> phrases = keywords(SqlWords.following(previous), typed);
        Stream<Choice> columns = columns(outline.tablesIn(statement).stream(), typed);
        if (typed.text().isEmpty() || typed.kind() == Span.Kind.QUOTED_NAME) {
            return Stream.concat(columns, phrases);
        }
        Stream<Choice> functions =
                matching(SqlWords.COMMON_FUNCTIONS.stream(), typed).map(name -> new Choice(name + "(", "function"));
        return Stream.of(phrases, columns, keywords(SqlWords.OFFERED_KEYWORDS, typed), functions, tables)
                .flatMap(Function.identity());
    }

    /** In the case that the user is typing in. */
    private static Stream<Choice> keywords(List<String> words, Span typed) {
        boolean lower = typed.text().chars().anyMatch(Character::isLowerCase);
        return matching(words.stream(), typed)
                .map(word -> new Choice(lower ? word.toLowerCase(Locale.ROOT) : word, "keyword"));
    }

    private static Stream<Choice> columns(Stream<Outline.Table> tables, Span typed) {
        return names(tables.flatMap(Outline.Table::columnNames), "column", typed);
    }

    /** A name with control characters is not offered, since a terminal would obey them. */
    private static Stream<Choice> names(Stream<String> names, String kind, Span typed) {
        boolean quoted = typed.kind() == Span.Kind.QUOTED_NAME;
        return matching(names, typed)
                .filter(name -> ScreenText.visible(name).equals(name))
                .map(name -> new Choice(quoted ? Script.quoteName(name) : SqlWords.quoteIfNeeded(name), kind));
    }

    private static Stream<String> matching(Stream<String> words, Span typed) {
        String prefix = typed.name();
        return words.filter(word -> word.regionMatches(true, 0, prefix, 0, prefix.length()));
    }
}
