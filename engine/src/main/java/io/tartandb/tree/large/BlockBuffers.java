package io.tartandb.tree.large;

import io.tartandb.pager.page.Page;
import io.tartandb.tree.compression.Lz4;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** The arrays in which a block is read or written. A few sets are kept for the next users, since they are larger than most values. */
final class BlockBuffers implements AutoCloseable {
    private static final int KEPT_SETS = 4;
    private static final Queue<BlockBuffers> SPARE = new ConcurrentLinkedQueue<>();

    final byte[] plain = new byte[Layout.BLOCK_BYTES];
    final byte[] compressed = new byte[Layout.BLOCK_BYTES];
    final byte[] pages = new byte[Layout.PAGES_PER_BLOCK * Page.SIZE];
    final Lz4 compressor = new Lz4();

    private BlockBuffers() {}

    static BlockBuffers borrow() {
        BlockBuffers spare = SPARE.poll();
        return spare != null ? spare : new BlockBuffers();
    }

    @Override
    public void close() {
        if (SPARE.size() < KEPT_SETS) {
            SPARE.add(this);
        }
    }
}
