package io.tartandb.files.cell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NumberStyleTest {
    /** Every text of up to six of these characters, and some as long as the fast path takes. */
    @Test
    void theFastPathAgreesWithThePlainOne() {
        List<String> texts = new ArrayList<>(List.of(""));
        for (int i = 0; texts.get(i).length() < 6; i++) {
            for (String next : List.of("0", "3", "7", "-", ".", ",")) {
                texts.add(texts.get(i) + next);
            }
        }
        for (long digits = 999_999_999_999_999L; digits > 1000; digits -= digits / 97) {
            String whole = String.valueOf(digits);
            texts.add(whole);
            texts.add(whole.substring(0, 2) + "." + whole.substring(3));
        }
        int compared = 0;
        for (NumberStyle style : NumberStyle.values()) {
            for (String text : texts) {
                Value fast = style.readPlain(text);
                if (fast != null) {
                    assertEquals(style.readAny(text), fast, text);
                    compared++;
                }
            }
        }
        assertTrue(compared > 10_000);
    }
}
