package io.tartandb.bench.workload;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One line of the report. It runs in rounds, each of a fixed number of operations whose parameters follow from the
 * round's number. So engines give the same answer for a round, however many rounds each has time for.
 */
public record Workload(String name, int operationsPerRound, Access access, Setup setup) {
    public enum Access {
        READS,
        /** Gets a copy of the database, so that no other workload sees what it wrote. */
        WRITES,
        /** As {@link #WRITES}, with every commit synced. */
        SYNCED_WRITES
    }

    /** Connects and prepares, untimed. */
    public interface Setup {
        Round open(Session session) throws SQLException;
    }

    public interface Round {
        /** Untimed. */
        default void before() throws Exception {}

        void run(int round, SplittableRandom random, Answer answer) throws Exception;

        /** How many operations the last round did. A round that runs by the clock cannot plan that. */
        default int operationsDone(int planned) {
            return planned;
        }

        /** How long each operation of the last round took, if the round times them one by one. */
        default List<Long> latenciesNanos() {
            return List.of();
        }

        /** Untimed: reads back what the round wrote. */
        default void check(Answer answer) throws SQLException {}

        /**
         * Untimed, under {@link Protocol#STEADY}: throws if the rounds have left the database in a wrong state. For a check
         * that reads so much that it would disturb the rounds after it.
         */
        default void checkAfterLastRound() throws SQLException {}

        /** Untimed, under {@link Protocol#STEADY}, after the last round: sentences for the report on what is not a time. */
        default List<String> findings() throws SQLException {
            return List.of();
        }

        /** Gives back what the setup prepared, where the session goes on to other workloads. */
        default void close() throws SQLException {}
    }

    public interface Parameters {
        void bind(PreparedStatement statement, SplittableRandom random) throws SQLException;
    }

    /** A prepared query. The kinds of its columns are as {@link Answer#read} takes them. */
    public static Workload query(String name, int operationsPerRound, String kinds, String sql, Parameters parameters) {
        return new Workload(name, operationsPerRound, Access.READS, session -> {
            PreparedStatement statement = session.connection().prepareStatement(sql);
            return (round, random, answer) -> {
                for (int i = 0; i < operationsPerRound; i++) {
                    parameters.bind(statement, random);
                    answer.read(statement.executeQuery(), kinds);
                }
            };
        });
    }
}
