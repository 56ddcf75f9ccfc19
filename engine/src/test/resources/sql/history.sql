# INSERT HISTORY gives versions the times that the queries below name.
CREATE TABLE price(id INTEGER PRIMARY KEY, item TEXT, cents INT) WITH SYSTEM VERSIONING;
INSERT HISTORY INTO price VALUES ('2020-01-01', '2021-01-01', 1, 'tea', 100);
INSERT HISTORY INTO price VALUES ('2021-01-01', '2022-01-01 00:00:00.000001', 1, 'tea', 110);
INSERT HISTORY INTO price VALUES ('2023-01-01', '9999-12-31 23:59:59.999999', 1, 'tea', '130');
INSERT HISTORY INTO price VALUES ('2020-06-01', '2021-06-01', 2, 'jam', 200);
INSERT HISTORY INTO price VALUES ('2020-07-01', '2021-07-01', 2, 'jam', 200);
! INVALID_ARGUMENT: start after its row's others have ended
INSERT HISTORY INTO price VALUES ('2020-07-01', '2021-07-01', 3);
! INVALID_STATEMENT: takes 5 values but 3 were supplied
SELECT * FROM price;
> 1|'tea'|130
SELECT row_start, row_end FROM price;
> '2023-01-01 00:00:00.000000'|'9999-12-31 23:59:59.999999'
SELECT *, row_start, row_end FROM price FOR SYSTEM_TIME ALL;
> 1|'tea'|100|'2020-01-01 00:00:00.000000'|'2021-01-01 00:00:00.000000'
> 1|'tea'|110|'2021-01-01 00:00:00.000000'|'2022-01-01 00:00:00.000001'
> 1|'tea'|130|'2023-01-01 00:00:00.000000'|'9999-12-31 23:59:59.999999'
> 2|'jam'|200|'2020-06-01 00:00:00.000000'|'2021-06-01 00:00:00.000000'

# A version holds from its start until just before its end, to the microsecond.
SELECT cents FROM price FOR SYSTEM_TIME AS OF '2019-12-31 23:59:59.999999';
SELECT cents FROM price FOR SYSTEM_TIME AS OF TIMESTAMP '2021-01-01';
> 110
> 200
SELECT cents FROM price FOR SYSTEM_TIME AS OF '2022-01-01 00:00:00';
> 110
SELECT cents FROM price FOR SYSTEM_TIME AS OF '2022-01-01T00:00:00.000001Z';
SELECT cents FROM price FOR SYSTEM_TIME AS OF '2022-01-01 02:00:00.000000+02:00';
> 110
SELECT cents FROM price FOR SYSTEM_TIME AS OF julianday('2020-02-01');
> 100
SELECT p.cents FROM price FOR SYSTEM_TIME AS OF date('2021-02-01', '-1 year') AS p;
> 100
SELECT cents FROM price FOR SYSTEM_TIME AS OF 'now';
> 130
SELECT cents FROM price FOR SYSTEM_TIME BETWEEN '2021-06-01' AND '2023-01-01';
> 110
> 130
SELECT cents FROM price FOR SYSTEM_TIME BETWEEN '2023-01-01' AND '2020-01-01';
SELECT * FROM price FOR SYSTEM_TIME AS OF 'yesterday';
! INVALID_ARGUMENT: not a time: yesterday
SELECT * FROM price FOR SYSTEM_TIME AS OF NULL;
! INVALID_ARGUMENT: not a time: NULL

# One row's past is a seek.
EXPLAIN QUERY PLAN SELECT * FROM price FOR SYSTEM_TIME ALL WHERE id = 2;
~ SEARCH price USING INDEX sqlite_history_price (id=?)
SELECT cents FROM price FOR SYSTEM_TIME ALL WHERE id IN (2, '1') AND cents <> 110 ORDER BY id DESC, row_start DESC;
> 200
> 130
> 100
SELECT count(*), max(id), sum(cents) FROM price FOR SYSTEM_TIME ALL;
> 4|2|540
SELECT count(*) FROM price FOR SYSTEM_TIME ALL;
> 4
SELECT DISTINCT id FROM price FOR SYSTEM_TIME ALL;
> 1
> 2
SELECT item, count(*) FROM price FOR SYSTEM_TIME ALL GROUP BY item;
> 'jam'|1
> 'tea'|3

# The time may come from another table of the query.
CREATE TABLE sale(item_id, day);
INSERT INTO sale VALUES (1, '2020-03-01'), (1, '2021-03-01'), (2, '2021-03-01'), (2, '2024-03-01');
SELECT day, cents FROM sale LEFT JOIN price FOR SYSTEM_TIME AS OF sale.day ON id = item_id ORDER BY sale.rowid;
> '2020-03-01'|100
> '2021-03-01'|110
> '2021-03-01'|200
> '2024-03-01'|NULL
SELECT (SELECT sum(cents) FROM price FOR SYSTEM_TIME AS OF day) FROM sale;
> 100
> 310
> 310
> 130
SELECT old.cents, price.cents FROM price JOIN price FOR SYSTEM_TIME AS OF '2020-02-01' old USING (id);
> 100|130
SELECT * FROM sale FOR SYSTEM_TIME ALL;
! INVALID_STATEMENT: SYSTEM VERSIONING
SELECT row_start FROM sale;
! NO_SUCH_COLUMN
CREATE VIEW audit AS SELECT item, cents FROM price FOR SYSTEM_TIME ALL;

