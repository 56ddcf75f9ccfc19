package io.tartandb.pager.share;

import io.tartandb.io.SharedMemory;

/** The offsets in the first block of a {@link LockFile}. What changes often has a line of the processor's cache to itself. */
final class Word {
    /** The highest slot that has been used. */
    static final int SLOT_COUNT = 0;

    /** A hash of the database's identity. */
    static final int DATABASE = 8;

    static final int MACHINE = 16;

    /** A random number that stands for this lock file in the database's own locks. */
    static final int GROUP = 24;

    /** The ordinal of a {@link LogCondition}. */
    static final int LOG_CONDITION = 32;

    /** 1 once any process has asked that deleted data be erased. */
    static final int ERASES = 40;

    /** Counts the times that the whole content has been replaced. */
    static final int REPLACEMENTS = 48;

    /** The newest commit that readers may see. */
    static final int VISIBLE_COMMIT = 64;

    /** The slot that holds the writer's turn, or 0. */
    static final int TURN = 128;

    /** The slot that has waited long enough to be next, or 0. */
    static final int NEXT_TURN = 136;

    /** The slot that may write the main file's pages and header, or 0. */
    static final int CHECKPOINT = 192;

    /** Counts the times that the files may have been left unsynced or half changed. */
    static final int DOUBTS = 200;

    /** What {@link #DOUBTS} was when the files were last settled. */
    static final int SETTLED_DOUBTS = 208;

    /** Counts the headers that have been published. */
    static final int HEADER_VERSION = 216;

    /** The version of the last header that was proposed. */
    static final int PROPOSED_VERSION = 224;

    /** Two {@link SharedHeader}s of {@link #HEADER_BYTES} each. */
    static final int HEADERS = 256;

    static final int HEADER_BYTES = 256;

    /** The statement that the writer last ran, as UTF-8 that ends with a zero. */
    static final int STATEMENT = 1024;

    private Word() {}

    static void increment(SharedMemory words, int offset) {
        long value;
        do {
            value = words.get(offset);
        } while (!words.compareAndSet(offset, value, value + 1));
    }

    /** Sets a word, unless it is higher. */
    static void raise(SharedMemory words, int offset, long value) {
        long found = words.get(offset);
        while (found < value && !words.compareAndSet(offset, found, value)) {
            found = words.get(offset);
        }
    }
}
