package io.tartandb.sql.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import io.tartandb.sql.ast.Constraint;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.Query;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

public class SqlParserTest {
    public static Stream<Arguments> queries() {
        return Shapes.table("""
                ;; select /* ; */ 1; ; -- done => Select([1])
                SELECT DISTINCT *, t.*, a b, c AS left, 1 'x', 2 over FROM t WHERE d GROUP BY e HAVING f WINDOW w AS ()
                    => Select(distinct [Star() Star(t) Computed(a b) Computed(c left) Computed(1 x) Computed(2 over)]
                    t d [e] f [NamedWindow(w Window())])
                VALUES (1), (2) UNION ALL SELECT 3 EXCEPT SELECT 4 ORDER BY 1 DESC NULLS FIRST LIMIT 5, 6
                    => Query(Values([[1] [2]]) [Compound(UNION_ALL Select([3])) Compound(EXCEPT Select([4]))]
                    [1:desc:nullsFirst] 6 5)
                WITH RECURSIVE c(x) AS NOT MATERIALIZED (SELECT 1) SELECT x LIMIT 5 OFFSET 6
                    => Query([CommonTable(c [x] NOT_MATERIALIZED Select([1]))] Select([x]) 5 6)
                SELECT 1 FROM a, b ON x CROSS JOIN c USING (y)  => Select([1] Join(Join(a INNER b x) CROSS c [y]))
                SELECT 1 FROM a OUTER LEFT NATURAL JOIN b       => Select([1] Join(a LEFT natural b))
                SELECT 1 FROM a LEFT RIGHT JOIN b               => Select([1] Join(a FULL b))
                SELECT 1 FROM (a, b), (c, d)   => Select([1] Join(Join(a INNER b) INNER Nested(Join(c INNER d))))
                SELECT 1 FROM ((a x)) y, (SELECT 2) z => Select([1] Join(Named(a y) INNER Derived(Select([2]) z)))
                SELECT 1 FROM a window INDEXED BY i, f(1) g     => Select([1] Join(Named(a window i) INNER Call(f [1] g)))
                """);
    }

    public static Stream<Arguments> writes() {
        return Shapes.table("""
                REPLACE INTO t DEFAULT VALUES RETURNING * => Insert(REPLACE t [Star()])
                INSERT OR FAIL INTO main.t AS u (a) VALUES (1)
                    ON CONFLICT (a) WHERE b DO UPDATE SET a = 2 WHERE c ON CONFLICT DO NOTHING
                    => Insert(FAIL Named(main.t u) [a] Values([[1]]) [Upsert([a] b [Assignment([a] 2)] c) Upsert()])
                UPDATE OR IGNORE t NOT INDEXED SET (a, b) = (1, 2) FROM u WHERE c RETURNING a ORDER BY d LIMIT 3
                    => Update(IGNORE Named(t notIndexed) [Assignment([a b] Row([1 2]))] u c [a] [d] 3)
                WITH c AS (SELECT 1) DELETE FROM t WHERE a LIMIT 2 OFFSET 3
                    => Delete([CommonTable(c UNSPECIFIED Select([1]))] t a 2 3)
                """);
    }

    public static Stream<Arguments> definitions() {
        return Shapes.table("""
                CREATE TEMP TABLE IF NOT EXISTS t (a integer PRIMARY KEY DESC ON CONFLICT FAIL AUTOINCREMENT) STRICT
                    => CreateTable(t temporary ifNotExists
                    [ColumnDefinition(a INTEGER [PrimaryKey([a:desc] FAIL autoincrement)])] [STRICT])
                CREATE TABLE t (a, CONSTRAINT k PRIMARY KEY ('a' COLLATE x) UNIQUE (a), CHECK (a)) WITHOUT ROWID
                    => CreateTable(t [ColumnDefinition(a)] [PrimaryKey(k [Collate(a x)]) Unique([a]) Check(a)] [WITHOUT_ROWID])
                CREATE TABLE t (a, FOREIGN KEY (a) REFERENCES p (b) ON UPDATE SET NULL NOT DEFERRABLE INITIALLY DEFERRED)
                    => CreateTable(t [ColumnDefinition(a)] [ForeignKey([a] p [b] NO_ACTION SET_NULL)])
                CREATE TABLE t AS SELECT 1                       => CreateTableAs(t Select([1]))
                CREATE UNIQUE INDEX i ON t (a DESC, 'b') WHERE c => CreateIndex(i unique t [a:desc b] {} c)
                CREATE VIEW v (a) AS SELECT 1                    => CreateView(v [a] Select([1]))
                CREATE TRIGGER g INSTEAD OF UPDATE OF a ON v FOR EACH ROW WHEN b BEGIN SELECT 1 end; DELETE FROM t; END
                    => CreateTrigger(g INSTEAD_OF UPDATE [a] v b [Select([Computed(1 end)]) Delete(t)])
                DROP VIEW IF EXISTS main.v                => Drop(VIEW main.v ifExists)
                ALTER TABLE t RENAME TO u                 => RenameTable(t u)
                ALTER TABLE t RENAME COLUMN column TO b   => RenameColumn(t column b)
                ALTER TABLE t DROP a                      => DropColumn(t a)
                ALTER TABLE t ADD CONSTRAINT c CHECK (a)  => AddConstraint(t c Check(c a))
                ALTER TABLE t DROP CONSTRAINT c           => DropConstraint(t c)
                ALTER TABLE t ALTER COLUMN a SET NOT NULL => SetNotNull(t a)
                ALTER TABLE t ALTER a DROP NOT NULL       => DropNotNull(t a)
                """);
    }

