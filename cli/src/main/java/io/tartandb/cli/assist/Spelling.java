package io.tartandb.cli.assist;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds what a mistyped word was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** The word that is fewest slips away, ignoring case, if that is no more than one slip in three letters. */
    public static Optional<String> nearest(String typed, Stream<String> words) {
        int limit = Math.max(1, typed.length() / 3);
        return words.filter(word -> Math.abs(word.length() - typed.length()) <= limit)
                .map(word -> Map.entry(word, slips(typed.toLowerCase(Locale.ROOT), word.toLowerCase(Locale.ROOT))))
                .filter(entry -> entry.getValue() > 0 && entry.getValue() <= limit && entry.getValue() < typed.length())
                // Of equally near words take the longest, since a letter is more often missed than mistaken.
                .min(Map.Entry.<String, Integer>comparingByValue()
                        .thenComparing(entry -> -entry.getKey().length()))
                .map(Map.Entry::getKey);
    }

    /** A slip adds, drops or changes a letter, or swaps two that are neighbours. */
    private static int slips(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int changed = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(changed, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
