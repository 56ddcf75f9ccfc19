CREATE TABLE sale(id INTEGER PRIMARY KEY, region TEXT NOT NULL DEFAULT 'east', item TEXT, amount INT, code INT UNIQUE);
INSERT INTO sale VALUES (1, 'east', 'tea', 10, 1), (2, 'east', 'jam', NULL, 2), (3, 'west', 'tea', 5, 3),
  (4, 'west', NULL, 7, 4), (5, 'east', 'tea', 1, 5);

# Grouping sets. grouping() tells a total from a group whose key is NULL.
SELECT region, item, sum(amount), avg(amount), count(*), grouping(region, item) FROM sale
  GROUP BY ROLLUP (region, item) ORDER BY ALL;
> NULL|NULL|23|5.75|5|3
> 'east'|NULL|11|5.5|3|1
> 'east'|'jam'|NULL|NULL|1|0
> 'east'|'tea'|11|5.5|2|0
> 'west'|NULL|7|7.0|1|0
> 'west'|NULL|12|6.0|2|1
> 'west'|'tea'|5|5.0|1|0
SELECT region, item, count(DISTINCT amount), grouping_id() FROM sale
  GROUP BY CUBE (region, item) HAVING grouping(item) = 1 ORDER BY ALL;
> NULL|NULL|4|3
> 'east'|NULL|2|1
> 'west'|NULL|2|1
SELECT region, count(*) FROM sale GROUP BY GROUPING SETS ((region), (), ()) ORDER BY ALL;
> NULL|5
> NULL|5
> 'east'|3
> 'west'|2
SELECT region, count(*), sum(amount) FROM sale WHERE id < 0 GROUP BY ROLLUP (region);
> NULL|0|NULL
SELECT upper(region) AS place, grouping(place), count(*) FROM sale GROUP BY ROLLUP (place) ORDER BY 1;
> NULL|1|5
> 'EAST'|0|3
> 'WEST'|0|2
SELECT region, grouping(region) FROM sale GROUP BY region ORDER BY 1;
> 'east'|0
> 'west'|0
SELECT kind, 'all', count(*) FROM (SELECT 'all' AS kind FROM sale) GROUP BY ROLLUP (kind) ORDER BY 1;
> NULL|'all'|5
> 'all'|'all'|5
SELECT region, (SELECT count(*) FROM sale s WHERE s.region = sale.region) FROM sale GROUP BY ROLLUP (region) ORDER BY 1;
> NULL|0
> 'east'|3
> 'west'|2
SELECT region, rank() OVER (PARTITION BY grouping(region) ORDER BY sum(amount) DESC) FROM sale
  GROUP BY ROLLUP (region) ORDER BY grouping(region), 2;
> 'west'|1
> 'east'|2
> NULL|1
SELECT id, (SELECT count(*) FROM (SELECT 1 FROM sale s WHERE s.id < sale.id GROUP BY ROLLUP (region)))
  FROM sale ORDER BY 1;
> 1|1
> 2|2
> 3|2
> 4|3
> 5|3
SELECT item FROM sale GROUP BY ROLLUP (region);
! INVALID_STATEMENT: column item must be in the GROUP BY clause or in an aggregate
SELECT grouping(item) FROM sale GROUP BY ROLLUP (region);
! INVALID_STATEMENT: each argument of grouping() must be a term of the GROUP BY clause
SELECT grouping(item) FROM sale;
! INVALID_STATEMENT: grouping() needs a GROUP BY clause
SELECT grouping(g) AS g FROM sale GROUP BY ROLLUP (item);
! INVALID_STATEMENT: misuse of grouping()
SELECT count(*) FROM (SELECT 1 FROM sale GROUP BY CUBE (id, region, item, amount, code, id + 1, id + 2));
> 630
SELECT 1 FROM sale WHERE grouping(item) GROUP BY CUBE (item);
! INVALID_STATEMENT: misuse of grouping()
SELECT 1 FROM sale GROUP BY ROLLUP (count(*));
! INVALID_STATEMENT: misuse of aggregate function count()
SELECT 1 FROM sale GROUP BY ROLLUP ();
! INVALID_STATEMENT: ROLLUP takes a list of one or more terms, and nothing else
SELECT 1 FROM sale GROUP BY CUBE (id, id, id, id, id, id, id, id, id), CUBE (id, id, id, id, id, id, id, id, id);
! LIMIT_EXCEEDED: too many grouping sets, max: 1024

