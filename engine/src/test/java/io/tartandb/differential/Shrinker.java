package io.tartandb.differential;

import io.tartandb.differential.Trial.Disagreement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Cuts a failing script down, first by whole steps and then within the last, for as long as it still fails. */
final class Shrinker {
    private Disagreement smallest;
    private int trialsLeft;

    private Shrinker(Disagreement found, int trials) {
        smallest = found;
        trialsLeft = trials;
    }

    static String report(Disagreement found, int trials) {
        Shrinker shrinker = new Shrinker(found, trials);
        shrinker.dropSteps();
        shrinker.simplifyLastStep();
        shrinker.dropSteps();
        return shrinker.smallest.script().stream().map(step -> step + "\n").collect(Collectors.joining())
                + shrinker.smallest.difference();
    }

    private void dropSteps() {
        for (int run = smallest.script().size() - 1; run > 0; run /= 2) {
            for (int end = smallest.script().size() - 1; end > 0; end -= run) {
                List<Step> script = new ArrayList<>(smallest.script());
                end = Math.min(end, script.size() - 1);
                script.subList(Math.max(0, end - run), end).clear();
                attempt(script);
            }
        }
    }

    /** Puts a constant in the place of each bracketed part in turn. */
    private void simplifyLastStep() {
        for (int at = 0; at < last().sql().length(); at++) {
            String sql = last().sql();
            if (sql.startsWith(" (", at)) {
                String before = sql.substring(0, at + 1);
                String after = sql.substring(closingBracket(sql, at + 1) + 1);
                if (!attemptLast(before + "1" + after)) {
                    attemptLast(before + "NULL" + after);
                }
            }
        }
    }

    private static int closingBracket(String sql, int opening) {
        int at = opening;
        for (int depth = 1; depth > 0; ) {
            char c = sql.charAt(++at);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        }
        return at;
    }

    private Step last() {
        return smallest.script().get(smallest.script().size() - 1);
    }

    private boolean attemptLast(String sql) {
        List<Step> script = new ArrayList<>(smallest.script());
        script.set(script.size() - 1, last().withSql(sql));
        return attempt(script);
    }

    private boolean attempt(List<Step> script) {
        if (trialsLeft-- <= 0) {
            return false;
        }
        var found = Trial.run(script, List.of(smallest.setup()))
                .filter(other -> other.script().size() == script.size() && isRefusal(other) == isRefusal(smallest));
        found.ifPresent(other -> smallest = other);
        return found.isPresent();
    }

    private static boolean isRefusal(Disagreement disagreement) {
        return disagreement.difference().contains(": error 1:");
    }
}
