package io.tartandb.exec;

import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.Variable;
import io.tartandb.value.Value;
import java.util.BitSet;
import java.util.List;

/** Some slots of a frame, whose values are kept in rows and put back later. */
public final class Slots {
    private final int[] slots;

    private Slots(int[] slots) {
        this.slots = slots;
    }

    public static Slots of(List<Variable> variables) {
        int[] slots = new int[variables.size()];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = variables.get(i).slot();
        }
        return new Slots(slots);
    }

    public static Slots of(BitSet set) {
        int[] slots = new int[set.cardinality()];
        for (int i = 0, slot = -1; i < slots.length; i++) {
            slot = set.nextSetBit(slot + 1);
            slots[i] = slot;
        }
        return new Slots(slots);
    }

    /** Those of a plan's outputs that are needed. */
    public static Slots carried(Plan plan, BitSet needed) {
        BitSet carried = Scalars.slotsOf(plan.outputs());
        carried.and(needed);
        return of(carried);
    }

    public int size() {
        return slots.length;
    }

    /** Copies the values to a row, from an offset on, and returns the row. */
    public Value[] save(Value[] frame, Value[] row, int offset) {
        for (int i = 0; i < slots.length; i++) {
            row[offset + i] = frame[slots[i]];
        }
        return row;
    }

    public void restore(Value[] row, int offset, Value[] frame) {
        for (int i = 0; i < slots.length; i++) {
            frame[slots[i]] = row[offset + i];
        }
    }

    public void setNull(Value[] frame) {
        for (int slot : slots) {
            frame[slot] = Value.NULL;
        }
    }

    boolean areAsSaved(Value[] frame, Value[] row) {
        for (int i = 0; i < slots.length; i++) {
            if (!frame[slots[i]].equals(row[i])) {
                return false;
            }
        }
        return true;
    }
}
