package io.tartandb.search.fts5;

import io.tartandb.search.fulltext.Search;
import io.tartandb.search.fulltext.TokenSpans;
import io.tartandb.value.Value;
import java.util.List;

/** Copies a column's text with marks around a query's instances. Instances that overlap or touch share one pair of marks. */
final class Highlighter {
    private final TokenSpans spans;
    private final String open;
    private final String close;
    private final StringBuilder out = new StringBuilder();

    /** The offset in the text up to which it has been copied. */
    private int copied;

    Highlighter(TokenSpans spans, Value open, Value close) {
        this.spans = spans;
        this.open = markOf(open);
        this.close = markOf(close);
    }

    static String markOf(Value value) {
        return value.isNull() ? "" : value.asText();
    }

    /** {@code highlight(table, column, open, close)}. */
    static Value highlight(Search search, long rowid, Value[] arguments) {
        Fts5Table.requireArguments("highlight", arguments, 3);
        long column = arguments[0].asLong();
        if (column < 0 || column >= search.columnCount()) {
            return Value.of("");
        }
        Value text = search.documents().value(rowid, (int) column);
        if (text.isNull()) {
            return text;
        }
        TokenSpans spans = search.documents().spansOf(text);
        Highlighter highlighter = new Highlighter(spans, arguments[1], arguments[2]);
        highlighter.mark(Instance.in(search.instances(rowid), (int) column, search.matcher()), 0, spans.size() - 1);
        highlighter.copyTo(spans.textLength());
        return highlighter.result();
    }

    /** Copies the text through the last instance that starts among some tokens. One that goes on past them is cut short. */
    void mark(List<Instance> instances, int firstToken, int lastToken) {
        boolean isOpen = false;
        for (int i = 0; i < instances.size() && instances.get(i).first() <= lastToken; ) {
            int first = instances.get(i).first();
            int last = first;
            for (; i < instances.size() && instances.get(i).first() <= last; i++) {
                last = Math.max(last, instances.get(i).last());
            }
            if (first < firstToken) {
                continue;
            }
            if (!isOpen || spans.start(first) > copied) {
                out.append(isOpen ? close : "");
                copyTo(spans.start(first));
                out.append(open);
            }
            isOpen = true;
            copyTo(spans.end(Math.min(last, lastToken)));
        }
        out.append(isOpen ? close : "");
    }

    void skipTo(int offset) {
        copied = offset;
    }

    void copyTo(int offset) {
        spans.copy(copied, offset, out);
        copied = offset;
    }

    void append(String text) {
        out.append(text);
    }

    Value result() {
        return Value.of(out.toString());
    }
}
