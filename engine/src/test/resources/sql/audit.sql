# A transaction says who and why.
CREATE TABLE account(id INTEGER PRIMARY KEY, owner TEXT, cents INT, seen INT WITHOUT SYSTEM VERSIONING) WITH SYSTEM VERSIONING, WITH CHANGE FEED;
CREATE INDEX account_owner ON account(owner);
SET TRANSACTION AUTHOR 'ann';
! TRANSACTION_STATE
BEGIN;
SET TRANSACTION AUTHOR 'ann', REASON = 'ticket ' || 7;
INSERT INTO account VALUES (1, 'kim', 10, 0), (2, 'lee', 20, 0);
SET TRANSACTION REASON 'too late';
! TRANSACTION_STATE: before the first change
COMMIT;
UPDATE account SET cents = 11 WHERE id = 1;
BEGIN;
SET TRANSACTION AUTHOR 'bob';
DELETE FROM account WHERE id = 2;
COMMIT;
SELECT cents, row_author, row_reason, row_end_author, row_end_reason FROM account FOR SYSTEM_TIME ALL;
> 10|'ann'|'ticket 7'|NULL|NULL
> 11|NULL|NULL|NULL|NULL
> 20|'ann'|'ticket 7'|'bob'|NULL
SELECT seq, commit_author, commit_reason FROM sqlite_changes;
> 1|'ann'|'ticket 7'
> 2|'ann'|'ticket 7'
> 3|NULL|NULL
> 4|'bob'|NULL
SELECT count(*) FROM (SELECT * FROM sqlite_changes UNION ALL SELECT 1, 2, 3, 4, 5, 6, 7);
> 5

SELECT name FROM pragma_table_xinfo('sqlite_changes') WHERE hidden;
> 'commit_author'
> 'commit_reason'

# A change to nothing but an unversioned column amends the current version.
SELECT type FROM pragma_table_info('account') WHERE name = 'seen';
> 'INT'
UPDATE account SET seen = 5;
SELECT cents, seen FROM account FOR SYSTEM_TIME ALL WHERE id = 1;
> 10|0
> 11|5
CREATE TABLE wrong(id INT PRIMARY KEY WITHOUT SYSTEM VERSIONING) WITH SYSTEM VERSIONING;
! INVALID_STATEMENT: PRIMARY KEY

# A new row gets no rowid that has a past.
INSERT INTO account(owner, cents) VALUES ('max', 30) RETURNING id;
> 3
CREATE TABLE memo(text) WITH SYSTEM VERSIONING;
INSERT INTO memo VALUES ('first');
DELETE FROM memo;
INSERT INTO memo VALUES ('second') RETURNING rowid;
> 2

# Erasure takes the versions that have ended, and leaves the others their times.
DELETE HISTORY FROM account WHERE owner = 'lee';
DELETE CHANGES WHERE row_key ->> 'id' = 2;
SELECT count(*) FROM account FOR SYSTEM_TIME ALL WHERE owner = 'lee';
> 0
SELECT seq, operation, row_key, old_row, new_row, commit_author FROM sqlite_changes WHERE seq IN (2, 4);
> 2|'forgotten'|NULL|NULL|NULL|NULL
> 4|'forgotten'|NULL|NULL|NULL|NULL
CREATE TABLE audit(id, owner, cents, since, until, who);
INSERT INTO audit VALUES (9, 'ned', 3, '2022-01-01', NULL, 'c'), (9, 'ned', 1, '2020-01-01', '2021-01-01', 'a'), (9, 'ola', 2, '2021-01-01', '2022-01-01', 'b');
INSERT HISTORY INTO account(id, owner, cents, row_start, row_end, row_author) SELECT * FROM audit;
INSERT HISTORY INTO account(id, owner) SELECT id, owner FROM audit;
! INVALID_STATEMENT: row_start
INSERT HISTORY INTO account(row_start, other) VALUES (1, 2);
! INVALID_STATEMENT: no column named other
SELECT cents, row_author FROM account WHERE id = 9;
> 3|'c'
DELETE HISTORY FROM account BEFORE SYSTEM_TIME '2021-06-01' WHERE cents = 2;
SELECT count(*) FROM account FOR SYSTEM_TIME ALL WHERE id = 9;
> 3
DELETE HISTORY FROM account WHERE id = 9 AND cents >= 2;
SELECT cents, row_start, row_end, row_end_author FROM account FOR SYSTEM_TIME ALL WHERE owner IN ('ned', 'ola');
> 1|'2020-01-01 00:00:00.000000'|'2021-01-01 00:00:00.000000'|'b'
> 3|'2022-01-01 00:00:00.000000'|'9999-12-31 23:59:59.999999'|NULL

