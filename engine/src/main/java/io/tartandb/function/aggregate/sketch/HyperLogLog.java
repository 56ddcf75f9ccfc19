package io.tartandb.function.aggregate.sketch;

/**
 * Estimates how many different 64-bit hashes it has been given, in 4 KB.
 *
 * <p>The first few hundred are kept in a hash table, which counts them exactly and keeps small groups small. After that a
 * hash's first bits choose a register, which keeps the longest run of zeros that has followed them. The estimate is Ertl's,
 * which needs no table of corrections, and its standard error is 1.6%.
 */
final class HyperLogLog {
    private static final int INDEX_BITS = 12;
    private static final int REGISTERS = 1 << INDEX_BITS;
    private static final int GREATEST_RANK = Long.SIZE - INDEX_BITS + 1;
    private static final int MOST_EXACT = 256;
    private static final int OBJECT_BYTES = 96;

    /** Open addressing, at most half full, with 0 for a free slot. It is emptied when the registers take over. */
    private long[] hashes = new long[4];

    private int exactCount;
    private byte[] registers = {};

    /** How many registers hold each rank, so that a window's estimate for each row need not read them all. */
    private int[] rankCounts = {};

    void add(long anyHash) {
        long hash = anyHash == 0 ? 1 : anyHash;
        if (registers.length > 0) {
            int rank = Math.min(Long.numberOfLeadingZeros(hash << INDEX_BITS) + 1, GREATEST_RANK);
            raise((int) (hash >>> (Long.SIZE - INDEX_BITS)), rank);
            return;
        }
        int slot = (int) hash & (hashes.length - 1);
        while (hashes[slot] != 0 && hashes[slot] != hash) {
            slot = (slot + 1) & (hashes.length - 1);
        }
        if (hashes[slot] == 0) {
            hashes[slot] = hash;
            if (++exactCount > MOST_EXACT) {
                useRegisters();
            } else if (2 * exactCount > hashes.length) {
                rehash(2 * hashes.length);
            }
        }
    }

    private void raise(int register, int rank) {
        if (rank > registers[register]) {
            rankCounts[registers[register]]--;
            rankCounts[rank]++;
            registers[register] = (byte) rank;
        }
    }

    private void useRegisters() {
        registers = new byte[REGISTERS];
        rankCounts = new int[GREATEST_RANK + 1];
        rankCounts[0] = REGISTERS;
        rehash(0);
    }

    private void rehash(int length) {
        long[] old = hashes;
        hashes = new long[length];
        exactCount = 0;
        addAll(old);
    }

    private void addAll(long[] table) {
        for (long hash : table) {
            if (hash != 0) {
                add(hash);
            }
        }
    }

    void merge(HyperLogLog other) {
        if (other.registers.length > registers.length) {
            useRegisters();
        }
        addAll(other.hashes);
        for (int register = 0; register < other.registers.length; register++) {
            raise(register, other.registers[register]);
        }
    }

    long estimate() {
        if (registers.length == 0) {
            return exactCount;
        }
        double sum = 0;
        for (int rank = GREATEST_RANK; rank > 0; rank--) {
            sum = (sum + rankCounts[rank]) / 2;
        }
        sum += REGISTERS * weightOfEmpty((double) rankCounts[0] / REGISTERS);
        return Math.max(MOST_EXACT + 1, Math.round((double) REGISTERS * REGISTERS / (2 * Math.log(2) * sum)));
    }

    /** Ertl's sigma: the series x + x^2 + 2x^4 + 4x^8 + ... of the share of registers that are empty. */
    private static double weightOfEmpty(double share) {
        double sum = share;
        double power = share * share;
        for (double weight = 1; sum + weight * power > sum; weight *= 2) {
            sum += weight * power;
            power *= power;
        }
        return sum;
    }

    long bytes() {
        return OBJECT_BYTES
                + (long) Long.BYTES * hashes.length
                + registers.length
                + (long) Integer.BYTES * rankCounts.length;
    }
}
