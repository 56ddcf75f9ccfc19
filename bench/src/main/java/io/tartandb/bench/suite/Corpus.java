package io.tartandb.bench.suite;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Text whose words are as frequent as those of a language: by Zipf's law, with the common ones short. */
final class Corpus {
    private static final int VOCABULARY = 200_000;
    private static final String CONSONANTS = "bcdfghjklmnprstvwz";
    private static final String VOWELS = "aeiou";

    private final String[] words = new String[VOCABULARY];
    private final double[] cumulative = new double[VOCABULARY];

    Corpus() {
        for (int rank = 0; rank < VOCABULARY; rank++) {
            StringBuilder word = new StringBuilder();
            for (int rest = rank * 7 + 1; rest > 0; rest /= CONSONANTS.length() * VOWELS.length()) {
                word.append(CONSONANTS.charAt(rest % CONSONANTS.length()))
                        .append(VOWELS.charAt(rest / CONSONANTS.length() % VOWELS.length()));
            }
            words[rank] = word.toString();
            cumulative[rank] = (rank == 0 ? 0 : cumulative[rank - 1]) + 1.0 / (rank + 2);
        }
    }

    /** Any word from one place in the order of frequency up to another. */
    String word(int fromRank, int toRank, SplittableRandom random) {
        return words[random.nextInt(fromRank, toRank)];
    }

    String text(int wordCount, SplittableRandom random) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < wordCount; i++) {
            int place = Arrays.binarySearch(cumulative, random.nextDouble(cumulative[VOCABULARY - 1]));
            text.append(words[place < 0 ? -place - 1 : place]).append(random.nextInt(12) == 0 ? ". " : " ");
        }
        return text.toString();
    }
}
