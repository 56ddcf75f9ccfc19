package io.tartandb.cli;

import io.tartandb.cli.assist.Span;
import java.util.Objects;
import org.jline.reader.LineReader;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Colours SQL as it is typed, in the terminal's own palette so that it suits any background. */
final class PromptHighlighter extends DefaultHighlighter {
    private final boolean colours =
            Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty();

    @Override
    public AttributedString highlight(LineReader reader, String buffer) {
        boolean hasControls = buffer.chars().anyMatch(c -> c != '\n' && c != '\t' && Character.isISOControl(c));
        if (!colours || hasControls || reader.getSearchTerm() != null || LineSource.isForShell(buffer)) {
            return super.highlight(reader, buffer);
        }
        AttributedStringBuilder text = new AttributedStringBuilder();
        int position = 0;
        for (Span span : Span.split(buffer)) {
            text.append(buffer, position, span.start()).append(span.text(), style(span.kind()));
            position = span.end();
        }
        return text.append(buffer, position, buffer.length()).toAttributedString();
    }

    private static AttributedStyle style(Span.Kind kind) {
        return switch (kind) {
            case KEYWORD -> AttributedStyle.BOLD.foreground(AttributedStyle.CYAN);
            case STRING -> AttributedStyle.DEFAULT.foreground(AttributedStyle.GREEN);
            case NUMBER -> AttributedStyle.DEFAULT.foreground(AttributedStyle.MAGENTA);
            case COMMENT -> AttributedStyle.DEFAULT.faint();
            case NAME, QUOTED_NAME, SYMBOL -> AttributedStyle.DEFAULT;
        };
    }
}
