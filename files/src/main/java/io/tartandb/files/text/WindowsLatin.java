package io.tartandb.files.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/**
 * Windows-1252 as Windows and browsers decode it. The JDK refuses the five bytes that the code page leaves undefined, where
 * they give the control character of the same number.
 */
final class WindowsLatin extends Charset {
    static final Charset INSTANCE = new WindowsLatin();

    private final Charset strict = Charset.forName("windows-1252");
    private final char[] characters = new char[256];

    private WindowsLatin() {
        super("windows-1252", null);
        for (int i = 0; i < characters.length; i++) {
            char defined = new String(new byte[] {(byte) i}, strict).charAt(0);
            characters[i] = defined == '\uFFFD' ? (char) i : defined;
        }
    }

    @Override
    public boolean contains(Charset other) {
        return strict.contains(other);
    }

    @Override
    public CharsetEncoder newEncoder() {
        return strict.newEncoder();
    }

    @Override
    public CharsetDecoder newDecoder() {
        return new CharsetDecoder(this, 1, 1) {
            @Override
            protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
                while (in.hasRemaining() && out.hasRemaining()) {
                    out.put(characters[in.get() & 0xFF]);
                }
                return in.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
            }
        };
    }
}
