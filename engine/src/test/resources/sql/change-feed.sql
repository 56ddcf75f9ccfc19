DELETE CHANGES BEFORE 1;
! INVALID_STATEMENT: change feed
CREATE TABLE t(id INTEGER PRIMARY KEY, v, w AS (v || '!')) WITH CHANGE FEED;
INSERT INTO t VALUES (1, 'a "b"'), (2, x'00ff');
UPDATE t SET v = 1.0 WHERE id = 1;
UPDATE t SET id = 3 WHERE id = 2;
BEGIN;
DELETE FROM t;
ROLLBACK;
INSERT INTO t VALUES (4, 4), (1, 1);
! CONSTRAINT_PRIMARY_KEY
DELETE FROM t;
SELECT seq, table_name, operation, row_key, old_row, new_row FROM sqlite_changes;
> 1|'t'|'insert'|'{"id":1}'|NULL|'{"id":1,"v":"a \"b\""}'
> 2|'t'|'insert'|'{"id":2}'|NULL|'{"id":2,"v":{"hex":"00ff"}}'
> 3|'t'|'update'|'{"id":1}'|'{"id":1,"v":"a \"b\""}'|'{"id":1,"v":1.0}'
> 4|'t'|'delete'|'{"id":2}'|'{"id":2,"v":{"hex":"00ff"}}'|NULL
> 5|'t'|'insert'|'{"id":3}'|NULL|'{"id":3,"v":{"hex":"00ff"}}'
> 6|'t'|'delete'|'{"id":1}'|'{"id":1,"v":1.0}'|NULL
> 7|'t'|'delete'|'{"id":3}'|'{"id":3,"v":{"hex":"00ff"}}'|NULL
SELECT group_concat(seq) FROM sqlite_changes GROUP BY commit_time;
> '1,2'
> '3'
> '4,5'
> '6,7'

# Only a table's own changes write the feed.
DELETE FROM sqlite_changes;
! INVALID_STATEMENT: may not be modified
DROP TABLE sqlite_changes;
! INVALID_STATEMENT
ALTER TABLE sqlite_changes ADD x;
! INVALID_STATEMENT

# Tools that were written for SQLite do not find it.
SELECT count(*) FROM sqlite_schema WHERE name = 'sqlite_changes';
> 1
SELECT name FROM sqlite_schema EXCEPT SELECT name FROM main.SQLITE_MASTER;
> 'sqlite_changes'

# Trimming and VACUUM leave the numbering alone.
DELETE CHANGES BEFORE 7;
SELECT seq FROM sqlite_changes;
> 7
DELETE CHANGES BEFORE 100;
VACUUM;

# Rows that exist when the feed is added come as inserts. Triggers, cascades and DROP TABLE are logged too.
PRAGMA foreign_keys = ON;
CREATE TABLE child(parent REFERENCES t ON DELETE CASCADE);
INSERT INTO child VALUES (NULL);
ALTER TABLE child ADD CHANGE FEED;
CREATE TRIGGER adopt AFTER INSERT ON t BEGIN INSERT INTO child VALUES (new.id); END;
INSERT INTO t VALUES (5, NULL);
DELETE FROM t;
DROP TABLE child;
SELECT seq, table_name, operation, row_key FROM sqlite_changes;
> 8|'child'|'insert'|'{"rowid":1}'
> 9|'t'|'insert'|'{"id":5}'
> 10|'child'|'insert'|'{"rowid":2}'
> 11|'t'|'delete'|'{"id":5}'
> 12|'child'|'delete'|'{"rowid":2}'
> 13|'child'|'delete'|'{"rowid":1}'
DROP TRIGGER adopt;
ALTER TABLE t DROP CHANGE FEED;
INSERT INTO t VALUES (6, 6);
SELECT max(seq) FROM sqlite_changes;
> 13
