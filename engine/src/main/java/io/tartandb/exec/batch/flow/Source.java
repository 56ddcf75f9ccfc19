package io.tartandb.exec.batch.flow;

import java.util.List;

/** Where a pipeline's rows come from. They come in numbered parts, which threads share out. A part may be read more than once. */
public interface Source {
    /** So many rows are worth handing to a thread. */
    int PART_ROWS = 8 * Batch.MAX_ROWS;

    int partCount();

    /** Makes what one lane reads with. It is called on the statement's thread, and so may compile. */
    Reader open(Sink sink);

    /** Gives parts to a sink, on one thread. */
    interface Reader {
        void read(int part);
    }

    static int partsFor(int rows) {
        return (rows + PART_ROWS - 1) / PART_ROWS;
    }

    /** The rows of some sources, one after the other. */
    static Source concatenate(List<? extends Source> sources) {
        return new Source() {
            @Override
            public int partCount() {
                return sources.stream().mapToInt(Source::partCount).sum();
            }

            @Override
            public Reader open(Sink sink) {
                List<Reader> readers =
                        sources.stream().map(source -> source.open(sink)).toList();
                return part -> {
                    int source = 0;
                    int within = part;
                    while (within >= sources.get(source).partCount()) {
                        within -= sources.get(source++).partCount();
                    }
                    readers.get(source).read(within);
                };
            }
        };
    }
}
