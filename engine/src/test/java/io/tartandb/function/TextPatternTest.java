package io.tartandb.function;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.tartandb.Seed;
import io.tartandb.value.Value;
import io.tartandb.value.text.Characters;
import io.tartandb.value.text.Utf8;
import org.junit.jupiter.api.Test;

class TextPatternTest {
    @Test
    void theFastPathsAgreeWithThePlainOne() {
        Samples samples = new Samples("fast paths");
        for (int i = 0; i < Seed.rounds(100_000); i++) {
            String source = samples.join(5, "a", "B", "é", "😀", "%", "%", "@", "_");
            String text = Utf8.rejoin(samples.join(6, "a", "A", "b", "B", "é", "😀", "`", "@", "\0", "\uDCC3"));
            TextPattern pattern = TextPattern.like(source, -1, samples.oneIn(2));
            boolean expected = pattern.matchesStepwise(Characters.beforeNul(text));
            byte[] padded = Utf8.encode("a" + text + "a");
            assertEquals(expected, pattern.matches(text), () -> text + " LIKE " + source);
            assertEquals(expected, pattern.matches(padded, 1, padded.length - 1), () -> text + " LIKE " + source);
        }
    }

    @Test
    void manyWildcardsTakePolynomialTime() {
        String text = "a".repeat(5000);
        assertFalse(TextPattern.like("%a_".repeat(200) + "b", -1, false).matches(text));
        assertFalse(TextPattern.glob("*[a]".repeat(200) + "b").matches(text));
    }

    @Test
    void thePrefixEndsAtTheFirstWildcard() {
        assertEquals("A%b", TextPattern.like("A\\%b_c%", '\\', false).literalPrefix());
        assertEquals("x%", TextPattern.glob("x%[ab]*").literalPrefix());
        assertEquals("", TextPattern.glob("*x").literalPrefix());
    }

    @Test
    void likeFollowsTheConnectionsSetting() {
        Calls calls = new Calls();
        assertEquals(Value.of(1), calls.onText("like", "a%", "ABC"));
        calls.caseSensitiveLike = true;
        assertEquals(Value.of(0), calls.onText("like", "a%", "ABC"));
    }
}
