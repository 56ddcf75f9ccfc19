package io.tartandb.catalog;

import io.tartandb.sql.ast.TableOption;
import java.util.List;

/**
 * What the catalog keeps about a table's history and feed that its definition does not say.
 *
 * @param historyIndexes the signature of each {@link HistoryIndex} that has been built, at its number. A gap is empty.
 * @param historyBackfill while the table's rows are still being copied to a new history, the stamp that they get; otherwise 0
 * @param feedBackfill while they are still being logged in the feed, the stamp at which that began; otherwise 0
 */
public record TrackingState(List<String> historyIndexes, long historyBackfill, long feedBackfill) {
    public static final TrackingState NONE = new TrackingState(List.of(), 0, 0);

    public TrackingState withHistoryIndexes(List<String> signatures) {
        return new TrackingState(List.copyOf(signatures), historyBackfill, feedBackfill);
    }

    /** The stamp of the backfill for an option, or 0. */
    public long backfill(TableOption option) {
        return option == TableOption.SYSTEM_VERSIONING
                ? historyBackfill
                : option == TableOption.CHANGE_FEED ? feedBackfill : 0;
    }

    public TrackingState withBackfill(TableOption option, long stamp) {
        return option == TableOption.SYSTEM_VERSIONING
                ? new TrackingState(historyIndexes, stamp, feedBackfill)
                : new TrackingState(historyIndexes, historyBackfill, stamp);
    }

    public boolean hasBackfill() {
        return historyBackfill != 0 || feedBackfill != 0;
    }
}