# A filter on an indexed column is a seek.
EXPLAIN QUERY PLAN SELECT * FROM account FOR SYSTEM_TIME AS OF '2020-06-01' WHERE owner = 'ned';
~ SEARCH account USING INDEX sqlite_history_account_owner (owner=?)
SELECT id FROM account FOR SYSTEM_TIME AS OF '2020-06-01' WHERE owner = 'ned';
> 9
SELECT id FROM account FOR SYSTEM_TIME AS OF '2021-06-01' WHERE owner = 'ned';
SELECT owner FROM account FOR SYSTEM_TIME AS OF 'now' WHERE owner > 'l' ORDER BY owner DESC;
> 'ned'
> 'max'

# A time means the same in any spelling, and the present is after every commit.
SELECT count(*) FROM account FOR SYSTEM_TIME AS OF CURRENT_TIMESTAMP;
> 3
SELECT count(*) FROM account FOR SYSTEM_TIME ALL WHERE row_start <= CURRENT_TIMESTAMP AND row_end > datetime('now');
> 3
SELECT cents FROM account FOR SYSTEM_TIME ALL WHERE row_start IN ('2020-01-01T02:00+02:00[Africa/Cairo]', 1640995200000);
> 1
> 3
SELECT cents FROM account FOR SYSTEM_TIME ALL WHERE row_start < '2020-01-01T00:00:00.0000001Z';
> 1
SELECT cents FROM account FOR SYSTEM_TIME ALL WHERE row_start BETWEEN '2019' AND '2021-07';
> 1
SELECT cents FROM account FOR SYSTEM_TIME AS OF unixepoch('2020-02-01');
> 1

# A view's period passes to the versioned tables beneath it.
CREATE TABLE region(owner, name);
INSERT INTO region VALUES ('ned', 'north');
CREATE VIEW located AS SELECT name, cents FROM account JOIN region USING (owner);
CREATE VIEW totals AS WITH sums AS (SELECT name, sum(cents) AS cents FROM located GROUP BY name) SELECT * FROM sums;
SELECT * FROM totals FOR SYSTEM_TIME AS OF '2020-06-01';
> 'north'|1
SELECT since, t.cents FROM audit LEFT JOIN totals FOR SYSTEM_TIME AS OF audit.since AS t ORDER BY since;
> '2020-01-01'|1
> '2021-01-01'|NULL
> '2022-01-01'|3
SELECT since, l.cents FROM audit, located FOR SYSTEM_TIME AS OF audit.since AS l ORDER BY since;
> '2020-01-01'|1
> '2022-01-01'|3
SELECT cents FROM located FOR SYSTEM_TIME ALL;
> 1
> 3
CREATE VIEW regions AS SELECT * FROM region;
SELECT * FROM regions FOR SYSTEM_TIME AS OF 'now';
! INVALID_STATEMENT: no history
DROP VIEW totals;
CREATE VIEW then_located AS SELECT name FROM located FOR SYSTEM_TIME AS OF '2020-06-01';
ALTER TABLE account RENAME cents TO pence;
SELECT * FROM then_located;
> 'north'
DROP VIEW then_located;
DROP VIEW located;

# A guard refuses whatever would drop or forge the past.
ALTER TABLE region ADD HISTORY GUARD;
! INVALID_STATEMENT: no history to guard
ALTER TABLE account ADD HISTORY GUARD;
VACUUM;
PRAGMA guarded_tables;
> 'account'
DROP TABLE account;
! NOT_AUTHORIZED: HISTORY GUARD
CREATE OR REPLACE TABLE account AS SELECT 1;
! NOT_AUTHORIZED
ALTER TABLE account DROP SYSTEM VERSIONING;
! NOT_AUTHORIZED
ALTER TABLE account DROP pence;
! NOT_AUTHORIZED
DELETE HISTORY FROM account;
! NOT_AUTHORIZED
DELETE HISTORY FROM account WHERE id = 9;
! NOT_AUTHORIZED
INSERT HISTORY INTO account VALUES ('2001-01-01', '2002-01-01', 20, 'x', 1, 1);
! NOT_AUTHORIZED
ALTER TABLE account ALTER pence TYPE TEXT;
UPDATE account SET pence = '007' WHERE id = 9;
ALTER TABLE account ALTER pence TYPE INT;
! NOT_AUTHORIZED: '007'
PRAGMA integrity_check;
> 'ok'
ALTER TABLE account DROP HISTORY GUARD;
DROP TABLE account;

# None of the new words is reserved.
CREATE TABLE guard(author, reason, type, data, history, row_author) WITH SYSTEM VERSIONING;
INSERT INTO guard(row_author) VALUES ('own');
ALTER TABLE guard ALTER type TYPE TEXT;
ALTER TABLE guard DROP history;
SELECT row_author FROM guard FOR SYSTEM_TIME ALL;
> 'own'