# ALL.
SELECT sum(amount), region, region || count(*) FROM sale GROUP BY ALL ORDER BY ALL DESC;
> 12|'west'|'west2'
> 11|'east'|'east3'
SELECT 1, count(*) FROM sale WHERE id < 0 GROUP BY ALL;
> 1|0
SELECT id + sum(amount) FROM sale GROUP BY ALL;
! INVALID_STATEMENT: column id must be in the GROUP BY clause or in an aggregate

# A name in ORDER BY that two tables have means the selected one.
SELECT b.id FROM sale a, sale b WHERE a.id + b.id = 3 ORDER BY id;
> 1
> 2
SELECT a.id, b.id FROM sale a, sale b ORDER BY id;
! INVALID_STATEMENT: ambiguous column name: id

# QUALIFY.
SELECT id, row_number() OVER (PARTITION BY region ORDER BY amount DESC) AS place
  FROM sale QUALIFY place = 1 ORDER BY id;
> 1|1
> 4|1
SELECT id FROM sale WINDOW w AS (ORDER BY id DESC) QUALIFY rank() OVER w <= 2 AND id < 5;
> 4
SELECT id FROM sale QUALIFY id > 1;
! INVALID_STATEMENT: QUALIFY needs a window function, in itself or in the SELECT list

# EXCLUDE.
SELECT * EXCLUDE (region, code) FROM sale WHERE id = 1;
> 1|'tea'|10
SELECT a.* EXCLUDE (item, amount, code), b.* EXCLUDE id FROM sale a JOIN sale b ON b.id = a.id + 1 WHERE a.id = 2;
> 2|'east'|'west'|'tea'|5|3
SELECT * EXCLUDE (price) FROM sale;
! NO_SUCH_COLUMN: no such column: price
SELECT * EXCLUDE (x) FROM (SELECT 1 AS x);
! INVALID_STATEMENT: EXCLUDE leaves no columns

# Queries in parentheses.
(SELECT id FROM sale ORDER BY id DESC LIMIT 1) UNION ALL (SELECT id FROM sale ORDER BY id LIMIT 2) ORDER BY id;
> 1
> 2
> 5
(SELECT id FROM sale ORDER BY id DESC LIMIT 2) ORDER BY id;
> 4
> 5
SELECT 1 UNION (SELECT 2 EXCEPT SELECT 1) ORDER BY 1;
> 1
> 2
SELECT ((SELECT 1) INTERSECT (SELECT 1)) + 1, 2 IN ((SELECT 1) UNION (SELECT 2)),
  EXISTS ((SELECT 1) EXCEPT (SELECT 1)), ((SELECT 1) + 1);
> 2|1|0|2
SELECT n FROM ((SELECT 1) UNION (SELECT 2)) AS t(n) ORDER BY n;
> 1
> 2
WITH RECURSIVE c(n) AS ((SELECT 1) UNION ALL (SELECT n + 1 FROM c WHERE n < 3)) (SELECT sum(n) FROM c);
> 6
CREATE TABLE copy AS (SELECT id FROM sale WHERE id = 1);
INSERT INTO copy (SELECT 2) UNION (SELECT 3);
INSERT INTO copy (id) (VALUES (4));
SELECT sum(id) FROM copy;
> 10

