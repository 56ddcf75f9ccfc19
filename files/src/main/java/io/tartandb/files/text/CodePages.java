package io.tartandb.files.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Chooses among the code pages in which Western text was saved before UTF-8: those of Windows, the old Macintosh and DOS.
 *
 * <p>Any bytes decode in each of them, so the choice is by how the words look. Western text has accents that stand among plain
 * letters. Other scripts give long runs of high bytes, Central European letters give symbols inside words, and damaged UTF-8
 * still has whole sequences: any of those rules a code page out. Lesser oddities, such as a capital after a small letter, are
 * counted, and Windows-1252 wins unless another has far fewer.
 */
public final class CodePages {
    /** A code page, and a note that shows the user what it made of a word. */
    public record Guess(Charset encoding, String note) {}

    private static final List<String> OLDER = List.of("x-MacRoman", "IBM850");
    private static final int WORDS_WEIGHED = 20_000;
    private static final int LONGEST_WORD = 200;
    private static final int RULED_OUT = Integer.MAX_VALUE;

    private static final Pattern NOT_WESTERN =
            Pattern.compile("[^\\x00-\\x7F]{4}" + "|\\p{L}[^\\x00-\\x9F\\p{L}’‘´–—…·°\u00A0\u00AD]\\p{L}");
    private static final Pattern UTF8_PAIR = Pattern.compile("[\\xC2-\\xC5\\xE2][\\x80-\\xBF]");
    private static final Pattern ODD =
            Pattern.compile("[\\x80-\\x9F\\u2500-\\u25FF]|\\p{Ll}[\\p{Lu}&&[^A-Z]]|\\p{L}[‘„‚ˆ˜‡‰ƒ]"
                    + "|[‚ƒˆ˜‡‰]\\p{L}|\\p{L}{2}\\p{Ll}’\\p{Ll}{3}|\\b\\p{Lu}\\p{Ll}?’\\p{Ll}{4}|^Ÿ");
    private static final Pattern ACCENT_AMONG_LETTERS =
            Pattern.compile("[A-Za-z][\\p{L}&&[^A-Za-z]]|[\\p{L}&&[^A-Za-z]][A-Za-z]");
    private static final Pattern ACCENT = Pattern.compile("[\\p{L}&&[^A-Za-zªºµ]]");

    private CodePages() {}

    /** The encoding with this name. */
    public static Charset named(String name) {
        try {
            Charset encoding = Charset.forName(name.equalsIgnoreCase("macintosh") ? "x-MacRoman" : name);
            return encoding.equals(WindowsLatin.INSTANCE) ? WindowsLatin.INSTANCE : encoding;
        } catch (IllegalArgumentException e) {
            throw OptionValues.invalid("unknown encoding " + name);
        }
    }

    /** For bytes that are not UTF-8. Empty if they do not look like Western text. */
    public static Optional<Guess> guess(InputStream in) throws IOException {
        List<byte[]> words = wordsBeyondAscii(new BufferedInputStream(in));
        if (words.isEmpty()
                || words.stream()
                        .anyMatch(word ->
                                UTF8_PAIR.matcher(new String(word, ISO_8859_1)).find())) {
            return Optional.empty();
        }
        List<Charset> others = new ArrayList<>(OLDER.stream()
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .toList());
        Charset best = WindowsLatin.INSTANCE;
        int usual = oddities(words, best);
        int fewest = usual == RULED_OUT ? 1 : (usual + 1) / 2;
        for (Charset other : others) {
            int count = oddities(words, other);
            if (count < fewest && (usual != RULED_OUT || hasSigns(words))) {
                best = other;
                fewest = count;
            }
        }
        if (usual == RULED_OUT && best.equals(WindowsLatin.INSTANCE)) {
            return Optional.empty();
        }
        others.add(0, WindowsLatin.INSTANCE);
        others.remove(best);
        return Optional.of(new Guess(best, note(words, best, others)));
    }

    /** The older code pages keep their common accents where Windows has punctuation, and those of other regions do not. */
    private static boolean hasSigns(List<byte[]> words) {
        return words.stream()
                                .filter(word -> new String(word, ISO_8859_1).matches("[\\x00-\\xA5]*"))
                                .count()
                        * 2
                > words.size();
    }

    private static List<byte[]> wordsBeyondAscii(InputStream in) throws IOException {
        List<byte[]> words = new ArrayList<>();
        byte[] word = new byte[LONGEST_WORD];
        int length = 0;
        boolean beyondAscii = false;
        for (int next = 0; next >= 0 && words.size() < WORDS_WEIGHED; ) {
            next = in.read();
            if (next > 0x7F || (next >= 0 && Character.isLetterOrDigit(next))) {
                beyondAscii |= next > 0x7F;
                word[Math.min(length++, LONGEST_WORD - 1)] = (byte) next;
            } else {
                if (beyondAscii) {
                    words.add(Arrays.copyOf(word, Math.min(length, LONGEST_WORD)));
                }
                length = 0;
                beyondAscii = false;
            }
        }
        return words;
    }

    private static int oddities(List<byte[]> words, Charset encoding) {
        int oddities = 0;
        int balanceOfAccents = 0;
        for (byte[] bytes : words) {
            String word = new String(bytes, encoding);
            if (NOT_WESTERN.matcher(word).find()) {
                return RULED_OUT;
            }
            oddities += ODD.matcher(word).find() ? 1 : 0;
            balanceOfAccents += ACCENT_AMONG_LETTERS.matcher(word).find()
                    ? 1
                    : ACCENT.matcher(word).find() ? -1 : 0;
        }
        return balanceOfAccents < 0 ? RULED_OUT : oddities;
    }

    private static String note(List<byte[]> words, Charset chosen, List<Charset> others) {
        byte[] example = words.stream()
                .filter(word -> ODD.matcher(new String(word, chosen)).find())
                .findFirst()
                .orElse(words.get(0));
        return "the file is not UTF-8, and was read as " + nameOf(chosen) + ", which gives "
                + Phrases.excerpt(new String(example, chosen)) + "; if that is wrong, use "
                + others.stream()
                        .map(other ->
                                "--encoding " + nameOf(other) + " for " + Phrases.excerpt(new String(example, other)))
                        .collect(Collectors.joining(", "))
                + ", or another such as windows-1250";
    }

    private static String nameOf(Charset encoding) {
        return encoding.name().replaceFirst("^x-", "");
    }
}
