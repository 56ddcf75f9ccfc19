CREATE VIRTUAL TABLE f USING fts5(title, body);
INSERT INTO f(rowid, title, body) VALUES (1, 'red fox', 'runs far'), (2, 'red hen', 'red red red'), (3, 'blue', 'fox and hen');
CREATE TABLE t(id INTEGER PRIMARY KEY, word);
INSERT INTO t VALUES (1, 'fox'), (2, 'fox'), (3, 'hen'), (9, 'none');

# The table takes on the query, the order by rank or rowid, and comparisons of the rowid, IN among them.
EXPLAIN QUERY PLAN SELECT title FROM f WHERE f MATCH 'red' AND rowid > 1 ORDER BY rank;
~ SCAN f VIRTUAL TABLE (f MATCH ? AND rowid>?) ORDER BY rank
EXPLAIN QUERY PLAN SELECT title FROM f('red') ORDER BY bm25(f, 2), rowid;
~ SCAN f VIRTUAL TABLE ORDER BY f, rowid
EXPLAIN QUERY PLAN SELECT title FROM f WHERE rowid IN (3, 1, 3);
~ SCAN f VIRTUAL TABLE (rowid=?)
SELECT title FROM f WHERE rowid IN (3, 1, 3, NULL, '2', 7);
> 'red fox'
> 'red hen'
> 'blue'
SELECT title FROM f WHERE rowid IN (SELECT id FROM t WHERE word = 'fox') AND f MATCH 'hen';
> 'red hen'

# A query may come from another table, and the functions work above a sort.
SELECT t.id, highlight(f, 1, '[', ']') FROM f, t WHERE f.body MATCH t.word ORDER BY t.word DESC, t.id;
> 3|'fox and [hen]'
> 1|'[fox] and hen'
> 2|'[fox] and hen'
SELECT t.id, f.title FROM t LEFT JOIN f ON f.rowid = t.id AND f MATCH 'red';
> 1|'red fox'
> 2|'red hen'
> 3|NULL
> 9|NULL
SELECT rowid FROM f WHERE title MATCH 'blue' OR body MATCH 'runs';
> 1
> 3

# An OR of MATCHes is served by the index, and a row is ranked and marked by the first branch that finds it.
EXPLAIN QUERY PLAN SELECT title FROM f WHERE title MATCH 'blue' OR body MATCH 'runs';
~ SCAN f VIRTUAL TABLE ((title MATCH ? OR body MATCH ?))
SELECT highlight(f, 0, '[', ']'), highlight(f, 1, '[', ']'), rank < 0 FROM f WHERE body MATCH 'red' OR f MATCH 'hen' OR f = 'far' ORDER BY rowid DESC;
> 'blue'|'fox and [hen]'|1
> 'red hen'|'[red] [red] [red]'|1
> 'red fox'|'runs [far]'|1
SELECT rowid FROM f WHERE title MATCH 'blue' OR rowid = 1;
> 1
> 3
SELECT rowid FROM f WHERE f IN ('blue', 'far');
> 3
> 1

# To equate the rank is to name its function, except outside a table that is materialized.
SELECT rowid FROM f('red') WHERE rank = -1.5;
! INVALID_ARGUMENT
WITH found AS MATERIALIZED (SELECT rowid AS id, rank FROM f('red')) SELECT id FROM found WHERE rank = (SELECT min(rank) FROM found);
> 2
WITH every AS (SELECT * FROM f) SELECT title FROM every WHERE body MATCH 'far';
> 'red fox'
SELECT title FROM (SELECT title, f AS whole FROM f) WHERE whole MATCH 'far';
> 'red fox'
SELECT rowid FROM f('red AND');
! INVALID_ARGUMENT: fts5: syntax error near ""
SELECT rowid FROM f('colour: red');
! NO_SUCH_COLUMN: no such column: colour

# A statement does not see its own writes, and one that fails leaves no term behind.
INSERT INTO f SELECT title, body FROM f('red') RETURNING rowid;
> 4
> 5
BEGIN;
INSERT INTO f(rowid, title) VALUES (6, 'kept');
INSERT INTO f(rowid, title) VALUES (7, 'lost'), (1, 'lost');
! CONSTRAINT_PRIMARY_KEY: UNIQUE constraint failed: f.rowid
UPDATE f SET body = t.word FROM t WHERE f.rowid = 6 AND t.word = 'fox';
SELECT changes();
> 1

# What is still in memory outlives a rename and a drop that are rolled back.
SAVEPOINT s;
CREATE VIEW v AS SELECT f.title FROM f('kept OR lost');
ALTER TABLE f RENAME TO g;
SELECT * FROM v;
> 'kept'
DROP TABLE g;
SELECT name FROM sqlite_schema;
> 't'
> 'v'
ROLLBACK TO s;
COMMIT;
SELECT rowid, body FROM f('kept OR lost');
> 6|'fox'
PRAGMA integrity_check;
> 'ok'

SELECT name, hidden FROM pragma_table_xinfo('f');
> 'title'|0
> 'body'|0
> 'f'|1
> 'rank'|1
SELECT type, count(*) FROM pragma_table_list WHERE name LIKE 'f%' GROUP BY 1;
> 'shadow'|5
> 'virtual'|1
CREATE INDEX i ON f(title);
! INVALID_STATEMENT: virtual tables may not be indexed
ALTER TABLE f_data ADD COLUMN x;
! INVALID_STATEMENT: table f_data may not be altered
UPDATE f_content SET c0 = 'changed' WHERE id = 3;
PRAGMA integrity_check;
> 'malformed inverted index for FTS5 table main.f'
INSERT INTO f(f) VALUES ('rebuild');
SELECT rowid FROM f('changed');
> 3

