package io.tartandb.exec.batch.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A source, and the stages that its rows pass through. Each thread takes a lane: its own copy of the stages and a
 * consecutive share of the parts. So the lanes' results, taken in turn, are in the order of the rows, and sums repeat.
 */
public final class Pipeline implements Source {
    private final Lanes lanes;
    private final Source source;
    private volatile boolean failed;

    public Pipeline(Lanes lanes, Source source) {
        this.lanes = lanes;
        this.source = source;
    }

    /** This with one more stage, given as the way to make a copy of it that feeds a sink. */
    public Pipeline then(UnaryOperator<Sink> stage) {
        return new Pipeline(lanes, new Source() {
            @Override
            public int partCount() {
                return source.partCount();
            }

            @Override
            public Reader open(Sink sink) {
                return source.open(stage.apply(sink));
            }
        });
    }

    @Override
    public int partCount() {
        return source.partCount();
    }

    @Override
    public Reader open(Sink sink) {
        return source.open(sink);
    }

    /** Runs all the rows into at least one sink, and at most so many. */
    public <S extends Sink> List<S> drain(Supplier<S> sinks, int maxLanes) {
        return drain(sinks, maxLanes, 0, partCount());
    }

    private <S extends Sink> List<S> drain(Supplier<S> sinks, int maxLanes, int from, int to) {
        while (true) {
            try {
                return attempt(sinks, maxLanes, from, to);
            } catch (Demand demand) {
                demand.meet();
            }
        }
    }

    private <S extends Sink> List<S> attempt(Supplier<S> sinks, int maxLanes, int from, int to) {
        failed = false;
        long parts = (long) to - from;
        int count = (int) Math.max(1, Math.min(maxLanes, parts));
        List<S> ends = new ArrayList<>(count);
        List<Reader> readers = new ArrayList<>(count);
        for (int lane = 0; lane < count; lane++) {
            ends.add(sinks.get());
            readers.add(open(ends.get(lane)));
        }
        lanes.forEach(
                count,
                lane -> read(
                        readers.get(lane),
                        from + (int) (parts * lane / count),
                        from + (int) (parts * (lane + 1) / count)));
        return ends;
    }

    private void read(Reader reader, int from, int to) {
        try {
            for (int part = from; part < to && !failed; part++) {
                lanes.check();
                reader.read(part);
            }
        } catch (RuntimeException | Error e) {
            failed = true;
            throw e;
        }
    }

    public Collector collect(BitSet slots) {
        return collect(slots, 0, partCount());
    }

    /** Keeps some variables of the rows that come from a range of parts. */
    public Collector collect(BitSet slots, int from, int to) {
        return Collector.merge(drain(() -> new Collector(slots, lanes), lanes.count(), from, to));
    }
}
