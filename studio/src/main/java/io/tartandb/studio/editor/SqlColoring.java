package io.tartandb.studio.editor;

import io.tartandb.cli.assist.Span;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMakerBase;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/** Splits the editor's lines by SQLite's rules and keywords, which the editor's own SQL mode does not know. */
final class SqlColoring extends TokenMakerBase {
    @Override
    public Token getTokenList(Segment line, int typeLeftOpen, int startOffset) {
        resetTokenList();
        String opener = typeLeftOpen == TokenTypes.COMMENT_MULTILINE
                ? "/* "
                : typeLeftOpen == TokenTypes.LITERAL_CHAR ? "' " : "";
        String text = opener + line + "\n";
        int position = 0;
        boolean leftOpen = false;
        for (Span span : Span.split(text)) {
            int start = Math.max(span.start() - opener.length(), 0);
            int end = Math.min(span.end() - opener.length(), line.count);
            if (start > position) {
                add(line, position, start, TokenTypes.WHITESPACE, startOffset);
            }
            int type = typeOf(span, text.startsWith("(", span.end()));
            add(line, start, end, type, startOffset);
            position = end;
            leftOpen = span.end() == text.length()
                    && (type == TokenTypes.COMMENT_MULTILINE || type == TokenTypes.LITERAL_CHAR);
        }
        if (position < line.count) {
            add(line, position, line.count, TokenTypes.WHITESPACE, startOffset);
        }
        if (!leftOpen) {
            addNullToken();
        }
        return firstToken;
    }

    private void add(Segment line, int start, int end, int type, int startOffset) {
        addToken(line.array, line.offset + start, line.offset + end - 1, type, startOffset + start);
    }

    private static int typeOf(Span span, boolean called) {
        return switch (span.kind()) {
            case KEYWORD -> TokenTypes.RESERVED_WORD;
            case NAME -> called ? TokenTypes.FUNCTION : TokenTypes.IDENTIFIER;
            case QUOTED_NAME -> TokenTypes.IDENTIFIER;
            case STRING -> TokenTypes.LITERAL_CHAR;
            case NUMBER -> TokenTypes.LITERAL_NUMBER_FLOAT;
            case COMMENT -> span.text().startsWith("--") ? TokenTypes.COMMENT_EOL : TokenTypes.COMMENT_MULTILINE;
            case SYMBOL -> TokenTypes.SEPARATOR;
        };
    }

    @Override
    public String[] getLineCommentStartAndEnd(int languageIndex) {
        return new String[] {"--", null};
    }
}
