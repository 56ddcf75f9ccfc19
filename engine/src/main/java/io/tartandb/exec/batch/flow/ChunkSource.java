package io.tartandb.exec.batch.flow;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A source whose parts are consecutive rows of columns that do not change. */
public interface ChunkSource extends Source {
    /** A part, or null if none of its rows is wanted. Any thread may call it. */
    @Nullable
    Chunk load(int part);

    @Override
    default Reader open(Sink sink) {
        Batch batch = new Batch();
        return part -> {
            Chunk chunk = load(part);
            for (int done = 0; chunk != null && done < chunk.size(); done += Batch.MAX_ROWS) {
                batch.reset(chunk.columns(), chunk.from() + done, Math.min(Batch.MAX_ROWS, chunk.size() - done));
                sink.accept(batch);
            }
        };
    }

    /** The rows of some chunks, cut up so that threads can share them. */
    static ChunkSource of(List<Chunk> chunks) {
        List<Chunk> parts = new ArrayList<>();
        for (Chunk chunk : chunks) {
            for (int done = 0; done < chunk.size(); done += PART_ROWS) {
                parts.add(new Chunk(chunk.columns(), chunk.from() + done, Math.min(PART_ROWS, chunk.size() - done)));
            }
        }
        return new ChunkSource() {
            @Override
            public int partCount() {
                return parts.size();
            }

            @Override
            public Chunk load(int part) {
                return parts.get(part);
            }
        };
    }
}
