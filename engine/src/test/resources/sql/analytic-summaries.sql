CREATE TABLE t(id INTEGER PRIMARY KEY, name TEXT, price DOUBLE, mixed);
SELECT column_name, min, approx_unique, avg, count, null_percentage FROM (SUMMARIZE t) LIMIT 1;
> 'id'|NULL|0|NULL|0|NULL
INSERT INTO t VALUES (1, 'x', 1.5, NULL), (2, 'y', 2.5, 3), (3, 'x', 3.5, 'four');

# The mean, the deviation and the quartiles are of a column's numbers alone.
SUMMARIZE t;
> 'id'|'INTEGER'|1|3|3|2.0|1.0|1.5|2.0|2.5|3|0.0
> 'name'|'TEXT'|'x'|'y'|2|NULL|NULL|NULL|NULL|NULL|3|0.0
> 'price'|'DOUBLE'|1.5|3.5|3|2.5|1.0|2.0|2.5|3.0|3|0.0
> 'mixed'|''|3|'four'|2|3.0|NULL|3.0|3.0|3.0|3|33.33
SELECT column_name, max FROM (SUMMARIZE t) WHERE null_percentage > 0 ORDER BY 1;
> 'mixed'|'four'
SELECT (SELECT count FROM (SUMMARIZE SELECT id FROM t earlier WHERE earlier.id <= t.id)) FROM t;
> 1
> 2
> 3

# EXTRACT, and the functions that are named as joins are.
SELECT EXTRACT(YEAR FROM '2020-03-01'), EXTRACT('month' FROM '2020-03-01'), right('abc', 2)
FROM t LEFT JOIN t u USING (id) WHERE left(t.name, 1) = 'y';
> 2020|3|'bc'
