package io.tartandb.pager.share;

import io.tartandb.io.SharedMemory;

/**
 * The main file's header, as a checkpoint has published it. Processes read it here, where it is never torn.
 *
 * <p>There are two places for it, and the count of those published says which is current. The next is <em>proposed</em> in the
 * other place before the file is written, and published after. If its writer dies in between, the file shows which of the two holds.
 *
 * <pre>
 * | commit (8) | page limit (8) | cut version (8) | length (8) | the header's bytes |
 * </pre>
 *
 * @param commit the last commit that is wholly in the main file
 * @param pageLimit the length to which the main file was last cut
 * @param cutVersion the version of the header that came with that cut
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody changes it.
public record SharedHeader(long version, long commit, int pageLimit, long cutVersion, byte[] bytes) {
    private static final int BYTES_OFFSET = 32;

    static SharedHeader current(SharedMemory words) {
        while (true) {
            SharedHeader header = read(words, words.get(Word.HEADER_VERSION));
            if (header.version == words.get(Word.HEADER_VERSION)) {
                return header;
            }
        }
    }

    static SharedHeader read(SharedMemory words, long version) {
        int at = placeOf(version);
        byte[] bytes = new byte[(int) Math.min(words.get(at + 24), Word.HEADER_BYTES - BYTES_OFFSET)];
        words.read(at + BYTES_OFFSET, bytes);
        return new SharedHeader(version, words.get(at), (int) words.get(at + 8), words.get(at + 16), bytes);
    }

    void write(SharedMemory words) {
        int at = placeOf(version);
        words.set(at, commit);
        words.set(at + 8, pageLimit);
        words.set(at + 16, cutVersion);
        words.write(at + BYTES_OFFSET, bytes);
        words.set(at + 24, bytes.length);
    }

    private static int placeOf(long version) {
        return Word.HEADERS + (int) (version & 1) * Word.HEADER_BYTES;
    }
}
