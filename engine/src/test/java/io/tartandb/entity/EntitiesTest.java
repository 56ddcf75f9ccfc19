package io.tartandb.entity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Seed;
import io.tartandb.SimulatedMachine;
import io.tartandb.durability.Sql;
import io.tartandb.io.SimulatedStorage;
import io.tartandb.value.ErrorCode;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class EntitiesTest {
    enum Colour {
        RED,
        GREEN
    }

    record Everything(
            UUID id,
            boolean flag,
            int small,
            long large,
            float single,
            double real,
            Long boxed,
            String select,
            UUID other,
            Instant time,
            LocalDate day,
            BigDecimal money,
            Colour colour) {}

    record Note(UUID id, String text, int stars) {}

    private static final UUID ID = new UUID(-1, 1);

    private final SimulatedMachine machine = new SimulatedMachine(new SimulatedStorage(Seed.random("entities")));
    private final Database database = machine.open("db", Config.defaults());
    private final Connection connection = database.connect();
    private final Entities<Note> notes = Entities.of(connection, Note.class);

    @AfterEach
    void close() {
        Sql.assertIntact(connection);
        database.close();
    }

    @Test
    void everyTypeComesBackAsItWasPut() {
        Entities<Everything> all = Entities.of(connection, Everything.class, "odd \"name\"");
        for (Everything entity : List.of(
                new Everything(
                        ID,
                        true,
                        Integer.MIN_VALUE,
                        Long.MAX_VALUE,
                        0.1f,
                        1.0,
                        0L,
                        "007\0'",
                        ID,
                        Instant.parse("0001-02-03T04:05:06.000000789Z"),
                        LocalDate.of(2024, 2, 29),
                        new BigDecimal("1.50"),
                        Colour.GREEN),
                new Everything(
                        ID, false, 0, 0, 0, Double.NEGATIVE_INFINITY, null, null, null, null, null, null, null))) {
            all.put(entity);
            assertEquals(Optional.of(entity), all.get(ID));
            assertEquals(
                    List.of(entity),
                    all.scan(Filter.equal("time", entity.time), Filter.equal("large", entity.large))
                            .toList());
        }
        Sql.assertFails(ErrorCode.INVALID_ARGUMENT, () -> all.scan(Filter.range("money", BigDecimal.ONE, null)));
    }

    @Test
    void theHistoryHasEachVersionWithItsTimes() {
        List<Note> versions = List.of(new Note(ID, "first", 1), new Note(ID, "second", 2));
        machine.setClock(1_000_000);
        notes.put(versions.get(0));
        machine.setClock(2_000_001);
        assertTrue(notes.delete(ID));
        assertFalse(notes.delete(ID));
        machine.setClock(3_000_000);
        notes.put(versions.get(1));
        Instant deleted = Instant.ofEpochSecond(2, 1000);
        assertEquals(
                List.of(
                        new Version<>(versions.get(0), Instant.ofEpochSecond(1), Optional.of(deleted)),
                        new Version<>(versions.get(1), Instant.ofEpochSecond(3), Optional.empty())),
                notes.history(ID));
        assertEquals(Optional.empty(), notes.getAt(ID, Instant.MIN));
        assertEquals(Optional.of(versions.get(0)), notes.getAt(ID, deleted.minusNanos(1)));
        assertEquals(Optional.empty(), notes.getAt(ID, deleted));
        assertEquals(Optional.of(versions.get(1)), notes.getAt(ID, Instant.MAX));
    }

    @Test
    void filtersAgreeWithJavaWithAndWithoutAnIndex() {
        List<String> texts = List.of(
                "", "a", "a%", "a*", "ab", "A", "b", "a\uD7FF", "a\uE000", "a😀", "a\uDBFF\uDFFF", "a\uDBFF\uDFFFz");
        notes.putAll(texts.stream()
                .map(text -> new Note(UUID.randomUUID(), text, text.length()))
                .toList());
        notes.put(new Note(ID, null, 9));
        for (int pass = 0; pass < 2; pass++) {
            for (String prefix : texts) {
                assertEquals(
                        texts.stream().filter(text -> text.startsWith(prefix)).collect(Collectors.toSet()),
                        texts(Filter.prefix("text", prefix)));
            }
            assertEquals(Set.of("a", "A", "b"), texts(Filter.range("stars", 1, 2)));
            assertEquals(Set.of("", "A"), texts(Filter.range("text", null, "a")));
            assertEquals(Collections.singleton(null), texts(Filter.equal("text", null)));
            assertEquals(texts.size() + 1, texts().size());
            notes.index("text", "stars");
        }
        assertTrue(Sql.text(connection, "EXPLAIN QUERY PLAN SELECT * FROM Note WHERE text IS ?", "a")
                .contains("Note(text,stars)"));
        Sql.assertFails(ErrorCode.NO_SUCH_COLUMN, () -> texts(Filter.equal("1; --", 1)));
        Sql.assertFails(ErrorCode.TYPE_MISMATCH, () -> texts(Filter.prefix("stars", "1")));
    }

    private Set<String> texts(Filter... filters) {
        try (Stream<Note> found = notes.scan(filters)) {
            return found.map(Note::text).collect(Collectors.toSet());
        }
    }

    @Test
    void aBatchIsAllOrNothing() {
        Sql.assertFails(
                ErrorCode.CONSTRAINT_NOT_NULL, () -> notes.putAll(List.of(new Note(ID, "", 0), new Note(null, "", 0))));
        assertEquals(List.of(), notes.history(ID));
    }

    @Test
    void aRecordMayGrowButNotLoseData() {
        record Wider(UUID id, long stars, String text, double weight, Colour colour) {}
        record Retyped(UUID id, String text, boolean stars, int added) {}
        notes.put(new Note(ID, "old", 1));
        String message = Sql.assertFails(ErrorCode.TYPE_MISMATCH, () -> Entities.of(connection, Retyped.class, "note"));
        assertTrue(message.contains("column stars is INT"), message);

        Entities<Wider> wider = Entities.of(connection, Wider.class, "note");
        assertEquals(new Wider(ID, 1, "old", 0, null), wider.history(ID).get(0).entity());
        wider.put(new Wider(ID, 1L << 40, "new", 2, Colour.RED));
        Sql.assertFails(ErrorCode.TYPE_MISMATCH, () -> notes.get(ID));
        message = Sql.assertFails(ErrorCode.TYPE_MISMATCH, () -> Entities.of(connection, Note.class));
        assertTrue(message.contains("no field holds colour, weight"), message);
        Sql.assertFails(ErrorCode.TYPE_MISMATCH, () -> wider.put(new Wider(ID, 0, "", Double.NaN, null)));
        connection.execute("UPDATE note SET colour = 'BLUE'");
        Sql.assertFails(ErrorCode.TYPE_MISMATCH, () -> wider.get(ID));
    }

    @Test
    void whatCannotBeAnEntityIsRefused() {
        record NoId(String id) {}
        record Nested(UUID id, List<String> tags) {}
        Sql.assertFails(ErrorCode.MISUSE, () -> Entities.of(connection, NoId.class));
        Sql.assertFails(ErrorCode.MISUSE, () -> Entities.of(connection, Nested.class));
        connection.execute("ALTER TABLE Note DROP SYSTEM VERSIONING");
        Sql.assertFails(ErrorCode.TYPE_MISMATCH, () -> Entities.of(connection, Note.class));
    }
}
