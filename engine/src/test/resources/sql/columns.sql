CREATE TABLE t(id INTEGER PRIMARY KEY, a INT, b TEXT, c REAL, d AS (a + 1));
INSERT INTO t(a, b, c) VALUES (1, 'x', 0.25), (2, 'y', -0.0), (2, NULL, 1e300), (NULL, 'x', NULL);

# A columnar index.
CREATE UNIQUE INDEX stored ON t USING COLUMNAR (a);
! INVALID_STATEMENT: cannot be UNIQUE
CREATE INDEX stored ON t USING COLUMNAR (a + 1);
! INVALID_STATEMENT: plain columns
CREATE INDEX stored ON t USING COLUMNAR (a, b, id, d);
CREATE INDEX again ON t USING COLUMNAR;
! INVALID_STATEMENT: already has the columnar index stored
SELECT b, sum(a), max(c), max(d) FROM t GROUP BY b;
> NULL|2|1.0e+300|3
> 'x'|1|0.25|2
> 'y'|2|0.0|3
ALTER TABLE t RENAME a TO n;
SELECT sql FROM sqlite_schema WHERE name = 'stored';
> 'CREATE INDEX stored ON t USING COLUMNAR (n, b, id, d)'
ALTER TABLE t DROP b;
! INVALID_STATEMENT: error in index stored
ALTER TABLE t DROP c;
ALTER TABLE t ADD e DEFAULT 7;
REINDEX stored;
BEGIN;
DELETE FROM t;
SELECT count(n) FROM t;
> 0
ROLLBACK;
VACUUM;
SELECT sum(n * e), count(DISTINCT b) FROM t;
> 35|2

# An aggregate over the rows that match the outer row, where some have none.
SELECT id FROM t WHERE (SELECT count(*) FROM t u WHERE u.n = t.n AND u.id > 1) = 0;
> 1
> 4
SELECT id FROM t WHERE id < (SELECT max(id) + total(n) - 4 FROM t u WHERE u.n = t.n);
> 2

# Batches compute every branch for every row. An error in one that is not taken must not show.
SELECT sum(CASE WHEN n > 5 THEN abs(-9223372036854775807 - n) ELSE 1 END) FROM t;
> 4
SELECT sum(9223372036854775807 - n) FROM t;
! INTEGER_OVERFLOW: overflow

# Statements that differ only in their literals share a plan, and nothing else.
SELECT id, 'a' FROM t WHERE b = 'x' AND n IN (1, 5);
> 1|'a'
SELECT id, 'a' FROM t WHERE b = 'y' AND n IN ('2', 5);
> 2|'a'
SELECT id, 'b' FROM t WHERE b = 'y' AND n IN (2.0, x'00');
> 2|'b'
SELECT id FROM t WHERE n = 2 ORDER BY 1 DESC LIMIT 1;
> 3
DROP INDEX stored;
