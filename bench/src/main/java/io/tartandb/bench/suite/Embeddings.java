package io.tartandb.bench.suite;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.SplittableRandom;

/**
 * Vectors that are like the embeddings of texts: they vary most along a few directions, and fall into topics that overlap.
 *
 * <p>The topics are of uneven sizes, and their centres are normally distributed in a subspace. A vector lies as far from its
 * topic's centre, in that subspace, as the centres do from the origin. Noise in all dimensions makes up a fifth of its variance.
 */
final class Embeddings {
    static final int DIMENSION = 384;

    private static final int SUBSPACE = 32;
    private static final int TOPICS = 500;
    private static final double NOISE = Math.sqrt(SUBSPACE / 2.0);

    private final double[][] axes;
    private final double[][] centres;

    Embeddings() {
        SplittableRandom random = new SplittableRandom(DIMENSION);
        axes = normal(SUBSPACE, DIMENSION, random);
        centres = normal(TOPICS, SUBSPACE, random);
    }

    private static double[][] normal(int count, int length, SplittableRandom random) {
        double[][] vectors = new double[count][length];
        for (double[] vector : vectors) {
            for (int i = 0; i < length; i++) {
                vector[i] = random.nextGaussian();
            }
        }
        return vectors;
    }

    int anyTopic(SplittableRandom random) {
        return (int) (TOPICS * Math.pow(random.nextDouble(), 1.5));
    }

    /** A new vector, as a blob. */
    byte[] about(int topic, SplittableRandom random) {
        double[] elements = new double[DIMENSION];
        for (int axis = 0; axis < SUBSPACE; axis++) {
            double coordinate = centres[topic][axis] + random.nextGaussian();
            for (int i = 0; i < DIMENSION; i++) {
                elements[i] += coordinate * axes[axis][i];
            }
        }
        ByteBuffer blob = ByteBuffer.allocate(DIMENSION * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (double element : elements) {
            blob.putFloat((float) (element + NOISE * random.nextGaussian()));
        }
        return blob.array();
    }
}
