package io.tartandb.jdbc.lob;

import io.tartandb.jdbc.lob.LobContent.StreamHold;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.TreeMap;

/**
 * A text as ASCII, with a question mark for each character beyond it. A surrogate pair gives one byte, so bytes and chars have
 * different offsets. The text is encoded a piece at a time, and where each piece starts is noted in both.
 */
final class AsciiBytes implements BlobInput.Bytes {
    private final StreamHold hold;

    /** The first char of each piece so far, by its first byte. */
    private final TreeMap<Long, Long> pieceStarts = new TreeMap<>();

    private long countedBytes;
    private long countedChars;
    private boolean countedAll;
    private byte[] piece = {};
    private long pieceStart;

    AsciiBytes(StreamHold hold) {
        this.hold = hold;
    }

    @Override
    public long lengthUpTo(long limit) throws IOException {
        while (countedBytes < limit && !countedAll) {
            int chars = encode(countedBytes, countedChars);
            pieceStarts.put(countedBytes, countedChars);
            countedBytes += piece.length;
            countedChars += chars;
            countedAll = hold.content().text().endsAt(countedChars);
        }
        return Math.min(countedBytes, limit);
    }

    @Override
    public void read(long offset, byte[] target, int from, int count) throws IOException {
        for (int done = 0; done < count; ) {
            long at = offset + done;
            if (at < pieceStart || at >= pieceStart + piece.length) {
                var start = pieceStarts.floorEntry(at);
                encode(start.getKey(), start.getValue());
            }
            int within = (int) (at - pieceStart);
            int copied = Math.min(count - done, piece.length - within);
            System.arraycopy(piece, within, target, from + done, copied);
            done += copied;
        }
    }

    /** Holds a piece that splits no surrogate pair, and returns the number of its chars. */
    private int encode(long firstByte, long firstChar) throws IOException {
        String chars = hold.content().text().substring(firstChar, JdbcLob.PIECE);
        if (chars.length() == JdbcLob.PIECE && Character.isHighSurrogate(chars.charAt(JdbcLob.PIECE - 1))) {
            chars = chars.substring(0, JdbcLob.PIECE - 1);
        }
        piece = chars.getBytes(StandardCharsets.US_ASCII);
        pieceStart = firstByte;
        return chars.length();
    }
}
