package io.tartandb.pager.write;

import io.tartandb.pager.page.Scratch;
import org.jspecify.annotations.Nullable;

/** A page that the open write transaction has touched. With neither content nor a frame, it reads as committed. */
public final class DirtyPage {
    public static final long NO_FRAME = -1;

    /** Stands for a frame, for a page that has been spilled to its own place in the main file. */
    static final long AT_HOME = Long.MAX_VALUE;

    final int number;
    /** The transaction's private copy, unless it has been spilled. */
    byte @Nullable [] content;
    /** The offset of the frame that holds the page, or its {@link Scratch} slot, while there is no content. */
    long frame = NO_FRAME;
    /** The offset of the last frame written for the page, which recovery would take for its content. */
    long lastFrame = NO_FRAME;
    /** The stamp of the newest savepoint that can undo the changes to this page. */
    long stamp;

    /** What was last read back from the frame, for as long as the transaction keeps that. */
    volatile byte @Nullable [] reloaded;

    DirtyPage(int number) {
        this.number = number;
    }

    /** Whether it has been spilled to a place that its next spill may overwrite. */
    boolean isInReusedPlace() {
        return frame == AT_HOME || Scratch.isSlot(frame);
    }
}
