CREATE TABLE t(id INTEGER PRIMARY KEY, a INT, b TEXT);
CREATE UNIQUE INDEX by_a ON t(a) WITH (maintenance = async);
! INVALID_STATEMENT: UNIQUE
CREATE INDEX by_a ON t(a) WITH (maintenance = later);
! INVALID_STATEMENT: maintenance
CREATE INDEX by_a ON t(a) WITH (maintenance = async);
CREATE INDEX by_b ON t USING HASH (b) WITH (maintenance = async) WHERE a > 0;

# Inside a transaction no worker can apply the backlog.
BEGIN;
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT 1000)
INSERT INTO t SELECT i, i % 100, 'b' || (i % 250) FROM n;
SELECT * FROM pragma_index_backlogs ORDER BY name;
> 'by_a'|1000
> 'by_b'|990
EXPLAIN QUERY PLAN SELECT id FROM t WHERE a = 7;
~ SEARCH t USING COVERING INDEX by_a (a=?)
SELECT count(*), min(a), max(a) FROM t WHERE a BETWEEN 7 AND 8;
> 20|7|8
PRAGMA apply_backlogs;
DELETE FROM t WHERE a = 99 AND id > 100;
UPDATE t SET a = 1000, b = 'b7' WHERE id = 1;
SELECT * FROM pragma_index_backlogs ORDER BY name;
> 'by_a'|11
> 'by_b'|11
SELECT id, a FROM t INDEXED BY by_a WHERE a > 97 ORDER BY a DESC LIMIT 3;
> 1|1000
> 99|99
> 998|98
SELECT id FROM t INDEXED BY by_b WHERE b = 'b7' AND a > 0;
> 1
> 7
> 257
> 507
> 757
SELECT count(*) FROM t;
> 991
PRAGMA integrity_check;
> 'ok'
COMMIT;
VACUUM;
REINDEX;
DROP INDEX by_b;
DELETE FROM t;
