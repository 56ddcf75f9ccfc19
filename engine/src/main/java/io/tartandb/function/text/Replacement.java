package io.tartandb.function.text;

import static io.tartandb.function.Definitions.invalid;

import io.tartandb.function.MeteredText;
import io.tartandb.value.rule.Limits;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.Utf8;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The replacement of regexp_replace, parsed: runs of plain text with a reference to a group between each two. */
final class Replacement {
    private final String source;
    private final List<String> runs = new ArrayList<>();
    private final List<Integer> groups = new ArrayList<>();
    private int plainBytes;
    private int lastGroup;

    Replacement(String source) {
        this.source = source;
        StringBuilder run = new StringBuilder();
        for (int at = 0; at < source.length(); at++) {
            char next = source.charAt(at);
            if (next != '\\' || source.startsWith("\\", ++at)) {
                run.append(next);
            } else if (at < source.length() && Ascii.isDigit(source.charAt(at))) {
                endRun(run);
                groups.add(source.charAt(at) - '0');
                lastGroup = Math.max(lastGroup, source.charAt(at) - '0');
            } else {
                throw invalid("invalid replacement: a backslash must be followed by a digit or another backslash");
            }
        }
        endRun(run);
    }

    private void endRun(StringBuilder run) {
        runs.add(run.toString());
        plainBytes += Utf8.length(run.toString());
        run.setLength(0);
    }

    String source() {
        return source;
    }

    /** Appends the text with its first match replaced, or all of them. */
    void append(MeteredText metered, Pattern pattern, boolean all, StringBuilder result) {
        CharSequence text = metered.unmetered();
        Matcher matcher = metered.matcher(pattern);
        if (lastGroup > matcher.groupCount()) {
            throw invalid("invalid replacement: the pattern has no group " + lastGroup);
        }
        // Where the result could pass the limit, it is measured before any of it is built.
        double mostMatches = all ? text.length() + 1.0 : 1;
        if (text.length() + mostMatches * (plainBytes + (double) groups.size() * text.length()) > Limits.VALUE_BYTES) {
            measure(text, new MeteredText(text).matcher(pattern), all);
        }
        int copied = -1;
        while ((all || copied < 0) && findAfter(copied, matcher, text)) {
            result.append(text, Math.max(0, copied), matcher.start()).append(runs.get(0));
            for (int i = 0; i < groups.size(); i++) {
                int group = groups.get(i);
                result.append(text, Math.max(0, matcher.start(group)), Math.max(0, matcher.end(group)))
                        .append(runs.get(i + 1));
            }
            copied = matcher.end();
        }
        result.append(text, Math.max(0, copied), text.length());
    }

    private void measure(CharSequence text, Matcher matcher, boolean all) {
        long length = 0;
        int copied = -1;
        while ((all || copied < 0) && findAfter(copied, matcher, text)) {
            length += (long) matcher.start() - Math.max(0, copied) + plainBytes;
            for (int group : groups) {
                length += (long) matcher.end(group) - matcher.start(group);
            }
            Limits.checkLength(length);
            copied = matcher.end();
        }
        Limits.checkLength(length + text.length() - Math.max(0, copied));
    }

    /** As in RE2, an empty match does not count where the last match ended, or between the halves of a surrogate pair. */
    private static boolean findAfter(int lastEnd, Matcher matcher, CharSequence text) {
        while (matcher.find()) {
            int start = matcher.start();
            boolean splitsPair = start > 0
                    && start < text.length()
                    && Character.isHighSurrogate(text.charAt(start - 1))
                    && Character.isLowSurrogate(text.charAt(start));
            if (matcher.end() != lastEnd && !splitsPair) {
                return true;
            }
        }
        return false;
    }
}
