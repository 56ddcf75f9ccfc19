package io.tartandb.search.token;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Porter's algorithm ("An algorithm for suffix stripping", 1980), with its author's later rules for -bli and -logi.
 *
 * <p>Five steps each replace at most one suffix: the longest that the step lists, if what comes before it is long enough. That is
 * judged by its <i>measure</i>, the number of times that a consonant follows a vowel. Any byte but a vowel is a consonant.
 */
final class PorterStemmer {
    static final int MIN_BYTES = 3;
    static final int MAX_BYTES = 64;

    /** FTS3 and FTS5 read the paper differently at its edges. */
    enum Dialect {
        /** A suffix may be the whole word, and a doubled y is a double consonant only if the last y is a consonant. */
        FTS3,
        FTS5
    }

    @SuppressWarnings("ArrayRecordComponent") // Rules are never compared or changed.
    private record Rule(byte[] suffix, byte[] replacement) {}

    private static final Rule[][] PLURALS = rules("sses>ss ies>i ss>ss s>");
    private static final Rule[][] PARTICIPLES = rules("eed>ee ed> ing>");
    private static final Rule[][] LOST_E = rules("at>ate bl>ble iz>ize");
    private static final Rule[][] STEP_2 = rules("ational>ate tional>tion enci>ence anci>ance izer>ize logi>log bli>ble"
            + " alli>al entli>ent eli>e ousli>ous ization>ize ation>ate ator>ate alism>al iveness>ive fulness>ful"
            + " ousness>ous aliti>al iviti>ive biliti>ble");
    private static final Rule[][] STEP_3 = rules("icate>ic ative> alize>al iciti>ic ical>ic ful> ness>");
    private static final Rule[][] STEP_4 =
            rules("al> ance> ence> er> ic> able> ible> ant> ement> ment> ent> ion> ou> ism> ate> iti> ous> ive> ize>");

    private final Dialect dialect;
    private final byte[] word = new byte[MAX_BYTES];
    private int length;

    PorterStemmer(Dialect dialect) {
        this.dialect = dialect;
    }

    /** Holds the last stem. */
    byte[] word() {
        return word;
    }

    /** Stems a term of {@link #MIN_BYTES} to {@link #MAX_BYTES} bytes, and returns the stem's length. */
    int stem(byte[] term, int termLength) {
        System.arraycopy(term, 0, word, 0, termLength);
        length = termLength;
        replace(PLURALS, 0);
        removeParticiple();
        if (endsWith('y') && hasVowel(length - 1)) {
            word[length - 1] = 'i';
        }
        replace(STEP_2, 1);
        replace(STEP_3, 1);
        removeLastSuffix();
        tidyEnd();
        return length;
    }

    private void removeParticiple() {
        Rule rule = match(PARTICIPLES);
        if (rule == null) {
            return;
        }
        if (rule.replacement.length > 0) {
            replace(PARTICIPLES, 1);
        } else if (hasVowel(stemLength(rule))) {
            apply(rule);
            restoreSpelling();
        }
    }

    /** Undoes what adding -ed or -ing did to a word: "hopp" was "hop", and "hop" was "hope". */
    private void restoreSpelling() {
        Rule rule = match(LOST_E);
        if (rule != null) {
            apply(rule);
        } else if (endsInDoubleConsonant() && !endsWith('l') && !endsWith('s') && !endsWith('z')) {
            length--;
        } else if (measure(length) == 1 && endsInShortSyllable(length)) {
            word[length++] = 'e';
        }
    }

    private void removeLastSuffix() {
        Rule rule = match(STEP_4);
        if (rule == null || measure(stemLength(rule)) < 2) {
            return;
        }
        byte before = word[stemLength(rule) - 1];
        boolean isIon = endsWith('n');
        if (!isIon || before == 's' || before == 't') {
            apply(rule);
        }
    }

    private void tidyEnd() {
        if (endsWith('e')) {
            int measure = measure(length - 1);
            if (measure > 1 || (measure == 1 && !endsInShortSyllable(length - 1))) {
                length--;
            }
        }
        if (endsWith('l') && endsInDoubleConsonant() && measure(length) > 1) {
            length--;
        }
    }

    private void replace(Rule[][] step, int leastMeasure) {
        Rule rule = match(step);
        if (rule != null && (leastMeasure == 0 || measure(stemLength(rule)) >= leastMeasure)) {
            apply(rule);
        }
    }

    private @Nullable Rule match(Rule[][] step) {
        int letter = word[length - 1] - 'a';
        if (letter < 0 || letter >= step.length) {
            return null;
        }
        int shortestStem = dialect == Dialect.FTS3 ? 0 : 1;
        for (Rule rule : step[letter]) {
            if (stemLength(rule) >= shortestStem && endsWith(rule.suffix)) {
                return rule;
            }
        }
        return null;
    }

    private int stemLength(Rule rule) {
        return length - rule.suffix.length;
    }

    private void apply(Rule rule) {
        length = stemLength(rule);
        for (byte letter : rule.replacement) {
            word[length++] = letter;
        }
    }

    private boolean endsWith(char letter) {
        return word[length - 1] == letter;
    }

    private boolean endsWith(byte[] suffix) {
        for (int back = 1; back <= suffix.length; back++) {
            if (word[length - back] != suffix[suffix.length - back]) {
                return false;
            }
        }
        return true;
    }

    private boolean isVowel(int at) {
        return switch (word[at]) {
            case 'a', 'e', 'i', 'o', 'u' -> true;
            case 'y' -> at > 0 && !isVowel(at - 1);
            default -> false;
        };
    }

    private boolean hasVowel(int end) {
        for (int at = 0; at < end; at++) {
            if (isVowel(at)) {
                return true;
            }
        }
        return false;
    }

    /** Counts no further than 2, which no rule looks beyond. */
    private int measure(int end) {
        int measure = 0;
        boolean afterVowel = false;
        for (int at = 0; at < end && measure < 2; at++) {
            boolean vowel = isVowel(at);
            measure += afterVowel && !vowel ? 1 : 0;
            afterVowel = vowel;
        }
        return measure;
    }

    private boolean endsInDoubleConsonant() {
        return length > 1
                && word[length - 1] == word[length - 2]
                && (!isVowel(length - 1) || (dialect == Dialect.FTS5 && endsWith('y')));
    }

    /** Consonant, vowel, consonant, where the last is not w, x or y. */
    private boolean endsInShortSyllable(int end) {
        return end >= 3
                && !isVowel(end - 3)
                && isVowel(end - 2)
                && !isVowel(end - 1)
                && "wxy".indexOf(word[end - 1]) < 0;
    }

    /** Groups a step's rules by their last letter. A suffix is listed before any shorter one that it ends with. */
    private static Rule[][] rules(String list) {
        Rule[][] step = new Rule[26][0];
        for (String rule : list.split(" ", -1)) {
            byte[] text = rule.getBytes(StandardCharsets.UTF_8);
            int arrow = rule.indexOf('>');
            int letter = text[arrow - 1] - 'a';
            step[letter] = Arrays.copyOf(step[letter], step[letter].length + 1);
            step[letter][step[letter].length - 1] =
                    new Rule(Arrays.copyOf(text, arrow), Arrays.copyOfRange(text, arrow + 1, text.length));
        }
        return step;
    }
}
