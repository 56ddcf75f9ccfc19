package io.tartandb.search.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Inverts documents in memory, on their way into a segment.
 *
 * <p>Each addition or removal of a document is an edit, and edits are numbered in turn. A term has a stream of postings, each under its
 * edit's number, so rowids may come in any order, and undoing an edit only marks its number. An edit's tokens are chained by term
 * until it ends, when their counts and the document's length are known.
 */
public final class DocumentBuffer {
    /** The fields of a term in {@link #states}, which lie together for the CPU's cache. */
    private static final int STREAM_LENGTH = 0;

    private static final int LAST_WRITTEN_EDIT = 1;
    private static final int LAST_SEEN_EDIT = 2;
    private static final int FIRST_TOKEN = 3;
    private static final int LAST_TOKEN = 4;
    private static final int TOKEN_COUNT = 5;
    private static final int FIELDS = 6;
    private static final int STREAM_OVERHEAD_BYTES = 24;

    private final TermTable terms = new TermTable();
    private final Bytes scratch = new Bytes();
    private int[] states = new int[32 * FIELDS];
    private byte[][] streams = new byte[32][];
    private long streamBytes;

    /** By edit, from 1. */
    private long[] rowids = new long[8];

    private boolean[] undone = new boolean[8];
    private int edits;

    private long[] tokenPositions = new long[64];
    private int[] nextTokens = new int[64];
    private int[] seenTerms = new int[64];
    private int tokens;
    private int seen;

    /** The changes to the {@linkplain InvertedIndex#totals totals}. */
    final long[] totals;

    final int columns;

    public DocumentBuffer(int columns) {
        this.totals = new long[columns + 2];
        this.columns = columns;
    }

    public long heapBytes() {
        return terms.heapBytes()
                + 4L * states.length
                + 4L * streams.length
                + streamBytes
                + 9L * rowids.length
                + 16L * nextTokens.length;
    }

    /** Counts text that has been added, or that has been removed if it is negative. */
    public void countBytes(long textBytes) {
        totals[columns + 1] += textBytes;
    }

    /** Counts rows whose postings are {@linkplain #endCopy copied}. */
    public void count(long[] copiedTotals) {
        for (int i = 0; i < copiedTotals.length; i++) {
            totals[i] += copiedTotals[i];
        }
    }

    public void addTotalsTo(long[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += totals[i];
        }
    }

    int edits() {
        return edits;
    }

    /** Undoes all but the first so many edits. Allocates nothing. */
    void undoAfter(int kept) {
        Arrays.fill(undone, kept + 1, edits + 1, true);
    }

    public void begin(long rowid) {
        if (edits + 1 == rowids.length) {
            undone = Arrays.copyOf(undone, 2 * rowids.length);
            rowids = Arrays.copyOf(rowids, undone.length);
        }
        rowids[++edits] = rowid;
        tokens = 0;
        seen = 0;
    }

    /** Positions must come in order. */
    public void add(long space, byte[] token, int length, long position) {
        scratch.length = 0;
        scratch.addVarint(space);
        scratch.add(token, 0, length);
        if (terms.size() == streams.length || tokens == nextTokens.length) {
            grow();
        }
        int term = terms.numberOf(scratch.array, scratch.length);
        int state = term * FIELDS;
        if (states[state + LAST_SEEN_EDIT] != edits) {
            states[state + LAST_SEEN_EDIT] = edits;
            states[state + FIRST_TOKEN] = tokens;
            states[state + TOKEN_COUNT] = 0;
            seenTerms[seen++] = term;
        } else if (tokenPositions[states[state + LAST_TOKEN]] == position) {
            return;
        } else {
            nextTokens[states[state + LAST_TOKEN]] = tokens;
        }
        states[state + LAST_TOKEN] = tokens;
        states[state + TOKEN_COUNT]++;
        tokenPositions[tokens++] = position;
    }

    private void grow() {
        if (terms.size() == streams.length) {
            states = Arrays.copyOf(states, 2 * streams.length * FIELDS);
            streams = Arrays.copyOf(streams, 2 * streams.length);
        }
        if (tokens == nextTokens.length) {
            tokenPositions = Arrays.copyOf(tokenPositions, 2 * tokens);
            seenTerms = Arrays.copyOf(seenTerms, 2 * tokens);
            nextTokens = Arrays.copyOf(nextTokens, 2 * tokens);
        }
    }

    /** Ends an edit that adds a document, with so many tokens in each column. */
    public void endAddition(long[] sizes) {
        end(Posting.classOf(count(sizes, 1)), false);
    }

    /** Ends an edit that removes the terms of a document. */
    public void endRemoval(long[] sizes) {
        count(sizes, -1);
        end(0, true);
    }

    /** Ends an edit that copies a posting of a document with so many tokens from another index. */
    public void endCopy(long length, boolean isTombstone) {
        end(Posting.classOf(length), isTombstone);
    }

    /** Removes a document whose terms are not known. */
    public void erase(long rowid, long[] sizes) {
        begin(rowid);
        add(0, Terms.ERASED, 0, 0);
        count(sizes, -1);
        end(0, false);
    }

