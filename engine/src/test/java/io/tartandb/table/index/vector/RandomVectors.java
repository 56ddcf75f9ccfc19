package io.tartandb.table.index.vector;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Random;

/** Vectors in clusters that overlap, far from the origin. */
public final class RandomVectors {
    private static final int CLUSTERS = 40;

    private final Random random;
    private final double[][] centres;

    public RandomVectors(int dimension, Random random) {
        this.random = random;
        this.centres = new double[CLUSTERS][];
        for (int i = 0; i < CLUSTERS; i++) {
            centres[i] = random.doubles(dimension, 3, 7).toArray();
        }
    }

    public byte[] next() {
        double[] centre = centres[random.nextInt(CLUSTERS)];
        ByteBuffer blob = ByteBuffer.allocate(centre.length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (double coordinate : centre) {
            blob.putFloat((float) (coordinate + random.nextGaussian()));
        }
        return blob.array();
    }
}
