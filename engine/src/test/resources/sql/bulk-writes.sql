# Past its first rows, a statement keeps its indexes in sorted order, at its end.
CREATE TABLE t(id INTEGER PRIMARY KEY, u UNIQUE, a, b CHECK (b <> 'bad'), note);
CREATE INDEX by_a ON t(a DESC, b);
CREATE INDEX hashed ON t USING HASH (b);
CREATE INDEX partial ON t(note) WHERE a % 3 = 0;
INSERT INTO t SELECT value, -value, value * 7919 % 1000, value % 50, 'n' || value FROM generate_series(1, 6000);
UPDATE t SET a = a + 1, b = b + 1;
DELETE FROM t WHERE id % 2 = 0;
PRAGMA integrity_check;
> 'ok'
SELECT count(*), (SELECT count(*) FROM t INDEXED BY hashed WHERE b = 2) FROM t;
> 3000|120

# OR FAIL keeps the rows so far, with their entries. ABORT keeps none.
INSERT OR FAIL INTO t(u, a, b) SELECT value, value, iif(value = 4000, 'bad', 0) FROM generate_series(1, 5000);
! CONSTRAINT_CHECK: CHECK constraint failed: b <> 'bad'
UPDATE t SET a = -a, b = iif(u = 3500, 'bad', 1);
! CONSTRAINT_CHECK: CHECK constraint failed: b <> 'bad'
PRAGMA integrity_check;
> 'ok'
SELECT count(*), (SELECT count(*) FROM t INDEXED BY hashed WHERE b = 0) FROM t;
> 6999|3999

# So does RAISE(IGNORE), which ends a trigger in the middle of a statement.
CREATE TABLE go(x);
CREATE TRIGGER stop AFTER INSERT ON go BEGIN UPDATE t SET a = iif(u = 3000, RAISE(IGNORE), 0); END;
INSERT INTO go VALUES (1);
PRAGMA integrity_check;
> 'ok'
SELECT count(*) FROM t INDEXED BY by_a WHERE a = 0;
> 5999

# What looks at the table between rows sees its indexes in step.
CREATE TABLE node(id INTEGER PRIMARY KEY, parent REFERENCES node ON DELETE CASCADE, n);
CREATE INDEX children ON node(parent);
CREATE INDEX by_n ON node(n);
PRAGMA foreign_keys = on;
INSERT INTO node SELECT value, iif(value > 2200, value - 2200), 0 FROM generate_series(1, 4400);
UPDATE node SET n = 1 + (SELECT count(*) FROM node o WHERE o.n = node.id - 1 AND o.n > 0) * (id - 1) WHERE id <= 2100;
SELECT max(n) FROM node;
> 2100
DELETE FROM node WHERE id <= 2100;
SELECT count(*) FROM node;
> 200

# An update keeps the columns that it does not name, and gives a short record its added ones.
CREATE TABLE wide(a, b, c);
INSERT INTO wide VALUES (1, 'two', x'03');
ALTER TABLE wide ADD d DEFAULT 'four';
ALTER TABLE wide ADD e;
UPDATE wide SET e = a + 4;
SELECT * FROM wide;
> 1|'two'|X'03'|'four'|5

# A count of all rows follows every kind of change.
BEGIN;
INSERT INTO wide(a) VALUES (2), (3);
SAVEPOINT s;
DELETE FROM wide WHERE a = 1;
SELECT count(*) FROM wide;
> 2
ROLLBACK TO s;
SELECT count(*) FROM wide;
> 3
REPLACE INTO wide(rowid, a) VALUES (1, 9), (7, 9);
UPDATE wide SET rowid = rowid + 10;
COMMIT;
SELECT count(*) FROM wide;
> 4
BEGIN;
INSERT INTO wide(a) VALUES (5);
ROLLBACK;
INSERT INTO wide(a) VALUES (6), (abs(-9223372036854775807 - 1));
! INTEGER_OVERFLOW: integer overflow
INSERT INTO wide(a) VALUES (7);
SELECT count(*) FROM wide;
> 5
DELETE FROM wide;
SELECT count(*) FROM wide;
> 0

# A trigger that reads its table finds the rows that have been changed by their new keys.
CREATE TABLE stock(id INTEGER PRIMARY KEY, shelf);
CREATE INDEX by_shelf ON stock(shelf);
CREATE TABLE seen(n);
CREATE VIEW shelves AS SELECT shelf FROM stock;
INSERT INTO stock SELECT value, value FROM generate_series(1, 2100);
CREATE TRIGGER logged AFTER UPDATE ON stock BEGIN INSERT INTO seen VALUES (new.shelf); END;
UPDATE stock SET shelf = -shelf;
CREATE TRIGGER looks AFTER INSERT ON seen WHEN NOT EXISTS (SELECT 1 FROM shelves WHERE shelf = new.n) BEGIN SELECT RAISE(ABORT, 'behind'); END;
UPDATE stock SET shelf = -shelf;
SELECT count(*), (SELECT min(shelf) FROM stock) FROM seen;
> 4200|1
