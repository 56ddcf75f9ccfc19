CREATE TABLE t(id INTEGER PRIMARY KEY AUTOINCREMENT, k TEXT UNIQUE, n INT NOT NULL DEFAULT 0 CHECK (n >= 0));
INSERT INTO t SELECT 1, 2, 3 WHERE 0;
SELECT * FROM sqlite_sequence;
> 't'|0
INSERT INTO t DEFAULT VALUES RETURNING *;
> 1|NULL|0
INSERT INTO t(k, n) VALUES ('a', 1), ('b', '2');

# A statement that fails changes nothing, unless it says FAIL.
INSERT INTO t(k) VALUES ('c'), ('a');
! CONSTRAINT_UNIQUE: UNIQUE constraint failed: t.k
INSERT INTO t(n) VALUES (NULL);
! CONSTRAINT_NOT_NULL: NOT NULL constraint failed: t.n
UPDATE t SET n = n - 1;
! CONSTRAINT_CHECK: CHECK constraint failed: n >= 0
INSERT INTO t(n) VALUES ('many');
! TYPE_MISMATCH: datatype mismatch: cannot store 'many' in INT column t.n without loss (turn strict_types off to store it as SQLite would)
INSERT OR IGNORE INTO t(k) VALUES ('a');
INSERT OR REPLACE INTO t(k, n) VALUES ('b', NULL);
SELECT * FROM t;
> 1|NULL|0
> 2|'a'|1
> 5|'b'|0
INSERT OR FAIL INTO t(id, k) VALUES (20, 'c'), (21, 'a');
! CONSTRAINT_UNIQUE: UNIQUE constraint failed: t.k
SELECT count(*) FROM t;
> 4

# Upserts, UPDATE FROM and RETURNING.
INSERT INTO t(k, n) VALUES ('a', 5) ON CONFLICT (k) DO UPDATE SET n = n + excluded.n WHERE n < 5 RETURNING k, n;
> 'a'|6
INSERT INTO t(k) VALUES ('a') ON CONFLICT DO NOTHING;
INSERT INTO t(k) VALUES ('a') ON CONFLICT (n) DO NOTHING;
! INVALID_STATEMENT: ON CONFLICT clause does not match any PRIMARY KEY or UNIQUE constraint
UPDATE t SET n = s.column2 FROM (VALUES ('b', 7), ('c', 8)) AS s WHERE k = s.column1;
UPDATE t SET n = 1 FROM t AS x JOIN t AS y ON t.id = y.id;
! NO_SUCH_COLUMN: no such column: t.id
UPDATE t SET n = n + 10 WHERE id IN (2, 20) RETURNING id, (SELECT count(*) FROM t WHERE n >= 10);
> 2|1
> 20|2
DELETE FROM t WHERE k IS NULL RETURNING id;
> 1
SELECT changes();
> 1
CREATE TABLE own(a UNIQUE ON CONFLICT REPLACE, b NOT NULL ON CONFLICT IGNORE);
INSERT INTO own VALUES (1, 1), (1, 2), (2, NULL);
SELECT * FROM own;
> 1|2

# Transactions.
BEGIN;
DELETE FROM own;
SAVEPOINT s;
INSERT INTO own VALUES (5, 5);
ROLLBACK TO s;
RELEASE s;
SELECT count(*) FROM own;
> 0
INSERT OR ROLLBACK INTO t(k) VALUES ('a');
! CONSTRAINT_UNIQUE: UNIQUE constraint failed: t.k
COMMIT;
! TRANSACTION_STATE: cannot commit - no transaction is active
SELECT count(*) FROM own;
> 1
UPDATE t SET n = row_number() OVER (ORDER BY id DESC) FROM (SELECT 1) RETURNING id, n;
> 2|3
> 5|2
> 20|1
