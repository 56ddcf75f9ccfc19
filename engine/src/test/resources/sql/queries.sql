CREATE TABLE l(id INTEGER PRIMARY KEY, name TEXT COLLATE NOCASE, n INT);
CREATE TABLE r(id INT, tag TEXT);
INSERT INTO l VALUES (1, 'ann', 10), (2, 'Bob', NULL), (3, 'ANN', 30);
INSERT INTO r VALUES (1, '10'), (1, 'b'), (4, NULL);

# Joins.
SELECT l.id, tag FROM l JOIN r USING (id) ORDER BY 2;
> 1|'10'
> 1|'b'
SELECT id, tag FROM l NATURAL LEFT JOIN r ORDER BY 1, 2;
> 1|'10'
> 1|'b'
> 2|NULL
> 3|NULL
SELECT id, name FROM l RIGHT JOIN r USING (id) ORDER BY 1;
> 1|'ann'
> 1|'ann'
> 4|NULL
SELECT id, l.id, r.id FROM l FULL JOIN r USING (id) ORDER BY 1;
> 1|1|1
> 1|1|1
> 2|2|NULL
> 3|3|NULL
> 4|NULL|4
SELECT count(*) FROM l CROSS JOIN r;
> 9
SELECT l.id FROM l JOIN r ON n = tag;
> 1
SELECT * FROM r JOIN r;
! INVALID_STATEMENT: ambiguous column name: r.id
SELECT l.id AS k, tag FROM l LEFT JOIN r ON r.id = k ORDER BY 1, 2;
> 1|'10'
> 1|'b'
> 2|NULL
> 3|NULL

# Groups, compounds and order.
SELECT name, count(*), sum(n) FROM l GROUP BY name HAVING count(*) > 1;
> 'ann'|2|40
SELECT count(DISTINCT name), sum(n) FILTER (WHERE id > 1), group_concat(id ORDER BY id DESC) FROM l;
> 2|30|'3,2,1'
SELECT DISTINCT id FROM r;
> 1
> 4
SELECT id FROM l UNION SELECT id FROM r EXCEPT SELECT 2 INTERSECT VALUES (1), (2), (4) ORDER BY 1 DESC;
! SYNTAX: near "ORDER": syntax error at line 1, column 88
SELECT n FROM l ORDER BY n NULLS LAST LIMIT 2 OFFSET 1;
> 30
> NULL
SELECT * FROM l LIMIT 0;
SELECT 1 ORDER BY sum(2);
> 1

# Subqueries and common tables.
SELECT id, (SELECT count(*) FROM r WHERE r.id = l.id), EXISTS (SELECT 1 FROM r WHERE r.id > l.id + 1) FROM l;
> 1|2|1
> 2|0|1
> 3|0|0
SELECT 'z' IN (SELECT tag FROM r), 'b' NOT IN (SELECT tag FROM r), (1, 'b') IN r;
> NULL|0|1
SELECT (SELECT tag FROM r WHERE id = min(l.id)) FROM l;
! INVALID_STATEMENT: misuse of aggregate function min()
WITH RECURSIVE c(x) AS (VALUES (1) UNION SELECT x % 3 + 1 FROM c) SELECT group_concat(x) FROM c;
> '1,2,3'
WITH c AS MATERIALIZED (SELECT id FROM l) SELECT count(*) FROM c, c AS d WHERE c.id < d.id;
> 3

# Expressions.
SELECT (1, 2) < (1, 3), (1, NULL) = (2, 1), NULL IS DISTINCT FROM 1, NULL AND 0, NULL OR 1, 2 BETWEEN 1 AND NULL;
> 1|0|1|0|1|NULL
SELECT 'a%' LIKE 'A!%' ESCAPE '!', 'abc' GLOB 'a[b-c]?', 'a ' = 'a' COLLATE RTRIM, CAST('12x' AS INT), 7 / 2, 1 / 0;
> 1|1|1|12|3|NULL
SELECT 'abc' REGEXP '^a.c$';
> 1
SELECT [name], "NAME", `Name` FROM L WHERE id = 1;
> 'ann'|'ann'|'ann'
SELECT missing AND 0 FROM l WHERE id = 1;
> 0
SELECT missing FROM l;
! NO_SUCH_COLUMN: no such column: missing
SELECT FROM l;
! SYNTAX: near "FROM": syntax error at line 1, column 8

# Windows.
SELECT id, row_number() OVER w, rank() OVER w, lag(id) OVER w, ntile(2) OVER w FROM l WINDOW w AS (ORDER BY name) ORDER BY id;
> 1|1|1|NULL|1
> 2|3|3|3|2
> 3|2|1|1|1
SELECT sum(id) OVER (ORDER BY id ROWS 1 PRECEDING), sum(id) OVER (ORDER BY n RANGE BETWEEN 20 PRECEDING AND CURRENT ROW) FROM l ORDER BY id;
> 1|1
> 3|2
> 5|4
SELECT sum(id) OVER (ORDER BY name GROUPS BETWEEN CURRENT ROW AND 1 FOLLOWING EXCLUDE TIES) FROM l ORDER BY id;
> 3
> 2
> 5
SELECT sum(id) OVER b FROM l WINDOW a AS (PARTITION BY name), b AS (a ORDER BY id) ORDER BY id;
> 1
> 2
> 4
SELECT 1 FROM l WINDOW a AS (), b AS (missing);
! INVALID_STATEMENT: no such window: missing
VALUES (count(*) OVER ());
> 1

