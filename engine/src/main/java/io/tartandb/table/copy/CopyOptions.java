package io.tartandb.table.copy;

import io.tartandb.io.Passphrase;
import io.tartandb.io.Platform;
import io.tartandb.io.temporary.TemporaryFiles;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import org.jspecify.annotations.Nullable;

/**
 * What making a copy of a database needs.
 *
 * @param compress whether large rows are compressed in the copy
 * @param memoryBytes the size of each cache that the work opens
 * @param passphrase what a new file is encrypted under
 * @param checkCancelled is called often, and ends the work by throwing
 */
public record CopyOptions(
        Platform platform,
        TemporaryFiles temporaryFiles,
        boolean compress,
        long memoryBytes,
        @Nullable Passphrase passphrase,
        Runnable checkCancelled) {
    /** For a copy that no statement runs, which compresses and which an interrupt ends. */
    public static CopyOptions interruptible(Platform platform, long memoryBytes) {
        return new CopyOptions(platform, TemporaryFiles.in(platform.storage(), ""), true, memoryBytes, null, () -> {
            if (platform.scheduler().interrupted()) {
                throw new TartanException(ErrorCode.INTERRUPTED, "interrupted");
            }
        });
    }

    public CopyOptions under(@Nullable Passphrase other) {
        return new CopyOptions(
                platform, temporaryFiles.encryptedIf(other != null), compress, memoryBytes, other, checkCancelled);
    }
}
