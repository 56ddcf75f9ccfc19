package io.tartandb.exec.batch.spill;

/**
 * Where and how some rows are spilled.
 *
 * @param slots those of the variables that are kept
 * @param width how many slots the columns of a chunk have
 * @param blockBytes about how much memory a block may take before it is written
 */
@SuppressWarnings("ArrayRecordComponent") // Layouts are never compared.
public record RowLayout(SpillFile file, int[] slots, int width, long blockBytes) {}
