package io.tartandb.exec.batch.kernel;

import io.tartandb.column.Vector;
import io.tartandb.column.VectorBuilder;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Scalar;
import io.tartandb.value.rule.Arithmetic;
import io.tartandb.value.rule.Limits;
import java.util.Arrays;
import java.util.List;

/** A chain of {@code ||}, which joins the bytes of its operands without making the texts in between. */
final class ConcatenationKernel implements Kernel {
    private final Kernel[] operands;
    private final Vector[] vectors;
    private final Vector[] decoded;
    private final VectorBuilder results = new VectorBuilder();
    private byte[] joined = {};

    ConcatenationKernel(Kernel[] operands) {
        this.operands = operands;
        this.vectors = new Vector[operands.length];
        this.decoded = new Vector[operands.length];
        Arrays.setAll(decoded, i -> new Vector());
    }

    /** The operands of a chain, from left to right. */
    static List<Scalar> operandsOf(Scalar scalar) {
        return scalar instanceof Scalar.Binary binary && binary.operator() == Arithmetic.CONCATENATE
                ? Lists.concat(operandsOf(binary.left()), operandsOf(binary.right()))
                : List.of(scalar);
    }

    @Override
    public Vector evaluate(Batch batch) {
        for (int i = 0; i < operands.length; i++) {
            vectors[i] = operands[i].evaluate(batch).decoded(batch.size(), decoded[i]);
        }
        results.clear();
        for (int row = 0; row < batch.size(); row++) {
            join(row);
        }
        return results.vector();
    }

    private void join(int row) {
        int length = 0;
        for (Vector vector : vectors) {
            if (vector.isNull(row)) {
                results.addNull();
                return;
            }
            if (vector.kind() == Vector.Kind.TEXT) {
                length = append(length, vector.text(), vector.starts()[row], vector.ends()[row]);
            } else {
                byte[] bytes = vector.get(row).asBytes();
                length = append(length, bytes, 0, bytes.length);
            }
        }
        results.addText(joined, 0, length);
    }

    private int append(int length, byte[] source, int from, int to) {
        long end = (long) length + to - from;
        Limits.checkLength(end);
        if (end > joined.length) {
            joined = Arrays.copyOf(joined, (int) (2 * end));
        }
        System.arraycopy(source, from, joined, length, to - from);
        return (int) end;
    }
}
