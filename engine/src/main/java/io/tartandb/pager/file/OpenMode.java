package io.tartandb.pager.file;

import io.tartandb.io.Passphrase;
import org.jspecify.annotations.Nullable;

/**
 * How a file is to be opened.
 *
 * @param shared whether other processes may write it meanwhile, or read it while this one writes
 */
public record OpenMode(
        boolean writable,
        boolean shared,
        Tolerance tolerance,
        @Nullable Passphrase passphrase) {
    /** For a file that this process may not write. It could not write a lock file that the owner can, either. */
    public OpenMode withoutWriting() {
        return new OpenMode(false, false, tolerance, passphrase);
    }
}
