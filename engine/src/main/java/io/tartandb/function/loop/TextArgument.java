package io.tartandb.function.loop;

import io.tartandb.column.Vector;

/** One row of an argument as UTF-8: text where it lies, or the digits of an integer. It is filled again for each row. */
public final class TextArgument {
    private static final int LONGEST_INTEGER = 20;

    private final byte[] digits = new byte[LONGEST_INTEGER];
    public byte[] utf8 = digits;
    public int from;
    public int to;

    /** Moves to a row that is not NULL, and says whether it is text or an integer. */
    public boolean read(Vector argument, int row) {
        if (argument.kind() == Vector.Kind.TEXT) {
            utf8 = argument.text();
            from = argument.starts()[row];
            to = argument.ends()[row];
            return true;
        }
        if (argument.kind() == Vector.Kind.INTEGER) {
            spell(argument.longs()[row]);
            return true;
        }
        return false;
    }

    private void spell(long integer) {
        utf8 = digits;
        from = to = digits.length;
        long rest = integer;
        do {
            digits[--from] = (byte) ('0' + Math.abs(rest % 10));
            rest /= 10;
        } while (rest != 0);
        if (integer < 0) {
            digits[--from] = '-';
        }
    }

    public int length() {
        return to - from;
    }
}