# Content may be a view, but not the table itself.
CREATE VIEW shouted AS SELECT id, upper(word) AS word FROM t;
CREATE VIRTUAL TABLE e USING fts5(word, content=shouted, content_rowid=id);
INSERT INTO e(e) VALUES ('rebuild');
SELECT rowid, word FROM e('hen');
> 3|'HEN'
CREATE VIRTUAL TABLE temp.circle USING fts5(word, content=circle);
SELECT * FROM circle;
! INVALID_STATEMENT: a virtual table is defined by its own rows

# With secure-delete, no term of a deleted row is left in the index.
INSERT INTO f(f, rank) VALUES ('secure-delete', 1);
INSERT INTO f(rowid, title) VALUES (50, 'zyxwvu');
DELETE FROM f WHERE rowid = 50;
SELECT count(*) FROM f_data WHERE instr(block, CAST('yxwvu' AS BLOB));
> 0

# Programs ask these before they create a search table.
SELECT sqlite_compileoption_used('ENABLE_FTS5'), sqlite_compileoption_used('ENABLE_FTS3'), count(*) FROM pragma_module_list WHERE name = 'fts5';
> 1|1|1

CREATE VIRTUAL TABLE spoken USING fts4(words, languageid=language, tokenize = porter);
INSERT INTO spoken(docid, words, language) VALUES (1, 'ja a', 0), (2, 'ja b', 1), (3, 'ja c', 2);
SELECT docid FROM spoken WHERE spoken MATCH 'ja' AND language IN (1, 2);
> 2
> 3
SELECT snippet(spoken, '[', ']', '', 9) FROM spoken WHERE spoken MATCH 'ja';
> ''

# A row is moved as it was before the statement, though another has replaced it since.
UPDATE OR REPLACE spoken SET docid = docid + 1;
SELECT docid, words FROM spoken;
> 4|'ja c'

# A table that took its columns from one that has gone can still be dropped whole.
CREATE TABLE source(a);
CREATE VIRTUAL TABLE orphan USING fts4(content=source);
DROP TABLE source;
SELECT * FROM orphan;
! NO_SUCH_TABLE: no such table: main.source
DROP TABLE orphan;
SELECT name FROM sqlite_schema WHERE name LIKE 'orphan%';

CREATE VIRTUAL TABLE sized USING fts5(a, prefix = '');
INSERT INTO sized_docsize VALUES (9, x'01');
INSERT INTO sized(sized) VALUES ('integrity-check');
! CORRUPT
DROP TABLE sized;

# The settings say when segments merge. Each of these statements writes one.
CREATE VIRTUAL TABLE tuned USING fts5(a);
INSERT INTO tuned(tuned, rank) VALUES ('automerge', 0), ('usermerge', 3), ('crisismerge', 4);
SELECT * FROM tuned_config;
> 'automerge'|0
> 'crisismerge'|4
> 'usermerge'|3
> 'version'|4
INSERT INTO tuned VALUES ('a');
INSERT INTO tuned VALUES ('b');
INSERT INTO tuned(tuned, rank) VALUES ('merge', 100);
SELECT count(*) FROM tuned_idx;
> 2
INSERT INTO tuned VALUES ('c');
INSERT INTO tuned(tuned, rank) VALUES ('merge', 100);
SELECT count(*) FROM tuned_idx;
> 1
INSERT INTO tuned(tuned, rank) VALUES ('automerge', 2);
INSERT INTO tuned VALUES ('d e f g');
SELECT count(*) FROM tuned_idx;
> 1
SELECT rowid, fts5_source_id() LIKE 'fts5: %' FROM tuned(fts5_insttoken('e*'));
> 4|1
SELECT bm25(1);
! INVALID_STATEMENT: unable to use function bm25 in the requested context
SELECT count(DISTINCT name) FROM pragma_function_list WHERE name IN ('bm25', 'snippet', 'highlight', 'offsets', 'matchinfo', 'optimize');
> 6

# FTS4 has SQLite's totals, and a query can merge its index.
CREATE VIRTUAL TABLE counted USING fts4(a, b);
INSERT INTO counted VALUES ('a b c', 'héllo');
INSERT INTO counted VALUES ('a b c', 12345);
SELECT id, hex(value) FROM counted_stat;
> 0|'02060215'
SELECT optimize(counted) FROM counted;
> 'Index optimized'
> 'Index already optimal'
SELECT count(*) FROM counted_segdir;
> 1
SELECT optimize(counted) FROM counted WHERE counted MATCH 'a';
! INVALID_STATEMENT: unable to use function optimize in the requested context
SELECT (SELECT optimize(counted) FROM counted WHERE docid = o.docid) FROM counted o WHERE o.counted MATCH 'a';
! INVALID_STATEMENT: a function that writes a virtual table cannot be used beside another scan of one
INSERT INTO counted VALUES ('d', 'e');
INSERT INTO counted VALUES ('f', 'g');
INSERT INTO counted(counted) VALUES ('merge=10,2');
SELECT count(*) < 3 FROM counted_segdir;
> 1
DELETE FROM counted;
SELECT id, hex(value) FROM counted_stat;
> 0|'00000000'
