package io.tartandb.cli.assist;

import io.tartandb.value.TartanException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An error in a statement, with the word that caused it and the word that was perhaps meant, where those are known. */
public record Diagnosis(String message, Optional<Span> culprit, Optional<String> suggestion) {
    private static final Pattern UNKNOWN_NAME = Pattern.compile(
            "(?s)(?:no such (table|column|function): |table .* has no (column) named )(?:(.*)\\.)?(.+)");

    /** The outline is asked for only if it is needed. */
    public static Diagnosis of(TartanException error, String sql, Supplier<Outline> outline) {
        Matcher unknown = UNKNOWN_NAME.matcher(error.getMessage());
        if (error.line() > 0) {
            return ofSyntax(error, sql);
        } else if (!unknown.matches()) {
            return new Diagnosis(error.getMessage(), Optional.empty(), Optional.empty());
        }
        List<Span> spans = Span.split(sql);
        String name = unknown.group(4);
        String qualifier = Objects.requireNonNullElse(unknown.group(3), "");
        Stream<String> known = switch (Objects.requireNonNullElse(unknown.group(1), "column")) {
            case "function" -> SqlWords.COMMON_FUNCTIONS.stream();
            case "table" -> outline.get().tables().stream().map(Outline.Table::name);
            default -> columnsInReach(qualifier, spans, outline.get());
        };
        return new Diagnosis(
                error.getMessage(),
                find(qualifier, name, spans),
                Optional.of(name)
                        .filter(unused -> "function".equals(unknown.group(1)))
                        .flatMap(FunctionSynonyms::of)
                        .or(() -> Spelling.nearest(name, known).map(SqlWords::quoteIfNeeded)));
    }

    /** A mistyped keyword often passes for an alias, and the error then comes a word later. */
    private static Diagnosis ofSyntax(TartanException error, String sql) {
        // The message counts from the start of the statement, which is not where a script or an editor starts.
        String message = error.getMessage().replace(" at line " + error.line() + ", column " + error.column(), "");
        int offset = 0;
        for (int line = 1; line < error.line(); line++) {
            offset = sql.indexOf('\n', offset) + 1;
        }
        int place = offset + error.column() - 1;
        List<Span> all = Span.split(sql);
        List<Span> spans = all.stream().filter(span -> span.start() <= place).toList();
        Optional<Span> culprit =
                spans.stream().skip(Math.max(spans.size() - 1, 0)).findFirst();
        if (culprit.filter(span -> span.kind() == Span.Kind.NAME && span.text().contains("\u00A0"))
                .isPresent()) {
            return new Diagnosis(message + " (a no-break space does not part words)", culprit, Optional.empty());
        }
        if (culprit.isPresent() && spans.size() < all.size()) {
            // A phrase whose second word is mistyped fails at its first.
            Span next = all.get(spans.size());
            Optional<String> meant = Spelling.nearest(
                    next.text(), SqlWords.following(culprit.get().text()).stream());
            if (meant.isPresent()) {
                return new Diagnosis(message, Optional.of(next), meant);
            }
        }
        for (int i = spans.size() - 1; i >= Math.max(spans.size() - 2, 0); i--) {
            Span span = spans.get(i);
            Optional<String> keyword =
                    span.kind() == Span.Kind.NAME && span.text().length() > 3
                            ? Spelling.nearest(span.text(), SqlWords.OFFERED_KEYWORDS.stream())
                            : Optional.empty();
            if (keyword.isPresent()) {
                return new Diagnosis(message, Optional.of(span), keyword);
            }
        }
        return new Diagnosis(message, culprit, Optional.empty());
    }

    private static Stream<String> columnsInReach(String qualifier, List<Span> spans, Outline outline) {
        List<Outline.Table> tables =
                outline.resolve(qualifier, spans).map(List::of).orElseGet(() -> outline.tablesIn(spans));
        return tables.stream().flatMap(Outline.Table::columnNames);
    }

    private static Optional<Span> find(String qualifier, String name, List<Span> spans) {
        List<Integer> uses = IntStream.range(0, spans.size())
                .filter(i -> spans.get(i).isWord() && spans.get(i).name().equalsIgnoreCase(name))
                .boxed()
                .toList();
        return uses.stream()
                .filter(i -> qualifier.equalsIgnoreCase(
                        i > 1 && spans.get(i - 1).is(".") ? spans.get(i - 2).name() : ""))
                .findFirst()
                .or(() -> uses.stream().findFirst())
                .map(spans::get);
    }

    /** The message with its suggestion. */
    public String explanation() {
        return message + suggestion.map(word -> "; did you mean " + word + "?").orElse("");
    }
}