# An author or a reason is found only when nothing else has its name.
CREATE TABLE tracked(id INTEGER PRIMARY KEY) WITH SYSTEM VERSIONING, WITH CHANGE FEED;
CREATE TABLE notes(id, row_author, commit_author);
INSERT INTO notes VALUES (1, 'mine', 'also mine');
BEGIN;
SET TRANSACTION AUTHOR 'ann', REASON 'why';
INSERT INTO tracked VALUES (1);
COMMIT;
SELECT (SELECT row_author FROM tracked) FROM notes;
> 'mine'
SELECT row_author, tracked.row_author, row_reason FROM tracked JOIN notes USING (id);
> 'mine'|'ann'|'why'
SELECT DISTINCT commit_author FROM sqlite_changes, notes;
> 'also mine'
SELECT id AS row_reason FROM tracked WHERE row_reason = 1;
> 1
SELECT (SELECT row_reason FROM notes) FROM tracked;
> 'why'
SELECT row_reason FROM tracked a, tracked b;
! INVALID_STATEMENT: ambiguous column name

# With no type, a column without a past is NUMERIC, as when those words were read as its type.
CREATE TABLE untyped(k, v WITHOUT SYSTEM VERSIONING) WITH SYSTEM VERSIONING;
INSERT INTO untyped VALUES (1, '5');
SELECT v FROM untyped WHERE v = '5';
> 5

# Only a column that is written as an entity's is turns the text of a UUID into bytes.
CREATE TABLE texts(id uuid blob PRIMARY KEY, other UUID BLOB, "bytes" UUID BLOB) WITH SYSTEM VERSIONING;
INSERT INTO texts SELECT u, u, u FROM (SELECT '123e4567-e89b-12d3-a456-426614174000' AS u);
SELECT typeof(id), typeof(other), typeof(bytes) FROM texts WHERE id = '123e4567-e89b-12d3-a456-426614174000';
> 'text'|'text'|'blob'

# DROP CONSTRAINT undoes ADD CONSTRAINT, and the other keys and the history stay.
CREATE TABLE keyed(a CONSTRAINT ua UNIQUE, k TEXT CONSTRAINT pk PRIMARY KEY, b, c) WITH SYSTEM VERSIONING;
INSERT INTO keyed VALUES (1, 'x', 1, 1), (2, 'y', 2, 1);
ALTER TABLE keyed ADD CONSTRAINT ub UNIQUE (b);
ALTER TABLE keyed ADD CONSTRAINT again UNIQUE (b DESC);
ALTER TABLE keyed ADD CONSTRAINT fc FOREIGN KEY (c) REFERENCES tracked(id);
ALTER TABLE keyed DROP CONSTRAINT ua;
ALTER TABLE keyed DROP CONSTRAINT ub;
UPDATE keyed SET a = 1;
UPDATE keyed SET b = 1;
! CONSTRAINT_UNIQUE
PRAGMA integrity_check;
> 'ok'
BEGIN;
ALTER TABLE keyed DROP CONSTRAINT again;
ROLLBACK;
UPDATE keyed SET b = 1;
! CONSTRAINT_UNIQUE
ALTER TABLE keyed DROP CONSTRAINT again;
ALTER TABLE keyed DROP CONSTRAINT fc;
UPDATE keyed SET b = 1;
SELECT a FROM keyed FOR SYSTEM_TIME ALL WHERE b = 2;
> 2
> 1
ALTER TABLE keyed DROP CONSTRAINT pk;
! INVALID_STATEMENT: may not be dropped
SELECT sql FROM sqlite_schema WHERE tbl_name = 'keyed';
> 'CREATE TABLE keyed(a, k TEXT CONSTRAINT pk PRIMARY KEY, b, c) WITH SYSTEM VERSIONING'
> NULL
CREATE TABLE clustered(a CONSTRAINT ua UNIQUE, k PRIMARY KEY, b UNIQUE) WITHOUT ROWID;
INSERT INTO clustered VALUES (1, 1, 1);
ALTER TABLE clustered DROP CONSTRAINT ua;
INSERT INTO clustered VALUES (1, 2, 2);
INSERT INTO clustered VALUES (1, 3, 1);
! CONSTRAINT_UNIQUE

# What picks among commit times gives one, which compares with a number as a time. Other functions give text.
SELECT max(row_start) < 1e14, least(row_start, row_end) < 1e14, coalesce(row_start, 0) < 1e14, arg_min(row_start, id) < 1e14, trim(row_start) < 1e14 FROM tracked;
> 1|1|1|1|0
SELECT first_value(row_start) OVER () < 1e14 FROM tracked;
> 1
