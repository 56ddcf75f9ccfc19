package io.tartandb.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tartandb.cli.text.ScreenText;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** UTF-8 on its way to a terminal, with every control character spelled out except tabs and line ends. */
final class TerminalStream extends FilterOutputStream {
    private static final int NONE = -1;

    /** The first byte of each of the controls from U+0080 to U+009F. */
    private static final int C1_LEAD = 0xC2;

    private final StatusLine status;
    private final ByteArrayOutputStream safe = new ByteArrayOutputStream();

    /** A byte whose meaning depends on the next. */
    private int held = NONE;

    TerminalStream(OutputStream terminal, StatusLine status) {
        super(terminal);
        this.status = status;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        safe.reset();
        for (int i = offset; i < offset + length; i++) {
            add(Byte.toUnsignedInt(bytes[i]));
        }
        status.end();
        safe.writeTo(out);
    }

    private void add(int b) {
        int previous = held;
        held = NONE;
        if (previous == C1_LEAD && b >= 0x80 && b < 0xA0) {
            spellOut(b);
            return;
        } else if (previous == '\r' && b != '\n') {
            spellOut(previous);
        } else if (previous != NONE) {
            safe.write(previous);
        }
        if (b == '\r' || b == C1_LEAD) {
            held = b;
        } else if ((b < ' ' && b != '\n' && b != '\t') || b == 0x7F) {
            spellOut(b);
        } else {
            safe.write(b);
        }
    }

    private void spellOut(int control) {
        safe.writeBytes(ScreenText.visible(Character.toString(control)).getBytes(UTF_8));
    }
}
