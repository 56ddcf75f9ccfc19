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
import java.time.OffsetDateTime;
import java.util.Arrays;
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
    void theTextOfAUuidFindsItsEntity() {
        notes.putAll(List.of(new Note(ID, "found", 1), new Note(new UUID(7, 7), "other", 1)));
        for (String columnar : List.of("off", "always")) {
            connection.execute("PRAGMA columnar = " + columnar);
            for (String rest : List.of(
                    "WHERE id = ?",
                    "WHERE upper(?) = id",
                    "WHERE id IN (?, 'none')",
                    "WHERE id IN (SELECT ?)",
                    "JOIN (SELECT CAST(? AS TEXT) AS wanted) ON id = wanted",
                    "FOR SYSTEM_TIME ALL WHERE id = ?")) {
                assertEquals("found", Sql.text(connection, "SELECT text FROM Note " + rest, ID.toString()), rest);
            }
            assertEquals("found", Sql.text(connection, "SELECT text FROM Note WHERE id = '" + ID + "'"));
        }
        assertTrue(Sql.text(connection, "EXPLAIN QUERY PLAN SELECT * FROM Note WHERE id = ?", "")
                .contains("SEARCH"));
        UUID added = new UUID(5, -5);
        connection.execute("INSERT INTO Note VALUES (?, 'by SQL', 2)", added.toString());
        assertEquals(Optional.of(new Note(added, "by SQL", 2)), notes.get(added));

        connection.execute("CREATE TABLE plain(id UUID BLOB)");
        assertEquals("text", Sql.text(connection, "INSERT INTO plain VALUES (?) RETURNING typeof(id)", ID.toString()));
    }

    @Test
    void anIdMayBeALong() {
        record Order(long id, String item) {}
        record Boxed(Long id, String item) {}
        Entities<Order> orders = Entities.of(connection, Order.class);
        orders.putAll(List.of(new Order(0, "none"), new Order(Long.MIN_VALUE, "tea")));
        orders.put(new Order(Long.MIN_VALUE, "jam"));
        assertEquals("jam", orders.get(Long.MIN_VALUE).orElseThrow().item());
        Instant first = orders.history(Long.MIN_VALUE).get(0).start();
        assertEquals("tea", orders.getAt(Long.MIN_VALUE, first).orElseThrow().item());
        assertTrue(orders.delete(0));
        assertEquals(Optional.empty(), orders.get(0));
        Sql.assertFails(ErrorCode.TYPE_MISMATCH, () -> orders.get(ID));
        Sql.assertFails(ErrorCode.TYPE_MISMATCH, () -> notes.get(1));
        Sql.assertFails(ErrorCode.TYPE_MISMATCH, () -> Entities.of(connection, Order.class, "Note"));
        Entities<Boxed> boxed = Entities.of(connection, Boxed.class, "Order");
        Sql.assertFails(ErrorCode.CONSTRAINT_NOT_NULL, () -> boxed.put(new Boxed(null, "")));
    }

    @Test
    void aTimeKeepsItsOffsetAndIsInARangeByItsInstant() {
        record Call(long id, OffsetDateTime at) {}
        Call early = new Call(1, OffsetDateTime.parse("2026-03-01T12:00:00.000000001+09:00"));
        Call late = new Call(2, OffsetDateTime.parse("2026-03-01T08:00-05:30"));
        Entities<Call> calls = Entities.of(connection, Call.class);
        calls.putAll(List.of(early, late, new Call(3, null)));
        assertEquals(List.of(early), calls.scan(Filter.equal("at", early.at)).toList());
        assertEquals(
                List.of(early), calls.scan(Filter.range("at", null, late.at)).toList());
        OffsetDateTime same = OffsetDateTime.parse("2026-03-01T13:30Z");
        assertEquals(List.of(late), calls.scan(Filter.range("at", same, null)).toList());
        assertEquals("2026-03-01 13:30:00", Sql.text(connection, "SELECT datetime(at) FROM Call WHERE id = 2"));
        Sql.assertFails(ErrorCode.TYPE_MISMATCH, () -> calls.put(new Call(4, OffsetDateTime.MAX)));
    }

    @Test
    void listsComeBackAndSqlReadsThemAsJson() {
        record Lists(
                long id,
                List<String> tags,
                List<Long> sizes,
                List<Double> reals,
                List<Float> singles,
                List<Boolean> flags,
                List<UUID> links,
                List<Instant> times,
                List<Colour> colours) {}
        Lists full = new Lists(
                1,
                Arrays.asList("", null, "null", "a\",\\u0041 $1]", "\0\n😀\u2028", "\"".repeat(50_000)),
                List.of(Long.MIN_VALUE, 7L),
                List.of(0.1, 1e300, Double.NEGATIVE_INFINITY),
                List.of(0.1f),
                List.of(true, false),
                List.of(ID),
                List.of(Instant.EPOCH),
                List.of(Colour.RED));
        Lists empty = new Lists(2, List.of(), null, null, null, null, null, null, null);
        Entities<Lists> all = Entities.of(connection, Lists.class);
        all.putAll(List.of(full, empty));
        assertEquals(Optional.of(full), all.get(1));
        assertEquals(List.of(empty), all.scan(Filter.equal("tags", List.of())).toList());
        connection.execute("""
                UPDATE Lists SET tags = (SELECT json_pretty(json_group_array(value)) FROM json_each(tags)),
                    sizes = json(sizes), reals = json(reals), flags = json(flags)""");
        assertEquals(Optional.of(full), all.get(1));
        for (String misfit : List.of("[1]", "[\"a\",]", "[\"a\" \"b\"]", "[[\"a\"]]", "{}", "[\"\\q\"]", "[")) {
            connection.execute("UPDATE Lists SET tags = ?", misfit);
            Sql.assertFails(ErrorCode.TYPE_MISMATCH, () -> all.get(1));
        }
    }

    @Test
    void aListMayWidenButNotChangeItsKind() {
        record Small(long id, List<Integer> items) {}
        record Large(long id, List<Long> items) {}
        record Words(long id, List<String> items) {}
        Entities.of(connection, Small.class, "t").put(new Small(1, List.of(4)));
        assertEquals(
                List.of(4L),
                Entities.of(connection, Large.class, "t").get(1).orElseThrow().items());
        Sql.assertFails(ErrorCode.TYPE_MISMATCH, () -> Entities.of(connection, Words.class, "t"));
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
        record Nested(UUID id, List<List<String>> tags) {}
        Sql.assertFails(ErrorCode.MISUSE, () -> Entities.of(connection, NoId.class));
        Sql.assertFails(ErrorCode.MISUSE, () -> Entities.of(connection, Nested.class));
        connection.execute("ALTER TABLE Note DROP SYSTEM VERSIONING");
        Sql.assertFails(ErrorCode.TYPE_MISMATCH, () -> Entities.of(connection, Note.class));
    }
}
