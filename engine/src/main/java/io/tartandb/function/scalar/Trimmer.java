package io.tartandb.function.scalar;

import io.tartandb.value.text.Utf8;
import io.tartandb.value.text.Utf8Characters;

/** Finds what trim leaves of some bytes. A stray byte that is unwanted is also stripped from within a valid character. */
final class Trimmer {
    private final byte[] unwanted;

    Trimmer(String unwanted) {
        this.unwanted = Utf8.encode(unwanted);
    }

    int start(byte[] utf8, int from, int to) {
        return from + strippable(utf8, from, to, true);
    }

    int end(byte[] utf8, int from, int to) {
        return to - strippable(utf8, from, to, false);
    }

    /** The length of the run of unwanted characters at one end. */
    private int strippable(byte[] utf8, int from, int to, boolean atStart) {
        int run = 0;
        int candidate = 0;
        while (candidate < unwanted.length) {
            int next = Utf8Characters.next(unwanted, candidate, unwanted.length);
            int length = next - candidate;
            int at = atStart ? from + run : to - run - length;
            boolean found = length <= to - from - run
                    && Utf8Characters.indexOf(utf8, at, at + length, unwanted, candidate, next) >= 0;
            run += found ? length : 0;
            candidate = found ? 0 : next;
        }
        return run;
    }
}
