# Statements are counted by shape, whatever their values and spacing.
CREATE TABLE t(id INTEGER PRIMARY KEY, name TEXT);
PRAGMA reset_statement_statistics;
INSERT INTO t VALUES (1, 'Ann'), (2, 'Bob');
INSERT INTO t   VALUES(3,'Cy');
INSERT INTO t VALUES (3, 'Di');
! CONSTRAINT_PRIMARY_KEY
SELECT id FROM t WHERE id IN (1, 2);
> 1
> 2
SELECT id FROM t WHERE id IN (9);
SELECT id FROM t WHERE name = "Ann";
> 1
UPDATE t SET name = 'Eve' WHERE id > 2 RETURNING id;
> 3
SELECT abs(-9223372036854775807 - id) FROM t;
! INTEGER_OVERFLOW
SELECT shape, calls, errors, rows, changes FROM pragma_statement_statistics WHERE shape NOT LIKE 'PRAGMA%' ORDER BY 1;
> 'INSERT INTO t VALUES (?, ?)'|3|1|0|3
> 'SELECT abs(? - id) FROM t'|1|1|0|0
> 'SELECT id FROM t WHERE id IN (...)'|2|0|2|0
> 'SELECT id FROM t WHERE name = ?'|1|0|1|0
> 'UPDATE t SET name = ? WHERE id > ? RETURNING id'|1|0|1|1
SELECT min(total_ms >= max_ms AND max_ms >= mean_ms AND mean_ms >= 0) FROM pragma_statement_statistics;
> 1

# A browser's clock is coarse, so only a longer statement is sure to have taken any time.
SELECT count(*) FROM generate_series(1, 700000) WHERE value % 7 = 0;
> 100000
SELECT mean_ms > 0 FROM pragma_statement_statistics WHERE shape LIKE '%generate_series%';
> 1

# A reset forgets them, and a statement that runs again starts from zero.
PRAGMA reset_statement_statistics;
INSERT INTO t VALUES (4, 'Flo');
PRAGMA track_statements = off;
INSERT INTO t VALUES (5, 'Gus');
SELECT calls FROM pragma_statement_statistics WHERE shape NOT LIKE 'PRAGMA%';
> 1
SELECT state, running_ms FROM pragma_activity WHERE is_self;
> 'running'|NULL
