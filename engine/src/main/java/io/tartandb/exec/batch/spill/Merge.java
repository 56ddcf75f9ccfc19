package io.tartandb.exec.batch.spill;

import io.tartandb.exec.Watchdog;
import io.tartandb.exec.batch.kernel.KernelCompiler;
import io.tartandb.plan.SortKey;
import io.tartandb.value.Value;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/** Merges sorted runs into one, by a heap of their next rows. Of rows that tie, that of the earlier run comes first. */
public final class Merge {
    private Merge() {}

    public static SpilledRows of(
            List<SpilledRows> runs, List<SortKey> keys, RowLayout layout, KernelCompiler compiler, Watchdog watchdog) {
        Comparator<Value[]> order = SortKey.rowOrder(keys);
        Queue<RunReader> heads = new PriorityQueue<>((left, right) -> {
            int comparison = order.compare(left.key, right.key);
            return comparison != 0 ? comparison : left.number - right.number;
        });
        for (int i = 0; i < runs.size(); i++) {
            RunReader head = new RunReader(i, runs.get(i), compiler.kernels(SortKey.values(keys)));
            if (head.advance()) {
                heads.add(head);
            }
        }
        SpillWriter merged = new SpillWriter(layout);
        for (RunReader head = heads.poll(); head != null; head = heads.poll()) {
            watchdog.tick();
            head.copyRowTo(merged);
            if (head.advance()) {
                heads.add(head);
            }
        }
        return merged.finish();
    }
}
