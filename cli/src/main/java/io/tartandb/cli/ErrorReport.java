package io.tartandb.cli;

import io.tartandb.Script;
import io.tartandb.cli.assist.Diagnosis;
import io.tartandb.cli.assist.Span;
import io.tartandb.cli.text.ScreenText;
import io.tartandb.value.TartanException;

/** Prints a statement's error, and beneath it the line of SQL with a mark under the cause. */
final class ErrorReport {
    private static final int CONTEXT_CHARS = 36;

    private ErrorReport() {}

    static void print(Shell shell, TartanException error, Script.Part part, LineSource source) {
        String sql = part.sql();
        Diagnosis diagnosis = Diagnosis.of(error, sql, shell::outline);
        int offset = diagnosis.culprit().map(Span::start).orElse(0);
        long linesBefore = sql.chars().limit(offset).filter(c -> c == '\n').count();
        shell.fail(source.place(part.line() + (int) linesBefore), diagnosis.explanation());
        diagnosis.culprit().ifPresent(culprit -> printExcerpt(sql, culprit, shell.output()));
    }

    private static void printExcerpt(String sql, Span culprit, Output output) {
        int lineStart = sql.lastIndexOf('\n', culprit.start()) + 1;
        int from = Math.max(lineStart, culprit.start() - CONTEXT_CHARS);
        String before = "  " + (from > lineStart ? "…" : "") + shown(sql.substring(from, culprit.start()));
        String after = ScreenText.cut(shown(sql.substring(culprit.start())), CONTEXT_CHARS);
        int marked = Math.min(ScreenText.width(shown(culprit.text())), CONTEXT_CHARS);
        output.aside(before + after);
        output.aside(" ".repeat(ScreenText.width(before)) + "^".repeat(Math.max(marked, 1)));
    }

    private static String shown(String text) {
        return ScreenText.visible(text.lines().findFirst().orElse("").replace('\t', ' '));
    }
}