# A transaction leaves one version of a row, and none of a row that it both adds and removes.
BEGIN;
UPDATE price SET cents = 131;
UPDATE price SET cents = 132;
INSERT INTO price VALUES (3, 'egg', 1), (4, 'ham', 2);
DELETE FROM price WHERE id = 3;
COMMIT;
SELECT id, cents FROM price FOR SYSTEM_TIME BETWEEN '2023-01-02' AND 'now';
> 1|130
> 1|132
> 4|2
SELECT count(DISTINCT row_start) FROM price;
> 1
BEGIN;
DELETE FROM price;
ROLLBACK;
UPDATE price SET row_start = '2000-01-01';
! NO_SUCH_COLUMN

# The past can be written back, even by a statement that reads it.
INSERT INTO price SELECT * FROM price FOR SYSTEM_TIME AS OF '2021-01-01' WHERE id = 2;
UPDATE price SET cents = (SELECT min(cents) FROM price FOR SYSTEM_TIME ALL p WHERE p.id = price.id);
SELECT * FROM price;
> 1|'tea'|100
> 2|'jam'|200
> 4|'ham'|2

# History follows ALTER TABLE and VACUUM.
ALTER TABLE price ADD unit TEXT DEFAULT 'each';
ALTER TABLE price RENAME cents TO pence;
ALTER TABLE price RENAME TO cost;
SELECT count(*) FROM audit WHERE item = 'jam';
> 2
DROP VIEW audit;
ALTER TABLE cost DROP item;
ALTER TABLE cost ADD doubled AS (2 * pence);
VACUUM;
SELECT * FROM cost FOR SYSTEM_TIME AS OF '2021-01-01';
> 1|110|'each'|220
> 2|200|'each'|400

# Deleted history is an error to ask for.
DELETE HISTORY FROM cost BEFORE SYSTEM_TIME '2021-06-01';
SELECT count(*) FROM cost FOR SYSTEM_TIME ALL WHERE row_end <= '2021-06-01 00:00:00.000000';
> 0
SELECT pence FROM cost FOR SYSTEM_TIME AS OF '2021-06-01';
> 110
SELECT pence FROM cost FOR SYSTEM_TIME AS OF '2021-05-31';
! HISTORY_DELETED: before 2021-06-01 00:00:00.000000
SELECT pence FROM cost FOR SYSTEM_TIME BETWEEN '2021-05-31' AND 'now';
! HISTORY_DELETED
PRAGMA tracked_tables;
> 'cost'|1|0|'2021-06-01 00:00:00.000000'
DELETE HISTORY FROM cost;
SELECT id, pence FROM cost FOR SYSTEM_TIME ALL;
> 1|100
> 2|200
> 4|2
DELETE HISTORY FROM sale;
! INVALID_STATEMENT: SYSTEM VERSIONING

# A row is known by its primary key, or else by its rowid.
CREATE TABLE tag(name TEXT COLLATE NOCASE, n, note, PRIMARY KEY (name, n DESC)) WITHOUT ROWID, WITH SYSTEM VERSIONING;
INSERT INTO tag VALUES ('a', 1, 'first');
REPLACE INTO tag VALUES ('A', 1, 'second');
UPDATE tag SET n = 2;
SELECT *, row_end < '9999' FROM tag FOR SYSTEM_TIME ALL WHERE name = 'a';
> 'a'|1|'first'|1
> 'A'|1|'second'|1
> 'A'|2|'second'|0
ALTER TABLE sale ADD SYSTEM VERSIONING;
ALTER TABLE sale ADD SYSTEM VERSIONING;
! INVALID_STATEMENT: already
DELETE FROM sale;
SELECT rowid, item_id FROM sale FOR SYSTEM_TIME ALL WHERE rowid > 2;
> 3|2
> 4|2
ALTER TABLE sale DROP SYSTEM VERSIONING;
SELECT sql FROM sqlite_schema WHERE name = 'sale';
> 'CREATE TABLE sale(item_id, day)'
CREATE TABLE loose(k TEXT PRIMARY KEY);
INSERT INTO loose VALUES (NULL);
ALTER TABLE loose ADD SYSTEM VERSIONING;
! CONSTRAINT_NOT_NULL: loose.k
DELETE FROM loose;
ALTER TABLE loose ADD SYSTEM VERSIONING;
INSERT INTO loose VALUES (NULL);
! CONSTRAINT_NOT_NULL: loose.k

# None of the new words is reserved.
CREATE TABLE history(system, versioning, system_time, change, feed, changes);
ALTER TABLE history DROP system;
ALTER TABLE history ADD system TEXT;
DELETE FROM history;
DROP TABLE tag;
