package io.tartandb.io;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The states that a database may be found in when it is next opened, given what its user has been told. */
public final class History<S> {
    private final SimulatedStorage storage;

    /** The last state known to be durable, and each acknowledged since. */
    private final List<S> acknowledged = new ArrayList<>();

    private @Nullable S inFlight;
    private boolean powerWasCut;

    History(SimulatedStorage storage, S empty) {
        this.storage = storage;
        acknowledged.add(empty);
    }

    public S current() {
        return acknowledged.get(acknowledged.size() - 1);
    }

    /** Runs a commit. If it throws, it must leave no trace, unless the process did not live to hear of that. */
    public void commit(S next, boolean durable, Runnable commit) {
        inFlight = next;
        try {
            commit.run();
        } finally {
            inFlight = storage.isDown() ? next : null;
        }
        acknowledged.add(next);
        if (durable) {
            flushed();
        }
    }

    /** Notes a promise that every commit so far is durable. */
    public void flushed() {
        acknowledged.subList(0, acknowledged.size() - 1).clear();
    }

    void notePowerCut() {
        powerWasCut = true;
    }

    /** Checks the state that opening found, which from then on must never be lost. */
    void reopened(S found) {
        if (!found.equals(inFlight)
                && !(powerWasCut ? acknowledged.contains(found) : current().equals(found))) {
            String problem = acknowledged.contains(found) ? "lost a commit" : "is in no state that it may be in";
            throw new AssertionError("the database " + problem + "\nfound    " + found + "\nexpected " + current());
        }
        acknowledged.clear();
        acknowledged.add(found);
        inFlight = null;
        powerWasCut = false;
    }
}
