package io.tartandb.durability;

import io.tartandb.Connection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * What {@link SqlWork}'s model says of the past: a digest of every state that the versioned table has been in, and the
 * sum that the table with a feed had when the feed was last trimmed.
 */
final class TrackedPast {
    static final String VERSIONED = "t0";
    static final String FED = "t2";

    private static final String STATES = VERSIONED + "~states";
    private static final String LAST_STATE = VERSIONED + "~last";
    private static final String SUM_AT_TRIM = "~trim";

    private TrackedPast() {}

    /** Comes just before a state is committed. */
    static void noteCommit(NavigableMap<String, Integer> state) {
        if (state.containsKey(VERSIONED)) {
            noteState(state, digest(SqlWork.rowsOf(state, VERSIONED)));
        }
    }

    private static void noteState(Map<String, Integer> state, int digest) {
        if (digest != state.getOrDefault(LAST_STATE, 0)) {
            state.put(STATES, 31 * state.getOrDefault(STATES, 0) + digest);
            state.put(LAST_STATE, digest);
        }
    }

    static String deleteHistory(Map<String, Integer> state) {
        Integer last = state.remove(LAST_STATE);
        state.remove(STATES);
        noteState(state, last == null ? 0 : last);
        return "DELETE HISTORY FROM " + VERSIONED;
    }

    static String deleteChanges(NavigableMap<String, Integer> state) {
        noteSumAtTrim(state, 0);
        return "DELETE CHANGES BEFORE 1e9";
    }

    private static void noteSumAtTrim(NavigableMap<String, Integer> state, long loggedSince) {
        int sum = (int) (SqlWork.sumOf(state, FED) - loggedSince);
        state.compute(SUM_AT_TRIM, (name, old) -> sum == 0 ? null : sum);
    }

    /** Adds the past that a database holds to the state that has been read from it. */
    static void read(Connection reader, NavigableMap<String, Integer> state) {
        if (state.containsKey("sqlite_changes")) {
            noteSumAtTrim(
                    state,
                    Sql.number(
                            reader,
                            "SELECT CAST(total(new_row ->> 'n') - total(old_row ->> 'n') AS INT) FROM sqlite_changes"));
        }
        if (!state.containsKey(VERSIONED)) {
            return;
        }
        String horizon = Sql.text(reader, "SELECT deleted_before FROM pragma_tracked_tables WHERE system_versioning");
        NavigableMap<String, Integer> steps = new TreeMap<>();
        for (String line : Sql.rows(
                reader,
                "SELECT id, n, max(row_start, ?), row_end FROM " + VERSIONED + " FOR SYSTEM_TIME ALL",
                horizon)) {
            String[] version = line.split("\\|", -1);
            int digest =
                    digest(Map.of(SqlWork.key(VERSIONED, Integer.parseInt(version[0])), Integer.valueOf(version[1])));
            steps.merge(version[2], digest, Integer::sum);
            steps.merge(version[3], -digest, Integer::sum);
        }
        int digest = 0;
        for (int step : steps.headMap("9999").values()) {
            digest += step;
            noteState(state, digest);
        }
    }

    /** The digest of some rows is the sum of theirs. */
    private static int digest(Map<String, Integer> rows) {
        return rows.entrySet().stream()
                .mapToInt(row -> Integer.reverse(row.getKey().hashCode() * 1009 + row.getValue()) * 0x9E3779B1)
                .sum();
    }
}
