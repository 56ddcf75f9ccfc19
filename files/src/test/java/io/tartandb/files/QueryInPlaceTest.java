package io.tartandb.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Authorizer;
import io.tartandb.Rows;
import io.tartandb.Statement;
import io.tartandb.value.SqlAction;
import io.tartandb.value.TartanException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QueryInPlaceTest extends WithSession {
    @Test
    void aFileIsATableUnlessATableHasItsName() throws IOException {
        db.write("sales.csv", "id,price,day\n1,2.5,2024-01-31\n2,4,2023-05-01\n");
        db.run("CREATE TABLE item(id INTEGER PRIMARY KEY, name)", "INSERT INTO item VALUES (2, 'jam')");
        assertEquals("'jam',4.0", db.query("SELECT name, sales.price FROM '@sales.csv' JOIN item USING (id)"));
        assertEquals("1", db.query("SELECT id FROM '@sales.csv' WHERE day >= '2024' AND id = '1'"));
        assertEquals(
                "'INTEGER'|'REAL'|'DATE'", db.query("SELECT column_type FROM (DESCRIBE SELECT * FROM '@sales.csv')"));
        db.run("CREATE TABLE '@sales.csv'(x)");
        assertEquals("0", db.query("SELECT count(*) FROM '@sales.csv'"));
        db.assertFails("no such table", "SELECT * FROM '@missing.csv'");
        db.run("CREATE TABLE copy(read_csv)", "SELECT read_csv FROM copy AS copy");
    }

    @Test
    void aPreparedStatementAndATriggerFollowTheirFile() throws IOException {
        db.write("a.csv", "x\n1\n");
        db.run("CREATE TABLE t(x)", "CREATE TABLE log(x)");
        db.run("CREATE TEMP TRIGGER g AFTER INSERT ON t BEGIN INSERT INTO log SELECT sum(x) FROM '@a.csv'; END");
        db.run("INSERT INTO t VALUES (1)");
        db.write("a.csv", "x\n10\n20\n");
        db.run("INSERT INTO t VALUES (1)");
        assertEquals("1|30", db.query("SELECT * FROM log"));
        assertEquals("10|20", db.query("SELECT * FROM '@a.csv'"));
        db.write("a.csv", "x,y\nb,2.5\n");
        assertEquals("'b',2.5", db.query("SELECT * FROM '@a.csv'"));
    }

    @Test
    void globsAndListsGoByColumnName() throws IOException {
        db.write("d/1.csv", "a,b\n1,x\n");
        db.write("d/2.csv", "b;a\ny;2,5\n");
        db.write("d/e/3.csv", "a,c\n3,z\n");
        assertEquals("1.0,'x'|2.5,'y'", db.query("SELECT * FROM read_csv('@d/*.csv', decimal_separator = ',')"));
        assertEquals("2", db.query("SELECT count(*) FROM read_csv(['@d/1.csv', '@d/1.csv'])"));
        db.assertFails("union_by_name", "SELECT * FROM '@d/**/*.csv'");
        assertEquals(
                "NULL,'z'",
                db.query("SELECT b, c FROM read_csv('@d/**/*.csv', union_by_name = true, filename = true)"
                        + " WHERE filename = '@d/e/3.csv'"));
    }

    @Test
    void optionsHaveTheirEffectOrAreRefused() throws IOException {
        db.write("a.csv", "; note\n1|?|\"a\\\"b\"\n2|7\n");
        assertEquals(
                "1,NULL,'a\"b'|2,7,NULL",
                db.query("SELECT column0, column1, column2 FROM read_csv('@a.csv', delim = '|', header = false,"
                        + " comment = ';', nullstr = ['?', '-'], escape = '\\', null_padding = true)"));
        db.assertFails("no option colour", "SELECT * FROM read_csv('@a.csv', colour = 1)");
        db.assertFails("does not apply", "SELECT * FROM read_csv('@a.csv', sheet = 'x')");
        db.assertFails("literals", "SELECT * FROM read_csv(lower('a.csv'))");
        db.assertFails("no option sheet", "COPY (SELECT 1) TO '@b.csv' (SHEET 'x')");
    }

    @Test
    void aRowAfterTheSampleIsReadRightOrIsAnError() throws IOException {
        db.write("a.csv", "a,b\n" + "1,1\n".repeat(50) + "2.5,NA\n3,x\n");
        assertEquals("55.5", db.query("SELECT sum(a) FROM read_csv('@a.csv', sample_size = 10)"));
        assertEquals("NULL", db.query("SELECT b FROM read_csv('@a.csv', sample_size = 10) LIMIT 1 OFFSET 50"));
        db.assertFails("line 53, column 2: 'x' is not like", "SELECT sum(b) FROM read_csv('@a.csv', sample_size = 10)");
        db.write("a.json", "{\"a\":1}\n".repeat(50) + "{\"b\":2}");
        db.assertFails("sample_size = -1", "SELECT sum(a) FROM read_json('@a.json', sample_size = 10)");
        assertEquals("50,2", db.query("SELECT sum(a), sum(b) FROM '@a.json'"));
    }

    /** The second file's values look like rows, so its parts are guessed wrong. */
    @ParameterizedTest
    @ValueSource(strings = {"\"a \"\"b\"\"\nc\"", "\"1,1\n2,2\n3,3\n4,4\n5,5\n6,6\n7,7\n8,8\n9,9\n\""})
    void aLargeFileGivesEachRowOnce(String cell) throws IOException {
        String row = "1,"
                + (cell.contains("1,1")
                        ? cell.replace("\n", "\n7,7".repeat(99) + "\n")
                        : cell + "\r\n1," + "x".repeat(200));
        int copies = 13_000_000 / row.length();
        db.write("big.csv", "n,text\n" + (row + "\n").repeat(copies));
        long rows = cell.contains("1,1") ? copies : 2L * copies;
        assertEquals(rows + "," + rows, db.query("SELECT count(text), sum(n) FROM '@big.csv'"));
    }

    @Test
    void copyFromGoesByPositionAndIsAllOrNothing() throws IOException {
        db.run("CREATE TABLE t(id INTEGER PRIMARY KEY, code TEXT, twice AS (id * 2))");
        db.write("a.csv", "id,code\n1,1.50\n2,1/13/2024\n");
        db.write("b.csv", "x,3\n");
        db.write("c.json", "{\"id\":4}");
        db.write("d.csv", "5,y\n1,z\n");
        db.run("COPY t FROM '@a.csv'", "COPY t (code, id) FROM '@b.csv'", "COPY t FROM '@c.json'");
        db.assertFails("UNIQUE", "COPY t FROM '@d.csv' (HEADER false)");
        assertEquals("1,'1.50',2|2,'1/13/2024',4|3,'x',6|4,NULL,8", db.query("SELECT * FROM t"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "parquet", "xlsx"})
    void anOutputAppearsWholeOrNotAtAll(String format) throws IOException {
        Path file = db.write("out." + format, "before");
        db.assertFails(
                "overflow",
                "COPY (SELECT abs(-9223372036854775807 - value / 3000) FROM generate_series(1, 4000)) TO '@out."
                        + format + "'");
        assertEquals("before", Files.readString(file));
        try (Stream<Path> all = Files.list(folder)) {
            assertEquals(List.of(file), all.toList());
        }
    }

    @Test
    void aDatabaseIsNeverOverwritten() {
        db.run("CREATE TABLE t(x)", "VACUUM INTO '@a.tartan'");
        db.assertFails("it is a database", "COPY t TO '@a.tartan'");
    }

    @Test
    void aStoredSchemaReadsNoFileUntilTheUserTrustsIt() throws IOException {
        db.write("a.csv", "x\n1\n");
        db.run("CREATE VIEW v AS WITH c AS (SELECT * FROM '@a.csv') SELECT * FROM c", "CREATE TABLE t(x)");
        db.run("CREATE TRIGGER g AFTER INSERT ON t BEGIN INSERT INTO t SELECT x FROM read_csv('@a.csv'); END");
        db.run("CREATE TEMP VIEW own AS SELECT * FROM '@a.csv'", "CREATE TEMP VIEW around AS SELECT * FROM v");
        db.run(
                "CREATE VIRTUAL TABLE f USING fts5(x, content='@a.csv')",
                "VACUUM INTO '@other'",
                "ATTACH '@other' AS other");
        for (String setting : List.of("SELECT 'the default'", "PRAGMA trusted_schema = off")) {
            db.run(setting);
            for (String sql : List.of(
                    "SELECT * FROM v",
                    "SELECT * FROM other.v",
                    "SELECT * FROM around",
                    "INSERT INTO t VALUES (1)",
                    "DESCRIBE v",
                    "PRAGMA table_info(v)",
                    "COPY v TO '@b.csv'")) {
                db.assertFails("not trusted", sql);
            }
            db.assertFails("no such table", "SELECT * FROM f");
            assertEquals("1,1", db.query("SELECT * FROM '@a.csv', own"));
            db.run("PRAGMA trusted_schema = on");
            assertEquals("1", db.query("SELECT * FROM v"));
        }
        db.assertFails("syntax", "CREATE TRIGGER h AFTER DELETE ON t BEGIN COPY t TO '@b.csv'; END");
    }

    @Test
    void viewsAndTriggersOverFilesDoNotHinderChangesToOtherTables() throws IOException {
        db.run(
                "CREATE TABLE t(a, b)",
                "CREATE TABLE log(x)",
                "CREATE VIEW plain AS SELECT a FROM t",
                "CREATE VIEW v AS SELECT x FROM '@a.csv'",
                "CREATE VIEW above AS SELECT x FROM V",
                "CREATE TEMP VIEW own AS SELECT * FROM read_csv('@gone')",
                "CREATE TRIGGER g AFTER DELETE ON log BEGIN INSERT INTO log SELECT x FROM above; END");
        db.run("ALTER TABLE t RENAME TO u", "ALTER TABLE u RENAME a TO c", "ALTER TABLE u DROP b");
        assertEquals("0", db.query("SELECT count(c) FROM plain"));

        db.run("CREATE VIEW joined AS SELECT c, x FROM plain, v");
        db.assertFails("not trusted", "ALTER TABLE u RENAME c TO d");
        db.write("a.csv", "x\n1\n");
        db.run("CREATE VIEW direct AS SELECT u.c, x FROM u, v", "PRAGMA trusted_schema = on");
        db.run("ALTER TABLE u RENAME TO w", "INSERT INTO w VALUES (2)");
        assertEquals("2,1,2,1", db.query("SELECT * FROM joined, direct"));
    }

    @Test
    void theNameAndTheOptionsMayBeParameters() throws IOException {
        String first = db.write("a.csv", "x\n1\n").toString();
        String second = db.write("b.csv", "y,z\nq,3\n").toString();
        try (Statement statement = db.connection.prepare("SELECT * FROM read_csv(?, header = ?)")) {
            assertEquals("x=1", firstCell(statement.bindAll(first, true)));
            assertEquals("y=q", firstCell(statement.bindAll(second, true)));
            assertEquals("column0=y", firstCell(statement.bindAll(second, false)));
            assertThrows(
                    TartanException.class, () -> statement.bindAll(null, true).execute());
        }
        db.connection.execute("CREATE TABLE t AS SELECT * FROM read_csv(?)", first);
        db.connection.execute("COPY t FROM ?", first);
        db.connection.execute("INSERT INTO t SELECT z FROM read_csv(?)", second);
        assertEquals("1|1|3", db.query("SELECT * FROM t"));
        db.assertFails("outside brackets", "SELECT ?, * FROM read_csv([?])");
    }

    private static String firstCell(Statement statement) {
        try (Rows rows = statement.query()) {
            rows.next();
            return rows.columns().get(0).name() + "=" + rows.get(0).asText();
        }
    }

    @Test
    void givenTypesWinOrAreAnError() throws IOException {
        db.write("a.csv", "zip,code,n,day\n1.50,007,1,31/01/2024\n2,NA,\"1,200\",\n");
        assertEquals(
                "'1.50',7,1.0,'2024-01-31'|'2',NULL,1200.0,NULL",
                db.query("SELECT * FROM read_csv('@a.csv', decimal_separator = '.',"
                        + " types = {'zip': 'VARCHAR', 'Code':'BIGINT', n: 'DECIMAL(9, 2)', 'day': DATE})"));
        assertEquals(
                "'1.50',7.0",
                db.query(
                        "SELECT zip, code FROM read_csv('@a.csv', decimal_separator = '.', types = ['TEXT', 'REAL']) LIMIT 1"));
        db.assertFails(
                "cannot be read as INTEGER: line 2 has '1.50'",
                "SELECT * FROM read_csv('@a.csv', decimal_separator = '.', types = {'zip': 'INT'})");
        db.assertFails(
                "its columns are zip, code",
                "SELECT * FROM read_csv('@a.csv', decimal_separator = '.', types = {'zap': 'INT'})");
        db.assertFails(
                "not COLOUR", "SELECT * FROM read_csv('@a.csv', decimal_separator = '.', types = {'zip': 'COLOUR'})");
        db.write("a.json", "{\"a\": 1, \"b\": \"12\"}");
        assertEquals("'1',12", db.query("SELECT * FROM read_json('@a.json', types = {'a': 'TEXT', 'b': 'INT'})"));
        db.load(folder.resolve("a.csv"), "t", "--decimal point --type zip:TEXT --type code:INTEGER");
        assertEquals("'1.50',7|'2',NULL", db.query("SELECT zip, code FROM t"));
    }

    @Test
    void foldersNamedKeyEqualsValueAreColumnsAndSpareFiles() throws IOException {
        db.write("d/year=2023/town=S%C3%A3o%20Paulo/0.csv", "x\n1\n");
        db.write("d/year=2024/town=__HIVE_DEFAULT_PARTITION__/0.csv", "x\n2\n3\nword\n");
        String files = "SELECT * FROM read_csv('@d/**/*.csv', sample_size = 1, header = true";
        assertEquals("1,'São Paulo',2023", db.query(files + ") WHERE year = '2023'"));
        assertEquals("2,NULL,2024", db.query(files + ") WHERE year > 2023 LIMIT 1"));
        assertEquals("1", db.query(files + ", hive_partitioning = false) LIMIT 1"));
        db.write("d/0.csv", "x\n0\n");
        assertEquals("0", db.query(files + ") LIMIT 1"));
        db.assertFails("other keys", files + ", hive_partitioning = true)");
    }

    @Test
    void columnsCanBeNamed() throws IOException {
        db.write("a.csv", "1,2\n3,4\n");
        assertEquals("2|4", db.query("SELECT b FROM read_csv('@a.csv', names := ['a', 'b'], auto_detect => true)"));
        assertEquals(
                "'1',2.0|'3',4.0", db.query("SELECT a, b FROM read_csv('@a.csv', columns = {a: TEXT, b: DOUBLE})"));
        db.assertFails("3 names are given", "SELECT * FROM read_csv('@a.csv', names = ['a', 'b', 'c'])");
    }

    @Test
    void aFolderIsReadWithoutItsBookkeeping() throws IOException {
        db.write("t.parquet/_SUCCESS", "");
        db.write("t.parquet/n=1/.0.parquet.crc", "crc");
        db.run("COPY (SELECT 'a' AS x) TO '@t.parquet/n=1/0.parquet'");
        assertEquals("'a',1", db.query("SELECT * FROM '@t.parquet'"));
    }

    @Test
    void notesNameOptionsAsSqlDoesAndCoverRowsAfterTheSample() throws IOException {
        db.write("a.csv", "n,day\n" + "1,1/2/2020\n".repeat(50) + "NA,\n");
        String notes = db.notes("CREATE TABLE t AS SELECT * FROM read_csv('@a.csv', sample_size = 10)");
        assertTrue(notes.contains("or give the option dateformat") && notes.contains("a later row has 'NA'"), notes);
        db.write("a.json", "{\"the rows\": [{\"a\": 1}]}");
        assertTrue(db.notes("SELECT * FROM '@a.json'").endsWith("use key = 'the rows'"));
    }

    @Test
    void everyStatementThatChangesAValueHasANote() throws IOException {
        db.write("a.csv", "x\n1\nNA\n");
        for (String start : List.of("CREATE TABLE t AS SELECT *", "INSERT INTO t SELECT *", "COPY t", "SELECT *")) {
            db.run("COPY (SELECT 1) TO '@b.csv'");
            assertEquals("", db.query("PRAGMA file_notes"));
            assertTrue(db.notes(start + " FROM '@a.csv'").contains("taken for NULL"), start);
            db.run("SELECT 1");
            assertTrue(db.query("PRAGMA file_notes").contains("taken for NULL"), start);
        }
    }

    @Test
    void aTriggerFollowsItsFile() throws IOException {
        db.write("m.csv", "a\n1\n");
        db.run("CREATE TABLE k(a)");
        db.run("CREATE TABLE sums(a)");
        db.run("CREATE TEMP TRIGGER adding AFTER INSERT ON k BEGIN INSERT INTO sums SELECT sum(a) FROM '@m.csv'; END");
        db.run("INSERT INTO k VALUES (1)");
        db.write("m.csv", "a\n1.5\n");
        db.run("INSERT INTO k VALUES (1)");
        assertEquals("2.5", db.query("SELECT sum(a) FROM sums"));
    }

    @Test
    void aNoteThatComesWithALateRowIsKept() throws IOException {
        db.write("late.csv", "a,n\n" + "1,2\n".repeat(900_000) + "3,NA\n");
        db.query("SELECT n FROM '@late.csv' WHERE a = 3");
        assertTrue(db.query("PRAGMA file_notes").contains("NULL"));
    }

    @Test
    void anAuthorizerCanRefuseFiles() {
        db.run("CREATE TABLE t(x)");
        db.connection.setAuthorizer((action, object, detail, database, view) ->
                action == SqlAction.ATTACH ? Authorizer.Decision.DENY : Authorizer.Decision.ALLOW);
        for (String sql : List.of("SELECT * FROM '@a.csv'", "COPY t FROM '@a.csv'", "COPY t TO '@a.csv'")) {
            db.assertFails("not authorized", sql);
        }
    }

    @Test
    void oneOptionShutsEveryWayToAFileForGood() throws IOException {
        db.write("a.csv", "x\n1\n");
        db.run("CREATE TABLE t(x)", "SELECT * FROM '@a.csv'", "PRAGMA external_access = off", "ATTACH ':memory:' AS m");
        for (String sql : List.of(
                "SELECT * FROM '@a.csv'",
                "SELECT * FROM read_parquet('@*')",
                "COPY t FROM '@a.csv'",
                "COPY t TO '@b.csv'",
                "ATTACH '@b' AS b",
                "VACUUM INTO '@b'",
                "BACKUP TO '@b'",
                "RESTORE FROM '@b'",
                "PRAGMA temp_store_directory = '@'",
                "PRAGMA external_access = on")) {
            db.assertFails("external_access is off", sql);
        }
    }
}