# IGNORE NULLS, in either place.
SELECT id, lag(amount IGNORE NULLS) OVER w, lead(item, 1, '-') IGNORE NULLS OVER w,
  last_value(amount IGNORE NULLS) OVER w, nth_value(amount, 2) RESPECT NULLS OVER w FROM sale WINDOW w AS (ORDER BY id);
> 1|NULL|'jam'|10|NULL
> 2|10|'tea'|10|NULL
> 3|10|'tea'|5|NULL
> 4|5|'tea'|7|NULL
> 5|7|'-'|1|NULL
SELECT sum(n) FROM (SELECT lead(nullif(value = 100000, 0) IGNORE NULLS) OVER w + last_value(nullif(value = 1, 0)
  IGNORE NULLS) OVER w AS n FROM generate_series(1, 100000) WINDOW w AS (ORDER BY value));
> 199998
SELECT sum(amount IGNORE NULLS) OVER () FROM sale;
! INVALID_STATEMENT: IGNORE NULLS and RESPECT NULLS may not be used with sum()

# ILIKE and TRY_CAST.
SELECT 'Été' ILIKE 'éT_', 'a' NOT ILIKE 'A', NULL ILIKE 'a', '5%' ILIKE '5$%' ESCAPE '$', '55' ILIKE '5$%' ESCAPE '$',
  'a\b' ILIKE 'A\B';
> 1|0|NULL|1|0|1
SELECT 'a' ILIKE 'a' ESCAPE 'ab';
! INVALID_ARGUMENT: ESCAPE expression must be a single character
SELECT TRY_CAST('12x' AS INT), TRY_CAST(' 12 ' AS INT), TRY_CAST('1.5' AS INT), TRY_CAST(300 AS TINYINT),
  TRY_CAST('' AS DOUBLE), TRY_CAST('2' AS DOUBLE), TRY_CAST(12 AS TEXT), TRY_CAST('yes' AS BOOLEAN),
  TRY_CAST('1.256' AS DECIMAL(4, 2));
> NULL|12|2|NULL|NULL|2.0|'12'|1|1.26
SELECT TRY_CAST('2023-02-29' AS DATE), TRY_CAST('2024-2-29 10:00' AS DATE),
  TRY_CAST('2024-02-03T10:00:01.50' AS TIMESTAMP);
> NULL|'2024-02-29'|'2024-02-03 10:00:01.5'
CREATE TABLE checked(name TEXT CHECK (name ILIKE 'a%'));
! UNSUPPORTED: the definition of a table or an index cannot use analytic syntax; call ilike(), try_cast() or date_part() instead

# PIVOT.
SELECT * FROM (SELECT region, item, amount FROM sale) PIVOT (sum(amount) FOR item IN ('tea', 'jam', NULL)) ORDER BY
  region;
> 'east'|11|NULL|NULL
> 'west'|5|NULL|7
SELECT p.tea_n, p.other_n FROM sale PIVOT (count(*) AS n FOR item IN ('tea', 'jam' AS other)
  GROUP BY region) p WHERE region = 'east';
> 2|1
PIVOT sale ON item IN (tea, jam), region IN ('east') USING max(amount) + 1 GROUP BY code ORDER BY code LIMIT 2;
> 1|11|NULL
> 2|NULL|NULL
SELECT east FROM (PIVOT (SELECT region FROM sale) ON region IN ('east'));
> 3
PIVOT sale ON item USING sum(amount);
! UNSUPPORTED: PIVOT needs its values listed, as in: key IN (1, 2)
PIVOT sale ON item IN (1 + 1);
! INVALID_STATEMENT: the values of PIVOT must be literals
PIVOT sale ON item IN ('tea') USING amount;
! INVALID_STATEMENT: PIVOT needs an aggregate, and this is none: amount

