package io.tartandb.wasm.port.java.util;

import org.jspecify.annotations.NullMarked;

/** SplitMix64. It gives the JDK's numbers for a seed, so tables are sampled alike and plans come out the same. */
@NullMarked
public final class SplittableRandom {
    private long state;

    public SplittableRandom(long seed) {
        state = seed;
    }

    public double nextDouble() {
        state += 0x9e3779b97f4a7c15L;
        long bits = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return (double) ((bits ^ (bits >>> 31)) >>> 11) * 0x1p-53;
    }
}
