CREATE TABLE t(id INTEGER PRIMARY KEY, note TEXT, v F32_BLOB(2), twice AS (2 * id));
INSERT INTO t VALUES (1, 'a', vector32('[1,0]')), (2, 'b', vector32('[0,1]')), (3, 'a', vector32('[3,4]')),
  (4, 'b', NULL), (5, 'a', vector32('[0,0]')), (6, 'b', '[-1,0]');
CREATE INDEX angle ON t USING VECTOR (v);
CREATE INDEX place ON t using vector (v) WITH (Metric = 'L2', maintenance = sync);

# What cannot be indexed.
CREATE INDEX i ON t USING VECTOR;
! SYNTAX: needs a list of columns
CREATE UNIQUE INDEX i ON t USING VECTOR (v);
! INVALID_STATEMENT: one stored column
CREATE INDEX i ON t USING VECTOR (v) WHERE id > 1;
! INVALID_STATEMENT: one stored column
CREATE INDEX i ON t USING VECTOR (v, note);
! INVALID_STATEMENT: one stored column
CREATE INDEX i ON t USING VECTOR (vector32(note));
! INVALID_STATEMENT: one stored column
CREATE INDEX i ON t USING VECTOR (twice);
! INVALID_STATEMENT: one stored column
CREATE INDEX i ON t USING VECTOR (note);
! INVALID_ARGUMENT: malformed vector
CREATE INDEX i ON t USING VECTOR (v) WITH (metric = manhattan);
! INVALID_STATEMENT: no such metric: manhattan
CREATE INDEX i ON t USING VECTOR (v) WITH (maintenance = async);
! INVALID_STATEMENT: cannot have maintenance = async
CREATE INDEX i ON t(v) WITH (metric = l2);
! INVALID_STATEMENT: no such index option for BTREE: metric
CREATE TABLE keyed(k PRIMARY KEY, v) WITHOUT ROWID;
CREATE INDEX i ON keyed USING VECTOR (v);
! INVALID_STATEMENT: WITHOUT ROWID
CREATE TABLE wide(v F32_BLOB(5000));
CREATE INDEX i ON wide USING VECTOR (v);
! INVALID_STATEMENT: at most 4096 dimensions

# Searching. NULL has no distance, and nor has a vector of zeros by the cosine.
SELECT id, round(distance, 3) FROM vector_top_k('angle', '[2,0]', 100);
> 1|0.0
> 3|0.4
> 2|1.0
> 6|2.0
SELECT * FROM vector_top_k('main.PLACE', vector32('[0,0]'), 3);
> 5|0.0
> 1|1.0
> 2|1.0
SELECT note FROM vector_top_k('place', '[3,3]', 1) AS found JOIN t ON t.rowid = found.id;
> 'a'
SELECT t.id, max(found.distance) FROM t, vector_top_k('place', t.v, 2) AS found WHERE t.id IN (1, 4, 6) GROUP BY 1;
> 1|1.0
> 6|1.0
SELECT id FROM vector_top_k WHERE idx = 'place' AND vector = '[0,2]' AND k = '1' AND candidates = 50;
> 2
SELECT id FROM vector_top_k('angle', '[0,0]', 3);
SELECT id FROM vector_top_k('angle', '[1,1]', 0);
SELECT id FROM vector_top_k('angle', '[1,2,3]', 1);
! INVALID_ARGUMENT: index angle takes vectors of dimension 2, not 3
SELECT id FROM vector_top_k('angle', '[1,2]', -1);
! INVALID_ARGUMENT: k must be a whole number
SELECT id FROM vector_top_k('angle', '[1,2]', 1, 'many');
! INVALID_ARGUMENT: candidates must be a whole number
SELECT id FROM vector_top_k('angle', '[1,2]');
! INVALID_STATEMENT: needs the name of an index
SELECT id FROM vector_top_k('t', '[1,2]', 1);
! INVALID_STATEMENT: no such vector index: t
EXPLAIN QUERY PLAN SELECT id FROM t WHERE v = vector32('[1,0]');
~ SCAN t

