package io.tartandb.io;

/** What a {@link SimulatedStorage} can do at a call. */
public enum Fault {
    /** Every call fails from this one on, and what was not synced is dropped, reordered or torn. */
    POWER_CUT,

    /** Every call fails from this one on, but the operating system keeps what it was given. */
    KILL,

    /** No file can grow from this call on. */
    FULL_DISK,

    /** This one call fails, having done none, some or all of its work. */
    FAILED_CALL,

    /** This one call, unless it is a sync, throws an {@link OutOfMemoryError}, as one that needs a native buffer can. */
    OUT_OF_MEMORY
}
