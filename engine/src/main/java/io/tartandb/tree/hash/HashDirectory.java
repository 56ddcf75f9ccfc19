package io.tartandb.tree.hash;

import io.tartandb.pager.Pages;
import io.tartandb.pager.Shrinking;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.pager.page.Page;
import io.tartandb.tree.TreeKind;
import io.tartandb.value.rule.Intrinsics;
import java.util.function.IntConsumer;

/**
 * The pages of a hash index that lead to its buckets, each of which is a {@link TreeKind#INDEX} tree.
 *
 * <pre>
 * root:       | page header (5) | unused (3) | entries (8) | distinct hashes (8) | buckets (4) | directory page (4) ...
 * directory:  | page header (5) | unused (3) | root of a bucket (4) ...
 * </pre>
 *
 * This is linear hashing. With 2^level + split buckets, a hash belongs to the bucket whose number is its first {@code
 * level} bits in reverse, or one bit more if that number is below {@code split}. Taking the bits from the top makes each
 * bucket a range of hashes, and its split a cut in the middle.
 */
public final class HashDirectory {
    private static final int ENTRIES_OFFSET = 8;
    private static final int HASHES_OFFSET = 16;
    private static final int BUCKETS_OFFSET = 24;
    static final int DIRECTORIES_OFFSET = 28;
    static final int SLOTS_OFFSET = 8;
    static final int SLOTS = (Page.SIZE - SLOTS_OFFSET) / Integer.BYTES;

    /** Past this many, the buckets grow deeper instead. */
    private static final int MAX_BUCKETS = (Page.SIZE - DIRECTORIES_OFFSET) / Integer.BYTES * SLOTS;

    /** Under half of what a leaf holds, since a bucket has twice the average by the time that its turn comes. */
    private static final int ENTRIES_PER_BUCKET = 128;

    /** How many entries an index has, and how many different hashes they have. */
    public record Counts(long entries, long hashes) {
        /** A split cannot part equal hashes, so a few values get few buckets however often they are repeated. */
        int bucketsWanted() {
            return (int) Math.min(MAX_BUCKETS, 1 + Math.min(entries / ENTRIES_PER_BUCKET, hashes / 2));
        }
    }

    private HashDirectory() {}

    /** Makes an empty index and returns its root, which never moves. */
    public static int create(WriteTransaction pages) {
        int root = pages.allocate();
        reset(pages, root);
        return root;
    }

    public static void clear(WriteTransaction pages, int root) {
        freeBelow(pages, root);
        reset(pages, root);
    }

    public static void drop(WriteTransaction pages, int root) {
        freeBelow(pages, root);
        pages.free(root);
    }

    private static void reset(WriteTransaction pages, int root) {
        pages.overwrite(root, Page.HASH_ROOT);
        addBucket(pages, root, TreeKind.INDEX.create(pages));
    }

    private static void freeBelow(WriteTransaction pages, int root) {
        for (int bucket = bucketCount(readRoot(pages, root)) - 1; bucket >= 0; bucket--) {
            byte[] rootPage = readRoot(pages, root);
            int directory = directoryOf(rootPage, bucket);
            TreeKind.INDEX.drop(pages, treeOf(pages, rootPage, bucket));
            if (startsDirectory(bucket)) {
                pages.free(directory);
            }
        }
    }

    /** Moves the directories and the buckets' roots that have to, and visits each bucket's root in its new place. */
    public static void relocate(Pages pages, Shrinking shrinking, int root, IntConsumer visitor) {
        int count = bucketCount(readRoot(pages, root));
        for (int bucket = 0; bucket < count && !shrinking.isDone(); bucket++) {
            visitor.accept(shrinking.moveChild(shrinking.moveChild(root, directoryOffset(bucket)), slotOffset(bucket)));
        }
    }

    public static Counts counts(Pages pages, int root) {
        byte[] page = readRoot(pages, root);
        return new Counts(Intrinsics.getLong(page, ENTRIES_OFFSET), Intrinsics.getLong(page, HASHES_OFFSET));
    }

    /** Adds to the counts, and returns them. */
    static Counts count(WriteTransaction pages, int root, int entries, int hashes) {
        Counts before = counts(pages, root);
        Counts after = new Counts(before.entries + entries, before.hashes + hashes);
        byte[] page = pages.write(root);
        Intrinsics.putLong(page, ENTRIES_OFFSET, after.entries);
        Intrinsics.putLong(page, HASHES_OFFSET, after.hashes);
        return after;
    }

    static byte[] readRoot(Pages pages, int root) {
        byte[] page = pages.read(root);
        if (Page.type(page) != Page.HASH_ROOT || bucketCount(page) < 1 || bucketCount(page) > MAX_BUCKETS) {
            throw Page.corrupt(root, "is not the root of a hash index");
        }
        return page;
    }

    public static int bucketCount(byte[] rootPage) {
        return Intrinsics.getInt(rootPage, BUCKETS_OFFSET);
    }

    public static int bucketOf(long hash, int bucketCount) {
        int half = Integer.highestOneBit(bucketCount);
        int bucket = (int) Long.reverse(hash) & (2 * half - 1);
        return bucket < bucketCount ? bucket : bucket - half;
    }

    /** The least hash that belongs in a bucket, as an unsigned number. */
    static long firstHashOf(int bucket) {
        return Long.reverse(bucket);
    }

    static long lastHashOf(int bucket, int bucketCount) {
        int half = Integer.highestOneBit(bucketCount);
        boolean wasSplit = bucket >= half || bucket + half < bucketCount;
        return firstHashOf(bucket) | (-1L >>> (Integer.numberOfTrailingZeros(half) + (wasSplit ? 1 : 0)));
    }

    static int directoryOf(byte[] rootPage, int bucket) {
        return Intrinsics.getInt(rootPage, directoryOffset(bucket));
    }

    /** The root of a bucket's tree. */
    public static int treeOf(Pages pages, byte[] rootPage, int bucket) {
        int directory = directoryOf(rootPage, bucket);
        byte[] page = pages.read(directory);
        if (Page.type(page) != Page.HASH_DIRECTORY) {
            throw Page.corrupt(directory, "is not a directory of a hash index");
        }
        return Intrinsics.getInt(page, slotOffset(bucket));
    }

    static void setTree(WriteTransaction pages, int root, int bucket, int tree) {
        Intrinsics.putInt(pages.write(directoryOf(pages.read(root), bucket)), slotOffset(bucket), tree);
    }

    static void addBucket(WriteTransaction pages, int root, int tree) {
        int bucket = bucketCount(pages.read(root));
        if (startsDirectory(bucket)) {
            int directory = pages.allocate();
            pages.overwrite(directory, Page.HASH_DIRECTORY);
            Intrinsics.putInt(pages.write(root), directoryOffset(bucket), directory);
        }
        Intrinsics.putInt(pages.write(root), BUCKETS_OFFSET, bucket + 1);
        setTree(pages, root, bucket, tree);
    }

    static boolean startsDirectory(int bucket) {
        return bucket % SLOTS == 0;
    }

    private static int directoryOffset(int bucket) {
        return DIRECTORIES_OFFSET + bucket / SLOTS * Integer.BYTES;
    }

    private static int slotOffset(int bucket) {
        return SLOTS_OFFSET + bucket % SLOTS * Integer.BYTES;
    }
}
