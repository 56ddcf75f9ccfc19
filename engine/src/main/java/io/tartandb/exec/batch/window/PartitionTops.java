package io.tartandb.exec.batch.window;

import io.tartandb.column.Vector;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.exec.batch.flow.Budget;
import io.tartandb.exec.batch.flow.Sink;
import io.tartandb.exec.batch.kernel.Kernel;
import io.tartandb.exec.batch.kernel.KernelCompiler;
import io.tartandb.exec.batch.key.KeyNumbers;
import io.tartandb.plan.Plan;
import io.tartandb.plan.SortKey;
import java.util.Arrays;
import java.util.List;

/**
 * Drops most of the rows that cannot be among the first few of their partition, so that those need not be sorted.
 *
 * <p>Each partition has a heap of the best first keys that the lane has seen, with the worst of them on top. A row that is worse
 * still has enough rows ahead of it. Only numbers are judged: any other key passes, and is not counted.
 */
public final class PartitionTops implements Sink {
    /** With more rows wanted, too few would be dropped. */
    public static final int MAX_WANTED = 1000;

    /** The partitions that find no room in so many keys pass whole. */
    private static final int MAX_HELD_KEYS = 1 << 22;

    private final int wanted;
    private final double sign;
    private final Kernel[] partitionKeys;
    private final Vector[] vectors;
    private final Kernel firstKey;
    private final KeyNumbers partitions;
    private final KeyNumbers.Reader numbering;
    private final Budget.Account account;
    private final Sink next;
    private final int[] numbers = new int[Batch.MAX_ROWS];
    private final int[] selection = new int[Batch.MAX_ROWS];
    private final Batch output = new Batch();

    /** A heap for each partition, of keys times the sign. A place that is not filled holds infinity. */
    private double[] heaps = {};

    public PartitionTops(Plan.Window window, int wanted, KernelCompiler compiler, Budget budget, Sink next) {
        this.wanted = wanted;
        this.sign = window.order().get(0).descending() ? -1 : 1;
        this.partitionKeys = compiler.kernels(SortKey.values(window.partition()));
        this.vectors = new Vector[partitionKeys.length];
        this.firstKey = compiler.kernels(List.of(window.order().get(0).value()))[0];
        this.partitions = new KeyNumbers(SortKey.collations(window.partition()));
        this.numbering = partitions.reader(true);
        this.account = budget.open();
        this.next = next;
    }

    @Override
    public void accept(Batch batch) {
        Vector keys = firstKey.evaluate(batch);
        if (!keys.fitsReals() || ((long) partitions.size() + batch.size()) * wanted > MAX_HELD_KEYS) {
            next.accept(batch);
            return;
        }
        numbering.number(Kernel.evaluateAll(partitionKeys, batch, vectors), batch.size(), numbers);
        makeRoom();
        int count = select(keys, batch.size());
        if (count > 0) {
            output.select(batch, selection, count);
            next.accept(output);
        }
    }

    private void makeRoom() {
        int length = heaps.length;
        if (length < partitions.size() * wanted) {
            heaps = Arrays.copyOf(heaps, 2 * partitions.size() * wanted);
            Arrays.fill(heaps, length, heaps.length, Double.POSITIVE_INFINITY);
        }
        account.update(partitions.bytes() + (long) Double.BYTES * heaps.length);
    }

    private int select(Vector keys, int size) {
        double[] values = keys.asReals();
        int count = 0;
        for (int row = 0; row < size; row++) {
            int heap = numbers[row] * wanted;
            if (keys.hasNulls() && keys.nulls()[row] != 0) {
                selection[count++] = row;
            } else if (sign * values[row] <= heaps[heap]) {
                selection[count++] = row;
                replaceWorst(heap, sign * values[row]);
            }
        }
        return count;
    }

    private void replaceWorst(int heap, double key) {
        int at = 0;
        for (int child = 1; child < wanted; child = 2 * at + 1) {
            child += child + 1 < wanted && heaps[heap + child + 1] > heaps[heap + child] ? 1 : 0;
            if (heaps[heap + child] <= key) {
                break;
            }
            heaps[heap + at] = heaps[heap + child];
            at = child;
        }
        heaps[heap + at] = key;
    }
}
