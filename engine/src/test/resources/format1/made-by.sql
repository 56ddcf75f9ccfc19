-- The files beside this script are what it left in format 1, when its process was killed. None of the three may change.
PRAGMA user_version = 7;
PRAGMA application_id = -2;

-- Every kind of value, in records and in keys.
CREATE TABLE kinds(id INTEGER PRIMARY KEY, v, t TEXT COLLATE NOCASE, r TEXT COLLATE RTRIM);
INSERT INTO kinds(v) VALUES (NULL), (0), (1), (-1), (127), (128), (-32769), (1 << 24), (1 << 32), (-1 << 40), (1 << 48),
    (1 << 56), (9223372036854775807), (-9223372036854775808), (0.5), (-0.0), (3.0), (-2.5), (1e300), (5e-324), (9e999), (-9e999),
    (''), ('a' || char(0) || 'É😀'), (printf('%.300c', 'x')), (x''), (x'00ff01'), (zeroblob(300));
INSERT INTO kinds VALUES (-9223372036854775808, 'first', 'Mixed', 'pad  '), (9223372036854775807, 'last', 'mIXED', 'pad');
CREATE INDEX kinds_up ON kinds(v);
CREATE INDEX kinds_down ON kinds(v DESC, t, r DESC);
CREATE INDEX kinds_hashed ON kinds USING HASH (v, t);

-- Trees with interior pages, a hash index that has split, and each encoding of a segment.
CREATE TABLE many(id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT UNIQUE, small INT, money NUMERIC, noise REAL, tag TEXT, mixed);
INSERT INTO many SELECT value, 'name ' || (value * 7919 % 1009), nullif(value % 50, 7), value / 4.0, value / 7.0,
    nullif('tag' || (value % 5), 'tag3'), iif(value % 2, value, x'00') FROM generate_series(1, 700);
DELETE FROM many WHERE id > 690;
CREATE UNIQUE INDEX many_hashed ON many USING HASH (name);
CREATE INDEX many_partial ON many(small + 1) WHERE tag IS NULL;
CREATE INDEX many_columns ON many USING COLUMNAR;

-- Overflow: a deflated record, a plain one and a long key.
CREATE TABLE large(body TEXT);
INSERT INTO large SELECT group_concat(value) FROM generate_series(1, 1500);
PRAGMA compression = off;
INSERT INTO large SELECT group_concat(value) FROM generate_series(2, 1500);
PRAGMA compression = on;
CREATE INDEX large_keys ON large(body);

CREATE TABLE keyed(a TEXT, b INT CHECK (b > 0), c INT REFERENCES many, kept INT AS (b * 2) STORED, made TEXT AS (a || b),
    PRIMARY KEY (a, b DESC)) STRICT, WITHOUT ROWID;
INSERT INTO keyed VALUES ('k', 1, 1), ('k', 2, NULL);
ALTER TABLE keyed ADD later TEXT DEFAULT 'added';
CREATE VIEW tagged AS SELECT tag, count(*) AS total FROM many GROUP BY tag;
CREATE TRIGGER refuse BEFORE DELETE ON keyed BEGIN SELECT RAISE(ABORT, 'kept'); END;
ANALYZE keyed;

-- History with a horizon, a tombstone, a deflated version and a commit later than its stamp; a trimmed feed.
CREATE TABLE past(k TEXT PRIMARY KEY, v) WITH SYSTEM VERSIONING, WITH CHANGE FEED;
CREATE TABLE past_by_rowid(v) WITH SYSTEM VERSIONING;
INSERT INTO past VALUES ('a', 0);
UPDATE past SET v = 1;
DELETE HISTORY FROM past;
BEGIN;
INSERT INTO past VALUES ('b', x'00ff'), ('c', printf('%.5000c', 'c'));
INSERT INTO past_by_rowid VALUES (1.5);
COMMIT;
DELETE FROM past WHERE k = 'b';
DELETE CHANGES BEFORE 2;

-- A backlog of additions and removals, and free pages.
CREATE INDEX many_late ON many(small) WITH (maintenance = async);
CREATE TABLE late(v);
INSERT INTO late VALUES (1), (2);
CREATE INDEX late_tree ON late(v) WITH (maintenance = async);
CREATE INDEX late_hashed ON late USING HASH (v) WITH (maintenance = async);
UPDATE late SET v = 3 WHERE v = 1;
CREATE TABLE dropped AS SELECT * FROM large;
DROP TABLE dropped;

-- The rest is only in the log, as images and deltas.
PRAGMA wal_checkpoint(TRUNCATE);
UPDATE past SET v = 2 WHERE k = 'a';
INSERT INTO keyed(a, b, later) VALUES ('logged', 3, 'given');
UPDATE keyed SET c = 5 WHERE b = 3;
