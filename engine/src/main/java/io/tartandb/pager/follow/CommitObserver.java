package io.tartandb.pager.follow;

/** Learns of the commits that other processes have made, before any reader can see them. */
public interface CommitObserver {
    /**
     * Says that some are about to be shown.
     *
     * @param commit the newest of them
     * @param tables as in a {@link io.tartandb.pager.log.Seal}, for all of them
     */
    void beforeShowing(long commit, long tables);

    /** Says that readers can see them. */
    void afterShowing();
}