# Plans.
CREATE INDEX by_n ON l(n);
EXPLAIN QUERY PLAN SELECT * FROM l WHERE id = 2;
~ SEARCH l USING INTEGER PRIMARY KEY (rowid=?)
EXPLAIN QUERY PLAN SELECT * FROM l WHERE n = 10;
~ SEARCH l USING INDEX by_n (n=?)
EXPLAIN QUERY PLAN SELECT * FROM l NOT INDEXED WHERE n = 10;
~ SCAN l
SELECT id FROM l INDEXED BY by_n WHERE n > 5;
> 1
> 3
SELECT id FROM l INDEXED BY missing;
! INVALID_STATEMENT: no such index: missing

# What names mean.
SELECT name, rowid FROM (SELECT name COLLATE BINARY, rowid FROM l) WHERE name = 'ANN';
> 'ANN'|3
SELECT 'a' IN ('A' COLLATE NOCASE), count(*) IN () FROM l;
> 0|0
VALUES (1), (2) UNION SELECT 3 ORDER BY column1 DESC;
> 3
> 2
> 1
SELECT e.value FROM json_each(json_array(n)) AS e, l WHERE l.id = 1;
> 10
SELECT 1 FROM l JOIN r ON later.id = r.id RIGHT JOIN r AS later ON 1;
! INVALID_STATEMENT: ON clause references tables to its right, or no such column
SELECT l.*, r.* FROM l FULL JOIN r USING (id) WHERE r.id = 4;
> NULL|NULL|NULL|4|NULL

# Which term of a compound gives its affinity and collation depends on where it stands.
SELECT '10' IN (SELECT n FROM l WHERE id = 1 UNION SELECT 5), '10' IN (SELECT 5 UNION SELECT n FROM l WHERE id = 1);
> 0|1
SELECT 'BOB' IN (SELECT name FROM l UNION SELECT 'z'), 'BOB' IN (SELECT 'z' UNION SELECT name FROM l);
> 0|1
SELECT * FROM (SELECT 'z' AS x UNION ALL SELECT name FROM l) WHERE x = 'ann';
> 'ann'
SELECT * FROM (VALUES (CAST(1 AS TEXT)), (1)) WHERE column1 = 1;
> 1
SELECT (SELECT name, n FROM l) = ('ANN', 10), (SELECT name, n FROM l) = ('ann', '10');
> 0|1
CREATE TABLE reals(x REAL);
SELECT * FROM (SELECT x FROM reals UNION SELECT 7);
> 7.0
INSERT INTO reals VALUES (count(*));
! INVALID_STATEMENT: misuse of aggregate or window function in VALUES
SELECT j.id FROM (SELECT 1), (l FULL JOIN r USING (id)) AS j WHERE j.id > 3;
> 4
SELECT count(*) FROM l JOIN r USING (id, ID);
> 2
CREATE INDEX by_id ON r(id, tag DESC);
SELECT tag FROM r ORDER BY id;
> 'b'
> '10'
> NULL

# A RANGE offset that is too small to change a real.
SELECT count(*) OVER (ORDER BY column1 RANGE BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING) FROM (VALUES (9007199254740992.0));
> 1

# A sliding sum stays a real once one has passed through it.
SELECT sum(column1) OVER (ROWS BETWEEN 1 FOLLOWING AND 3 FOLLOWING) FROM (VALUES (2.5), (2));
> 2.0
> NULL

# A row with a NULL might equal any row that its other values do.
SELECT (NULL, 2) NOT IN (VALUES (2, 2.0), (-1, 1), (5, x'61')), (NULL, 3) NOT IN (VALUES (2, 2.0), (5, x'61'));
> NULL|1

# A constant that a column equals does not take the column's place beside text.
SELECT n FROM (SELECT CAST(1 AS TEXT) AS t) LEFT JOIN (SELECT count(*) AS n FROM (VALUES (5))) ON n = t WHERE n = 1.0;
> 1

# What the uses of a common table ask of it does not change its groups, though it can tell 1 from 1.0.
WITH c AS (SELECT column1 AS x, count(*) AS n FROM (VALUES (1), (1.0), (2)) GROUP BY 1) SELECT p.n, q.n FROM c p, c q WHERE p.x || '' = '1' AND q.x || '' = '2';
> 2|1

# IN with a subquery makes a real of an integer that has no affinity and meets a REAL column. Nothing else does.
CREATE TABLE wide_integers(u INTEGER);
CREATE TABLE wide_reals(a REAL);
INSERT INTO wide_integers VALUES (9223372036854775807);
INSERT INTO wide_reals VALUES (9223372036854775807);
SELECT +u IN (SELECT a FROM wide_reals), u IN (SELECT a FROM wide_reals), (+u, 1) IN (SELECT a, 1 FROM wide_reals) FROM wide_integers;
> 1|0|1
SELECT a IN (SELECT +u FROM wide_integers), a IN (SELECT u FROM wide_integers), a IN (9223372036854775807, 1) FROM wide_reals;
> 1|0|0
CREATE INDEX wide_reals_a ON wide_reals(a);
SELECT count(*) FROM wide_reals WHERE a IN (SELECT +u FROM wide_integers);
> 1