    public static Stream<Arguments> otherCommands() {
        return Shapes.table("""
                BEGIN EXCLUSIVE TRANSACTION x       => Begin(immediate)
                BEGIN DEFERRED                      => Begin()
                END TRANSACTION                     => Commit()
                ROLLBACK TO SAVEPOINT s             => Rollback(s)
                SAVEPOINT 's'                       => Savepoint(s)
                RELEASE s                           => Release(s)
                PRAGMA main.cache_size = - 20       => Pragma(main.cache_size -20)
                PRAGMA table_info('a b')            => Pragma(table_info a b)
                PRAGMA foreign_keys = ON            => Pragma(foreign_keys ON)
                ATTACH DATABASE ? AS other KEY 'k'  => Attach(Parameter(1) 'other' 'k')
                DETACH other                        => Detach('other')
                REINDEX                             => Reindex()
                VACUUM main INTO 'f'                => Vacuum(main 'f')
                EXPLAIN QUERY PLAN SELECT 1         => Explain(QUERY_PLAN Select([1]))
                EXPLAIN ANALYZE SELECT 1            => Explain(ANALYZE Select([1]))
                EXPLAIN ANALYZE t                   => Explain(PLAIN Analyze(t))
                """);
    }

    @ParameterizedTest
    @MethodSource({"queries", "writes", "definitions", "otherCommands"})
    void trees(String sql, String expected) {
        assertEquals(expected, Shapes.of(Shapes.command(sql)));
    }

    public static Stream<Arguments> columns() {
        return Shapes.table("""
                a "int"                                => a INT
                a varchar ( 10 ) NULL COLLATE nocase   => a varchar ( 10 ) [Collate(nocase)]
                a 'x' y                                => a x
                a GENERATED ALWAYS AS (1) STORED       => a [Generated(1 stored)]
                a real GENERATED ALWAYS AS (1) VIRTUAL => a REAL [Generated(1)]
                a int(1) GENERATED ALWAYS AS (1)       => a int(1) [Generated(1)]
                a DEFAULT - 5 NOT NULL                 => a [Default(-5) NotNull()]
                a DEFAULT word DEFAULT true DEFAULT "true" => a [Default('word') Default(1) Default('true')]
                a DEFAULT current_time                 => a [Default(Call(current_time))]
                a CONSTRAINT c CHECK (1) UNIQUE CHECK (2) => a [Check(c 1) Unique([a]) Check(c 2)]
                a REFERENCES p MATCH FULL ON DELETE CASCADE NOT NULL DEFERRABLE INITIALLY DEFERRED
                    => a [ForeignKey([a] p CASCADE NO_ACTION deferred) NotNull()]
                """);
    }

    @ParameterizedTest
    @MethodSource
    void columns(String sql, String expected) {
        Definition.AddColumn add = (Definition.AddColumn) Shapes.command("ALTER TABLE t ADD " + sql + " ;");
        assertEquals("ColumnDefinition(" + expected + ")", Shapes.of(add.column()));
        assertEquals(sql, add.text());
    }

    @Test
    void textWithoutAStatementGivesNull() {
        assertNull(SqlParser.parse("\uFEFF ; -- nothing\n /* here"));
    }

    @Test
    void resultColumnsKeepTheirTextAndTrailingComments() {
        Query.Select select = (Query.Select) ((Query) Shapes.command("SELECT /*a*/ 1  + 2 /*b*/ , (x)\n")).first();
        assertEquals(
                List.of("1  + 2 /*b*/", "(x)"),
                select.columns().stream()
                        .map(column -> ((Query.Computed) column).text())
                        .toList());
    }

    @Test
    void aTableKeepsItsTextAndOffsets() {
        String sql = "create temp table if not exists temp.[t] (\"a\" DEFAULT ( 1+2 ) , CHECK ( a>0 )) ;";
        Definition.CreateTable table = (Definition.CreateTable) Shapes.command(sql);
        Definition.ColumnDefinition column = table.columns().get(0);
        assertEquals("CREATE TABLE [t] (\"a\" DEFAULT ( 1+2 ) , CHECK ( a>0 ))", table.sql());
        assertEquals(sql.indexOf(','), table.columnsEnd());
        assertEquals(new Name("a", sql.indexOf('"'), sql.lastIndexOf('"') + 1, '"'), column.name());
        assertEquals(sql.indexOf(" ,"), column.end());
        assertEquals("1+2", ((Constraint.Default) column.constraints().get(0)).text());
        assertEquals("a>0", ((Constraint.Check) table.constraints().get(0)).text());
    }

    @Test
    void otherObjectsKeepTheirTextAsInSqlite() {
        assertEquals(
                "CREATE UNIQUE INDEX i on t(a) ",
                ((Definition.CreateIndex) Shapes.command("create unique index main.i on t(a) ;")).sql());
        assertEquals(
                "CREATE VIEW v as select 1 /*c*/",
                ((Definition.CreateView) Shapes.command("create temp view v as select 1 /*c*/ ;")).sql());
        assertEquals(
                "CREATE TRIGGER g insert on t begin select 1; end",
                ((Definition.CreateTrigger) Shapes.command("create trigger g insert on t begin select 1; end /*c*/;"))
                        .sql());
    }
}
