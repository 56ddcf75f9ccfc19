package io.tartandb.value;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tartandb.Seed;
import io.tartandb.value.text.Utf8;
import io.tartandb.value.unicode.UnicodeOrder;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

class UnicodeOrderTest {
    /** Keys are stored in files, so a change here would damage every index on the collation. */
    @Test
    void sortKeysNeverChange() {
        CRC32 checksum = new CRC32();
        for (int code = 0; code <= Character.MAX_CODE_POINT; code += code < 0x10000 ? 1 : 101) {
            checksum.update(Utf8.encode(UnicodeOrder.sortKey(Character.toString(code) + "\u0306A")));
        }
        assertEquals(1037384692L, checksum.getValue());
    }

    @Test
    void comparingAgreesWithKeysAndTellsAllTextsApart() {
        Random random = Seed.random("unicode order");
        int[] alphabet = "aAbzZ9 -~\t\0\1éÉe\u0301\u0306ийßsŀ中😀".codePoints().toArray();
        for (int round = 0; round < Seed.rounds(100_000); round++) {
            String left = word(random, alphabet);
            String right = word(random, alphabet);
            int order = Integer.signum(UnicodeOrder.compare(left, right));
            byte[] leftKey = Utf8.encode(UnicodeOrder.sortKey(left));
            assertEquals(
                    Integer.signum(Arrays.compareUnsigned(leftKey, Utf8.encode(UnicodeOrder.sortKey(right)))), order);
            assertEquals(left.equals(right), order == 0);
        }
    }

    private static String word(Random random, int[] alphabet) {
        int[] codes = random.ints(random.nextInt(4), 0, alphabet.length)
                .map(i -> alphabet[i])
                .toArray();
        return new String(codes, 0, codes.length);
    }
}
