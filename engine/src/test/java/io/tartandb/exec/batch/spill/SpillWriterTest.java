package io.tartandb.exec.batch.spill;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.column.ColumnValues;
import io.tartandb.column.VectorBuilder;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.exec.batch.flow.Chunk;
import io.tartandb.exec.spill.Workspace;
import io.tartandb.io.temporary.TemporaryFiles;
import io.tartandb.value.Value;
import org.junit.jupiter.api.Test;

class SpillWriterTest {
    @Test
    void aBatchOfWideRowsIsCutIntoSmallBlocks() {
        VectorBuilder texts = new VectorBuilder();
        for (int row = 0; row < Batch.MAX_ROWS; row++) {
            texts.add(textOf(row));
        }
        Batch batch = new Batch();
        batch.reset(new ColumnValues[] {texts.vector()}, 0, Batch.MAX_ROWS);
        try (SpillFile file = new SpillFile(new Workspace(TemporaryFiles.IN_MEMORY, 1 << 20, ""))) {
            SpillWriter writer = new SpillWriter(new RowLayout(file, new int[] {0}, 1, 10_000));
            writer.accept(batch);
            SpilledRows rows = writer.finish();
            int seen = 0;
            for (int part = 0; part < rows.partCount(); part++) {
                Chunk block = rows.load(part);
                assertTrue(block.size() <= 20, block.size() + " rows in a block");
                for (int i = 0; i < block.size(); i++) {
                    assertEquals(textOf(seen++), block.columns()[0].get(i));
                }
            }
            assertEquals(Batch.MAX_ROWS, seen);
        }
    }

    private static Value textOf(int row) {
        return Value.of("x".repeat(1000) + row);
    }
}