# CREATE OR REPLACE, which may read what it replaces, and keeps that if it fails.
CREATE OR REPLACE TABLE copy AS SELECT id * 10 AS tens FROM copy WHERE id < 3;
CREATE OR REPLACE TABLE copy AS SELECT abs(-9223372036854775807 - 1 + tens - 10) AS tens FROM copy;
! INTEGER_OVERFLOW: integer overflow
CREATE OR REPLACE TABLE copy(a INT, a INT);
! INVALID_STATEMENT: duplicate column name: a
SELECT tens FROM copy ORDER BY 1;
> 10
> 20
CREATE OR REPLACE VIEW copy AS SELECT 1;
! INVALID_STATEMENT: use DROP TABLE to delete table copy
CREATE OR REPLACE TABLE copy(a INT UNIQUE);
SELECT count(*) FROM copy;
> 0
CREATE OR REPLACE VIEW latest AS SELECT 1;
CREATE OR REPLACE VIEW latest AS SELECT 2;
SELECT * FROM latest;
> 2
CREATE OR REPLACE INDEX i ON copy(a);
! INVALID_STATEMENT: OR REPLACE is only for a table or a view, without IF NOT EXISTS

# DESCRIBE, SUMMARIZE and SHOW TABLES.
SHOW TABLES;
> 'copy'
> 'latest'
> 'sale'
DESCRIBE sale;
> 'id'|'INTEGER'|'NO'|'PRI'|NULL|NULL
> 'region'|'TEXT'|'NO'|NULL|'''east'''|NULL
> 'item'|'TEXT'|'YES'|NULL|NULL|NULL
> 'amount'|'INT'|'YES'|NULL|NULL|NULL
> 'code'|'INT'|'YES'|'UNI'|NULL|NULL
SELECT column_name, column_type FROM (DESCRIBE SELECT item AS what, CAST(id AS TEXT) AS label FROM sale);
> 'what'|'TEXT'
> 'label'|'TEXT'
SELECT d.column_name, name FROM (DESCRIBE copy) d, (SHOW TABLES) ORDER BY name LIMIT 1;
> 'a'|'copy'
WITH describe(n) AS (SELECT 7) SELECT copy.n FROM (describe copy);
> 7
DESCRIBE missing;
! NO_SUCH_TABLE: no such table: missing

# The new words are still names, even beside the new syntax.
CREATE TABLE pivot(qualify, ilike, "exclude", rollup, cube, describe, grouping, sets, show);
INSERT INTO pivot (qualify, ilike, rollup, cube, grouping) VALUES (1, 'a', 2, 3, 4);
SELECT qualify ilike, ilike qualify, (describe) summarize FROM pivot qualify GROUP BY rollup, cube, grouping;
> 1|'a'|NULL
SELECT qualify ilike, rollup FROM (pivot) qualify WHERE ilike ILIKE ilike
  GROUP BY ROLLUP (rollup), qualify ORDER BY ALL;
> 1|NULL
> 1|2

# Renames reach into views and triggers.
CREATE VIEW totals AS SELECT region AS place, sum(amount), grouping(place) FROM sale WHERE item ILIKE 'T%'
  GROUP BY GROUPING SETS ((place), ());
CREATE VIEW wide AS (PIVOT sale ON item IN ('tea') USING sum(sale.amount)) UNION ALL SELECT * EXCLUDE (item, amount),
  0 FROM sale QUALIFY rank() OVER (ORDER BY amount) = 1;
CREATE TRIGGER counted AFTER INSERT ON sale BEGIN INSERT INTO copy (SELECT count(*)
  FROM sale WHERE region = new.region GROUP BY ROLLUP (item) ORDER BY ALL DESC LIMIT 1); END;
ALTER TABLE sale RENAME TO sold;
ALTER TABLE sold RENAME amount TO price;
ALTER TABLE sold RENAME item TO product;
ALTER TABLE sold RENAME region TO area;
INSERT INTO sold VALUES (6, 'west', 'tea', 2, 6);
SELECT * FROM totals ORDER BY ALL;
> NULL|18|1
> 'east'|11|0
> 'west'|7|0
SELECT count(*), sum(tea), (SELECT a FROM copy) FROM wide;
> 7|18|3