    private long count(long[] sizes, int sign) {
        long length = 0;
        totals[0] += sign;
        for (int column = 0; column < sizes.length; column++) {
            totals[column + 1] += sign * sizes[column];
            length += sizes[column];
        }
        return length;
    }

    private void end(int lengthClass, boolean removes) {
        for (int i = 0; i < seen; i++) {
            int state = seenTerms[i] * FIELDS;
            int count = removes ? 0 : states[state + TOKEN_COUNT];
            scratch.length = 0;
            scratch.addVarint(edits - states[state + LAST_WRITTEN_EDIT]);
            Posting.writeHeader(scratch, count, lengthClass);
            long previous = 0;
            for (int token = states[state + FIRST_TOKEN]; count > 0; token = nextTokens[token], count--) {
                Posting.writePosition(scratch, previous, tokenPositions[token]);
                previous = tokenPositions[token];
            }
            append(seenTerms[i], state);
        }
    }

    private void append(int term, int state) {
        int length = states[state + STREAM_LENGTH];
        byte[] stream = streams[term];
        if (length == 0) {
            stream = new byte[scratch.length + 8];
            streamBytes += stream.length + STREAM_OVERHEAD_BYTES;
            streams[term] = stream;
        } else if (length + scratch.length > stream.length) {
            stream = Arrays.copyOf(stream, 2 * length + scratch.length);
            streamBytes += stream.length - streams[term].length;
            streams[term] = stream;
        }
        System.arraycopy(scratch.array, 0, stream, length, scratch.length);
        states[state + STREAM_LENGTH] = length + scratch.length;
        states[state + LAST_WRITTEN_EDIT] = edits;
    }

    /** A segment in memory with the erasures, and with one term or all that start with it. */
    Segment segmentOf(byte[] term, boolean isPrefix) {
        List<byte[]> pages = new ArrayList<>();
        int number = terms.find(term, term.length);
        write(
                isPrefix ? terms.sorted(term) : number < 0 ? List.of() : List.of(number),
                new SegmentWriter(pages::add, null));
        return Segment.of(pages);
    }

    void writeAll(SegmentWriter writer) {
        write(terms.sorted(new byte[0]), writer);
    }

    private void write(List<Integer> numbers, SegmentWriter writer) {
        Map<Long, Integer> lastErasures = new HashMap<>();
        StreamPostings postings = new StreamPostings();
        int erased = terms.find(Terms.ERASED, Terms.ERASED.length);
        if (erased >= 0) {
            postings.copy(erased, Map.of(), writer);
            for (int i = 0; i < postings.size; i++) {
                lastErasures.put(rowids[postings.editOf[i]], postings.editOf[i]);
            }
        }
        for (int number : numbers) {
            if (number != erased) {
                postings.copy(number, lastErasures, writer);
            }
        }
        writer.finish();
    }

    /** The postings of one stream that still count. */
    private final class StreamPostings {
        private final ByteReader reader = new ByteReader();
        private int[] editOf = new int[16];
        private int[] starts = new int[16];
        private int[] ends = new int[16];
        private int size;

        /** Writes the last posting of each row, by rowid. */
        void copy(int term, Map<Long, Integer> lastErasures, SegmentWriter writer) {
            boolean ascending = read(term, lastErasures);
            int[] order = ascending
                    ? null
                    : IntStream.range(0, size)
                            .boxed()
                            .sorted(Comparator.comparingLong(i -> rowids[editOf[i]]))
                            .mapToInt(i -> i)
                            .toArray();
            terms.start(term, writer);
            for (int place = 0; place < size; place++) {
                int i = order == null ? place : order[place];
                if (place + 1 == size
                        || rowids[editOf[order == null ? place + 1 : order[place + 1]]] != rowids[editOf[i]]) {
                    byte[] stream = streams[term];
                    int count = Posting.readCount(reader.reset(stream, starts[i]));
                    writer.add(
                            rowids[editOf[i]],
                            count,
                            Posting.lengthClass(stream[starts[i]]),
                            stream,
                            reader.at,
                            ends[i]);
                }
            }
        }

        /** Returns whether the rowids never fall. */
        private boolean read(int term, Map<Long, Integer> lastErasures) {
            boolean ascending = true;
            size = 0;
            reader.reset(streams[term], 0);
            for (int edit = 0; reader.at < states[term * FIELDS + STREAM_LENGTH]; ) {
                edit += (int) reader.nextVarint();
                int start = reader.at;
                Posting.skip(reader);
                if (!undone[edit] && (lastErasures.isEmpty() || lastErasures.getOrDefault(rowids[edit], 0) < edit)) {
                    ascending &= size == 0 || rowids[editOf[size - 1]] <= rowids[edit];
                    keep(edit, start);
                }
            }
            return ascending;
        }

        private void keep(int edit, int start) {
            if (size == editOf.length) {
                editOf = Arrays.copyOf(editOf, 2 * size);
                starts = Arrays.copyOf(starts, 2 * size);
                ends = Arrays.copyOf(ends, 2 * size);
            }
            editOf[size] = edit;
            starts[size] = start;
            ends[size++] = reader.at;
        }
    }
}