# A row that the index refuses undoes its statement, and no more.
BEGIN;
INSERT INTO t VALUES (7, 'c', '[9,9]');
INSERT INTO t VALUES (8, 'c', '[1,2,3]');
! INVALID_ARGUMENT: takes vectors of dimension 2, not 3
INSERT OR IGNORE INTO t VALUES (8, 'c', '[8,8]'), (9, 'c', X'00');
! INVALID_ARGUMENT: malformed vector
UPDATE OR FAIL t SET v = iif(id < 3, '[8,8]', '[8]');
! INVALID_ARGUMENT: not 1
SAVEPOINT s;
DELETE FROM t;
SELECT id FROM vector_top_k('place', '[8,8]', 2);
ROLLBACK TO s;
COMMIT;
SELECT id FROM vector_top_k('place', '[8,8]', 2);
> 7
> 3
SELECT count(*) FROM t;
> 7

# Every kind of write.
UPDATE t SET id = 70 WHERE id = 7;
UPDATE t SET v = NULL WHERE id = 3;
REPLACE INTO t VALUES (1, 'r', '[7,7]');
INSERT INTO t VALUES (4, 'u', '[5,5]') ON CONFLICT DO UPDATE SET v = excluded.v;
SELECT id FROM vector_top_k('place', '[8.5,8.5]', 4);
> 70
> 1
> 4
> 2

# A trigger sees the index with its row in it, and may write to it.
CREATE TABLE log(id, neighbour);
CREATE TRIGGER mirror AFTER INSERT ON t WHEN new.id < 100 BEGIN
  INSERT INTO log SELECT new.id, group_concat(id) FROM vector_top_k('place', new.v, 2);
  INSERT INTO t VALUES (new.id + 100, 'mirror', '[20,20]');
END;
INSERT INTO t VALUES (10, 'x', '[10,10]'), (11, 'x', '[19,19]');
SELECT * FROM log;
> 10|'10,70'
> 11|'11,110'
DROP TRIGGER mirror;

# A subquery in a trigger is run afresh each time, and an INSERT does not find the rows that it adds.
CREATE TABLE line(v F32_BLOB(1));
CREATE INDEX along ON line USING VECTOR (v) WITH (metric = l2);
CREATE TRIGGER closest AFTER INSERT ON line BEGIN
  INSERT INTO log VALUES (-new.rowid, (SELECT id FROM vector_top_k('along', '[0]', 1)));
END;
INSERT INTO line VALUES ('[9]'), ('[8]');
SELECT * FROM log WHERE id < 0;
> -1|1
> -2|2
DROP TRIGGER closest;
INSERT INTO line SELECT '[0]' FROM generate_series(1, 3), vector_top_k('along', json_array(value), 99);
SELECT count(*) FROM line;
> 8

# Changes to the schema.
ALTER TABLE t DROP COLUMN v;
! INVALID_STATEMENT: error in index angle after drop column
ALTER TABLE t DROP COLUMN note;
ALTER TABLE t RENAME COLUMN v TO embedding;
ALTER TABLE t RENAME TO things;
SELECT sql FROM sqlite_schema WHERE name = 'angle';
> 'CREATE INDEX angle ON "things" USING VECTOR (embedding)'
PRAGMA integrity_check;
> 'ok'
REINDEX place;
VACUUM;
SELECT id FROM vector_top_k('place', '[8.5,8.5]', 2);
> 70
> 1
DROP INDEX angle;
SELECT id FROM vector_top_k('angle', '[1,1]', 1);
! INVALID_STATEMENT: no such vector index: angle

# Without a declared dimension the first vector sets one, for as long as the index holds any.
CREATE TEMP TABLE loose(v BLOB);
CREATE INDEX any_size ON loose USING VECTOR (v) WITH (metric = l2);
INSERT INTO loose VALUES (X'');
! INVALID_ARGUMENT: dimension 1 to 4096, not 0
INSERT INTO loose VALUES (vector32('[1,2,3]'));
INSERT INTO loose VALUES (vector32('[1]'));
! INVALID_ARGUMENT: dimension 3, not 1
DELETE FROM loose WHERE rowid = 1;

# Equal vectors, and the largest and least that there are, split like any others.
INSERT INTO loose SELECT vector32('[5]') FROM generate_series(1, 1500);
INSERT INTO loose SELECT vector32('[' || (value - 300) || 'e36]') FROM generate_series(1, 600);
INSERT INTO loose SELECT vector32('[' || value || 'e-45]') FROM generate_series(1, 600);
SELECT count(*), max(distance) FROM vector_top_k('any_size', '[5]', 1400);
> 1400|0.0
SELECT id FROM vector_top_k('any_size', '[-3.4e38]', 1);
> 1501
SELECT count(DISTINCT id) FROM vector_top_k('any_size', '[0]', 1e15);
> 2700
