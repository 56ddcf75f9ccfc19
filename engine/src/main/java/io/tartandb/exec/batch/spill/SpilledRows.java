package io.tartandb.exec.batch.spill;

import io.tartandb.column.ColumnValues;
import io.tartandb.column.Segment;
import io.tartandb.exec.batch.flow.Chunk;
import io.tartandb.exec.batch.flow.ChunkSource;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some variables of a list of rows, in a {@link SpillFile}. Each block is a part, and none is empty. */
public final class SpilledRows implements ChunkSource {
    private final RowLayout layout;
    private final List<SpillFile.Block> blocks;

    SpilledRows(RowLayout layout, List<SpillFile.Block> blocks) {
        this.layout = layout;
        this.blocks = blocks;
    }

    /** The rows of one or more lists that have the same layout, one list after the other. */
    public static SpilledRows concatenate(List<SpilledRows> lists) {
        List<SpillFile.Block> blocks = new ArrayList<>();
        lists.forEach(list -> blocks.addAll(list.blocks));
        return new SpilledRows(lists.get(0).layout, blocks);
    }

    /** One of so many consecutive shares of the rows, some of which may be empty. */
    public SpilledRows share(int index, int count) {
        long size = blocks.size();
        return new SpilledRows(
                layout, blocks.subList((int) (size * index / count), (int) (size * (index + 1) / count)));
    }

    @Override
    public int partCount() {
        return blocks.size();
    }

    @Override
    public Chunk load(int part) {
        SpillFile.Block block = blocks.get(part);
        Segment[] stored = layout.file().read(block, layout.slots().length);
        @Nullable ColumnValues[] columns = new ColumnValues[layout.width()];
        for (int i = 0; i < stored.length; i++) {
            columns[layout.slots()[i]] = stored[i];
        }
        return new Chunk(columns, 0, block.rows());
    }
}
