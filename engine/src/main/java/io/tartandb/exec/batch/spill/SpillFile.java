package io.tartandb.exec.batch.spill;

import io.tartandb.column.Segment;
import io.tartandb.column.Vector;
import io.tartandb.exec.spill.Workspace;
import io.tartandb.io.StorageFile;
import io.tartandb.io.temporary.TemporaryFiles;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** The temporary file of one run of a batch operator. Blocks are only ever appended to it. Safe for any thread. */
@SuppressWarnings("ByteBufferBackingArray") // The buffers are on the heap.
public final class SpillFile implements AutoCloseable {
    /** Some rows, as one vector after another. */
    record Block(long offset, int length, int rows) {}

    private final StorageFile file;
    private final VectorCodec codec = new VectorCodec();
    private long end;

    public SpillFile(Workspace workspace) {
        this.file = workspace.newTemporaryFile();
    }

    Block write(List<Vector> columns, int rows) {
        List<ByteBuffer> encoded = columns.stream().map(codec::encode).toList();
        ByteBuffer block = ByteBuffer.allocate(
                encoded.stream().mapToInt(ByteBuffer::position).sum());
        encoded.forEach(column -> block.put(column.array(), 0, column.position()));
        return append(block.array(), rows);
    }

    private synchronized Block append(byte[] bytes, int rows) {
        Block block = new Block(end, bytes.length, rows);
        file.write(end, bytes, 0, bytes.length);
        end += bytes.length;
        return block;
    }

    Segment[] read(Block block, int columnCount) {
        ByteBuffer in = ByteBuffer.wrap(bytesOf(block));
        Segment[] columns = new Segment[columnCount];
        Arrays.setAll(columns, i -> codec.decode(in, block.rows));
        return columns;
    }

    private synchronized byte[] bytesOf(Block block) {
        byte[] bytes = new byte[block.length];
        TemporaryFiles.readFully(file, block.offset, bytes, 0, bytes.length);
        return bytes;
    }

    @Override
    public synchronized void close() {
        file.close();
    }
}
