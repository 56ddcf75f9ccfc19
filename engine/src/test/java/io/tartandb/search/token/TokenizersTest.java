package io.tartandb.search.token;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Seed;
import io.tartandb.value.TartanException;
import java.io.ByteArrayOutputStream;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the tokenizers equal to sqlite-jdbc's. An option is written as the module's name and then its words, between bars. */
class TokenizersTest {
    private static final String[] PIECES =
            ("a e i o u y y b c l s t w x z A Y ll ss zz tt yy at bl iz s sses ies eed ed ing"
                            + " ational tional enci anci izer logi bli abli alli entli eli ousli ization ation ator alism iveness"
                            + " fulness ousness aliti iviti biliti icate ative alize iciti ical ful ness al ance ence er ic able"
                            + " ible ant ement ment ent ion sion tion ou ism ate iti ous ive ize")
                    .split(" ");
    private static final String[] ODD_PIECES = "0 7 _ - . $ \0 É é ệ ß İ Σ \u0301 \u0305 — 日 𐐀 😀 \ue000".split(" ");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fts5",
                "fts5|Unicode61|REMOVE_DIACRITICS|0",
                "fts5|unicode61|remove_diacritics|2|tokenchars|-.—\u0301\u0305|separators|xé.—日",
                "fts5|unicode61|separators|aé|tokenchars|aé_|categories|Ll Mn  S* Cc",
                "fts5|unicode61|categories|LC Lux",
                "fts5|unicode61|categories|",
                "fts5|unicode61|categories|L",
                "fts5|unicode61|remove_diacritics|3",
                "fts5|unicode61|tokenchars",
                "fts5|ascii",
                "fts5|ascii|tokenchars|-.é|separators|xA.é",
                "fts5|ascii|remove_diacritics|1",
                "fts5|porter",
                "fts5|porter|ascii|tokenchars|_",
                "fts5|porter|porter|trigram",
                "fts5|porter|missing",
                "fts5|trigram",
                "fts5|trigram|case_sensitive|1",
                "fts5|trigram|remove_diacritics|1",
                "fts5|trigram|remove_diacritics|1|case_sensitive|1",
                "fts5|trigram|case_sensitive|2",
                "fts5|missing",
                "fts4",
                "fts4|simple|x",
                "fts4|simple||x .",
                "fts4|simple||é",
                "fts4|porter|ignored",
                "fts4|unicode61",
                "fts4|unicode61|remove_diacritics=2|tokenchars=-.—\u0301\u0305|separators=xé.—日|tokenchars=x",
                "fts4|unicode61|remove_diacritics=3",
                "fts4|unicode61|tokenchars",
                "fts4|SIMPLE"
            })
    void randomTextsGiveSqlitesTokens(String option) throws SQLException {
        Random random = Seed.random(option);
        List<byte[]> texts = new ArrayList<>();
        for (int i = 0; i < Seed.rounds(option.contains("porter") ? 600 : 60); i++) {
            texts.add(randomText(random));
        }
        compare(option, texts);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fts4|unicode61|remove_diacritics=0",
                "fts5|unicode61|remove_diacritics|1",
                "fts5|unicode61|remove_diacritics|2"
            })
    void everyCodePointIsFoldedAsInSqlite(String option) throws SQLException {
        compare(option, everyCodePoint());
    }

    /** Each run chooses the categories that have one bit set in their number, so five runs tell all of them apart. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 8, 16})
    void everyCodePointHasSqlitesCategory(int bit) throws SQLException {
        String[] names = "Cc Cf Cn Co Cs Ll Lm Lo Lt Lu Mc Me Mn Nd Nl No Pc Pd Pe Pf Pi Po Ps Sc Sk Sm So Zl Zp Zs"
                .split(" ", -1);
        StringBuilder chosen = new StringBuilder();
        for (int i = 0; i < names.length; i++) {
            chosen.append((i & bit) == 0 ? "" : names[i] + " ");
        }
        compare("fts5|unicode61|remove_diacritics|0|categories|" + chosen, everyCodePoint());
    }

    @Test
    void aUsersTokenizerWinsAndCanBeStemmed() {
        Tokenizer tokenizer = Tokenizers.forFts5(
                List.of("porter", "ascii", "running"),
                name -> name.equals("ascii")
                        ? arguments -> (text, purpose, sink) ->
                                sink.accept(arguments.get(0).getBytes(UTF_8), 7, 1, 2, false)
                        : null);
        assertEquals(List.of("run 1 2"), tokens(tokenizer, new byte[0], true));
    }

    /** SQLite shows FTS5's offsets only through highlights. The other tokenizers find theirs as FTS4's do. */
    @Test
    void aTrigramEndsAfterItsRemovedDiacritics() throws SQLException {
        String option = "fts5|trigram|remove_diacritics|1";
        byte[] text = "\u0301ab\u0301c\u0301d".getBytes(UTF_8);
        assertEquals(List.of("abc 2 9", "bcd 3 10"), tokens(create(option), text, true));
        try (Connection sqlite = DriverManager.getConnection("jdbc:sqlite::memory:");
                Statement statement = sqlite.createStatement()) {
            statement.execute(definition(option));
            column(sqlite, "INSERT INTO t VALUES (? || '') RETURNING 1", text);
            assertEquals(
                    List.of(new String("\u0301[ab\u0301c\u0301]d".getBytes(UTF_8), ISO_8859_1)),
                    column(sqlite, "SELECT highlight(t, 0, '[', ']') FROM t('abc') WHERE ? NOTNULL", text));
        }
    }

    @Test
    void onlyTrigramsThatKeepDiacriticsNarrowPatterns() {
        assertEquals(Tokenizer.Patterns.LIKE_AND_GLOB, create("fts5|trigram").patterns());
        assertEquals(
                Tokenizer.Patterns.GLOB, create("fts5|trigram|case_sensitive|1").patterns());
        assertEquals(
                Tokenizer.Patterns.NONE,
                create("fts5|trigram|remove_diacritics|1").patterns());
        assertEquals(Tokenizer.Patterns.NONE, create("fts5|porter|trigram").patterns());
    }

    private static byte[] randomText(Random random) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        for (int words = random.nextInt(30); words > 0; words--) {
            boolean odd = random.nextInt(4) == 0;
            for (int pieces = 1 + random.nextInt(random.nextInt(20) == 0 ? 40 : 4); pieces > 0; pieces--) {
                String[] choices = odd && random.nextBoolean() ? ODD_PIECES : PIECES;
                text.writeBytes(choices[random.nextInt(choices.length)].getBytes(UTF_8));
                for (int strays = 0; strays < 2 && odd && random.nextInt(5) == 0; strays++) {
                    text.write(0x80 + random.nextInt(0x80));
                }
            }
            text.writeBytes(words > 1 ? new byte[] {' '} : new byte[0]);
        }
        return text.toByteArray();
    }

    private static List<byte[]> everyCodePoint() {
        List<byte[]> texts = new ArrayList<>();
        for (int first = 0; first <= Character.MAX_CODE_POINT; first += 2048) {
            StringBuilder text = new StringBuilder();
            for (int codePoint = first; codePoint < first + 2048; codePoint++) {
                text.appendCodePoint(codePoint);
            }
            texts.add(text.toString().getBytes(UTF_8));
        }
        return texts;
    }

    private static Tokenizer create(String option) {
        return option.startsWith("fts5")
                ? Tokenizers.forFts5(words(option), name -> null)
                : Tokenizers.forFts4(words(option), name -> null);
    }

    private static List<String> words(String option) {
        return Arrays.stream(option.split("\\|", -1)).skip(1).toList();
    }

    private static void compare(String option, List<byte[]> texts) throws SQLException {
        boolean fts5 = option.startsWith("fts5");
        try (Connection sqlite = DriverManager.getConnection("jdbc:sqlite::memory:");
                Statement statement = sqlite.createStatement()) {
            Tokenizer tokenizer;
            try {
                tokenizer = create(option);
            } catch (TartanException ours) {
                String sql = fts5
                        ? definition(option)
                        : "CREATE VIRTUAL TABLE t USING fts4(tokenize=" + quoted(option, " ") + ")";
                SQLException theirs = assertThrows(SQLException.class, () -> statement.execute(sql));
                assertTrue(theirs.getMessage().endsWith("(" + ours.getMessage() + ")"), theirs.getMessage());
                return;
            }
            statement.execute(definition(option));
            if (fts5) {
                statement.execute("CREATE VIRTUAL TABLE terms USING fts5vocab(t, instance)");
            }
            for (byte[] text : texts) {
                assertEquals(fts5 ? fts5Terms(sqlite, text) : fts4Tokens(sqlite, text), tokens(tokenizer, text, !fts5));
            }
        }
    }

    private static String definition(String option) {
        if (option.startsWith("fts4")) {
            return "CREATE VIRTUAL TABLE t USING fts3tokenize(" + quoted(option, ",") + ")";
        }
        String tokenize = words(option).isEmpty() ? "" : ", tokenize=\"" + quoted(option, " ") + "\"";
        return "CREATE VIRTUAL TABLE t USING fts5(a" + tokenize + ")";
    }

    private static String quoted(String option, String separator) {
        return words(option).stream().map(word -> "'" + word + "'").collect(Collectors.joining(separator));
    }

    private static List<String> tokens(Tokenizer tokenizer, byte[] text, boolean withOffsets) {
        List<String> tokens = new ArrayList<>();
        tokenizer.tokenize(
                text,
                Tokenizer.Purpose.DOCUMENT,
                (term, length, start, end, synonym) -> tokens.add(
                        new String(term, 0, length, ISO_8859_1) + (withOffsets ? " " + start + " " + end : "")));
        return tokens;
    }

    private static List<String> fts4Tokens(Connection sqlite, byte[] text) throws SQLException {
        return column(sqlite, "SELECT token || ' ' || start || ' ' || \"end\" FROM t WHERE input = ? || ''", text);
    }

    private static List<String> fts5Terms(Connection sqlite, byte[] text) throws SQLException {
        sqlite.setAutoCommit(false);
        column(sqlite, "INSERT INTO t VALUES (? || '') RETURNING 1", text);
        List<String> terms = column(sqlite, "SELECT term FROM terms WHERE ? NOTNULL ORDER BY offset", text);
        sqlite.rollback();
        return terms;
    }

    private static List<String> column(Connection sqlite, String sql, byte[] text) throws SQLException {
        List<String> values = new ArrayList<>();
        try (PreparedStatement statement = sqlite.prepareStatement(sql)) {
            statement.setBytes(1, text);
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    byte[] bytes = rows.getBytes(1);
                    values.add(bytes == null ? "" : new String(bytes, ISO_8859_1));
                }
            }
        }
        return values;
    }
}
