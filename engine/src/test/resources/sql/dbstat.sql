SELECT count(*) FROM dbstat('temp') UNION ALL SELECT count(*) FROM dbstat('missing') UNION ALL SELECT count(*) FROM dbstat(NULL);
> 0
> 0
> 0

# A row for each page, or totals.
PRAGMA compression = off;
CREATE TABLE t (a);
INSERT INTO t VALUES ('abc');
SELECT rowid, *, schema, aggregate FROM dbstat WHERE name = 't';
> 2|'t'|'/'|2|'leaf'|1|4|4072|4|8192|4096|'main'|0
INSERT INTO t VALUES (zeroblob(7000));
SELECT path, pagetype, ncell, payload, unused FROM dbstat WHERE name = 't' AND pagetype = 'overflow';
> '/001+000000'|'overflow'|0|4088|0
> '/001+000001'|'overflow'|0|2912|1176
SELECT path, pageno, pagetype, ncell, mx_payload > 7000, pgoffset, pgsize FROM dbstat WHERE aggregate = 1 AND name = 't';
> NULL|3|NULL|2|1|NULL|12288
SELECT count(*) FROM dbstat WHERE name = 'T';
> 0

# Every page but the header and the free ones is shown once, whatever holds it.
CREATE TABLE wide (k TEXT PRIMARY KEY, n, body, v) WITHOUT ROWID;
CREATE TABLE past (id INTEGER PRIMARY KEY, n UNIQUE) WITH SYSTEM VERSIONING;
CREATE INDEX hashed ON wide USING HASH (n);
CREATE INDEX lagging ON wide (n) WITH (maintenance = async);
CREATE INDEX columns ON past USING COLUMNAR;
INSERT INTO wide SELECT value || hex(zeroblob(iif(value % 50, 10, 3000))), value, randomblob(iif(value % 500, 30, 200000)), NULL
FROM generate_series(1, 2000);
INSERT INTO past SELECT value, value FROM generate_series(1, 2000);
DELETE FROM wide WHERE n BETWEEN 400 AND 700;
SELECT count(*) = count(DISTINCT pageno), count(*) = count(DISTINCT name || path),
  count(*) = (SELECT page_count - 1 FROM pragma_page_count) - (SELECT * FROM pragma_freelist_count),
  min(unused) >= 0, max(payload + unused) < 4096
FROM dbstat;
> 1|1|1|1|1
SELECT name, path FROM dbstat WHERE path IN ('/history/', '/key/', '/side/') ORDER BY name;
> 'lagging'|'/side/'
> 'past'|'/history/'
> 'wide'|'/key/'
SELECT name FROM dbstat EXCEPT SELECT name FROM sqlite_schema;
> 'sqlite_schema'
SELECT sum(ncell) FROM dbstat WHERE name = 'hashed' AND pagetype = 'leaf';
> 1699
SELECT name, pageno, payload, unused FROM dbstat('main', 1)
EXCEPT SELECT name, count(*), sum(payload), sum(unused) FROM dbstat GROUP BY name;

# A statement that writes sees the pages as they were.
CREATE TABLE copy (name, path);
INSERT INTO copy SELECT name, path || hex(zeroblob(100)) FROM dbstat;
SELECT count(*) FROM copy WHERE name = 'copy';
> 1
CREATE TEMP TABLE scratch (a);
SELECT name, schema FROM dbstat('TEMP', 1);
> 'sqlite_schema'|'temp'
> 'scratch'|'temp'

# It can be created under another name, for one database.
CREATE TEMP TABLE jotting(a);
CREATE VIRTUAL TABLE temp.space USING dbstat(temp);
SELECT pagetype FROM space WHERE name = 'jotting';
> 'leaf'
DROP TABLE space;
