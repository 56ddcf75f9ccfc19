package io.tartandb.pager;

import io.tartandb.pager.checkpoint.Checkpointer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What users have asked of one database's logs. Any thread may change it. */
final class LogSettings {
    volatile long checkpointBytes = Checkpointer.DEFAULT_LOG_BYTES;
    volatile long sizeLimitBytes = Long.MAX_VALUE;
    volatile boolean erases;

    /** Runs checkpoints. Without it there is only one log. */
    volatile @Nullable Consumer<Runnable> background;
}
