package io.tartandb;

import java.util.Random;

/** The seed of the random tests: fixed, unless {@code -Dtartan.seed} gives another. */
public final class Seed {
    private Seed() {}

    /** A generator for one test, which prints how to replay it. */
    public static Random random(String test) {
        long seed = Long.getLong("tartan.seed", 1);
        System.out.println(test + ": replay with -Dtartan.seed=" + seed);
        return new Random(seed * 31 + test.hashCode());
    }

    /** How many rounds a random test runs: its usual number, times {@code -Dtartan.scale} for a long run. */
    public static int rounds(int usual) {
        return usual * Integer.getInteger("tartan.scale", 1);
    }
}
