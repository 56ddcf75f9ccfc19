package io.tartandb.plan;

import io.tartandb.catalog.Table;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table's own expressions, over a frame that starts with a row of the table.
 *
 * @param defaults for each column
 * @param generated in an order in which each depends only on those before it
 * @param indexes one for each of the table's
 */
public record TableRules(
        int frameSize,
        List<Scalar> defaults,
        List<Generated> generated,
        List<Check> checks,
        List<Plan.BoundIndex> indexes) {
    public record Generated(int column, Scalar value) {}

    /** {@code label} is the constraint's name, or else its text. */
    public record Check(String label, Scalar condition) {}

    /** The virtual columns of the table that must be computed before some scalars can be. */
    public BitSet virtualInputs(Table table, List<Scalar> scalars) {
        BitSet read = Usage.of(scalars).read();
        BitSet inputs = new BitSet();
        for (int i = generated.size() - 1; i >= 0; i--) {
            Generated each = generated.get(i);
            if (read.get(each.column) && table.column(each.column).isVirtual()) {
                inputs.set(each.column);
                read.or(Usage.of(each.value).read());
            }
        }
        return inputs;
    }

    /** What keeps some of these rules' scalars, or the virtual columns that they read, from being computed. */
    public @Nullable Refusal refusalIn(Table table, List<Scalar> scalars) {
        BitSet inputs = virtualInputs(table, scalars);
        List<Generated> needed = Lists.filter(generated, each -> inputs.get(each.column));
        for (Scalar scalar : Lists.concat(Lists.map(needed, Generated::value), scalars)) {
            Refusal refusal = Refusal.of(scalar);
            if (refusal != null) {
                return refusal;
            }
        }
        return null;
    }
}
