CREATE TABLE t(id INTEGER PRIMARY KEY, g TEXT, x, y);
INSERT INTO t VALUES (1, 'a', 1, 3), (2, 'a', 2, 5), (3, 'a', 3, 10), (4, 'a', NULL, 4), (5, 'b', 7, 2), (6, 'c', NULL, NULL);

SELECT g, stddev(x), stddev_samp(x), round(stddev_pop(x), 6), var_samp(x), round(var_pop(x), 6) FROM t GROUP BY g;
> 'a'|1.0|1.0|0.816497|1.0|0.666667
> 'b'|NULL|NULL|0.0|NULL|0.0
> 'c'|NULL|NULL|NULL|NULL|NULL
# sqlite-jdbc's pair gives 0 where DuckDB's gives NULL.
SELECT stdev(x), variance(x) FROM t WHERE g > 'a' GROUP BY g;
> 0.0|0.0
> 0.0|0.0
SELECT round(corr(y, x), 6), round(covar_pop(y, x), 6), covar_samp(y, x), round(regr_r2(y, x), 6) FROM t GROUP BY g;
> 0.970725|2.333333|3.5|0.942308
> NULL|0.0|NULL|NULL
> NULL|NULL|NULL|NULL
SELECT regr_count(y, x), regr_avgx(y, x), regr_avgy(y, x), regr_sxx(y, x), regr_syy(y, x), regr_sxy(y, x), regr_slope(y, x),
  regr_intercept(y, x) FROM t GROUP BY g;
> 3|2.0|6.0|2.0|26.0|7.0|3.5|-1.0
> 1|7.0|2.0|0.0|0.0|0.0|NULL|NULL
> 0|NULL|NULL|NULL|NULL|NULL|NULL|NULL
SELECT regr_r2(5, x), regr_r2(x, 5), corr(5, x) FROM t;
> 1.0|NULL|NULL

# A small spread about a large mean keeps its digits.
SELECT round(var_samp(1e9 + value % 3), 5) FROM generate_series(1, 3000);
> 0.66689
# An outlier leaves no trace in the frames after it, and nor does an infinity.
SELECT var_pop(column2) OVER (ORDER BY column1 ROWS 1 PRECEDING)
  FROM (VALUES (1, 1e18), (2, 1), (3, 2), (4, 9e999), (5, 0.1), (6, 0.1), (7, NULL), (8, NULL)) LIMIT 6 OFFSET 2;
> 0.25
> NULL
> NULL
> 0.0
> 0.0
> NULL

SELECT quantile_cont(y, 0.625), quantile_cont(y, -0.25), quantile_disc(y, 0.4), quantile_disc(y, 0.41), quantile_disc(g, 0.8) FROM t;
> 4.5|5.0|3|4|'b'
SELECT quantile_disc(value, 0.55), quantile_disc(value, 0), quantile_disc(value, 1) FROM generate_series(1, 100);
> 55|1|100
SELECT quantile_cont(x, 2) FROM t;
! INVALID_ARGUMENT: the fraction argument to quantile_cont() is not between -1.0 and 1.0
SELECT quantile_cont(x, id / 10.0) FROM t;
! INVALID_ARGUMENT: not the same for all input rows
SELECT quantile_cont(g, 0.5) FROM t;
! INVALID_ARGUMENT: input to quantile_cont() is not numeric

SELECT arg_min(id, y), arg_max(g, x), arg_min(x, -id), any_value(x) FILTER (WHERE id > 3) FROM t;
> 5|'b'|7|7
SELECT count_if(x > 1), bool_and(x > 1), bool_or(x > 1), approx_count_distinct(x) FROM t GROUP BY g;
> 2|0|1|3
> 1|1|1|1
> NULL|NULL|NULL|0
SELECT count_if(x > 1) OVER w, bool_and(x > 1) OVER w FROM t WINDOW w AS (ORDER BY id ROWS 1 PRECEDING) LIMIT 4;
> 0|0
> 1|0
> 2|1
> 1|1
SELECT approx_count_distinct(column1), approx_count_distinct(column1 COLLATE NOCASE) FROM (VALUES (1), (1.0), ('1'), ('a'), ('A'), (x'61'));
> 5|4
SELECT id, (SELECT regr_count(y, x) FROM t u WHERE u.id = t.id + 4), (SELECT var_pop(x) FROM t u WHERE u.id = t.id + 4) FROM t WHERE id IN (1, 3);
> 1|1|0.0
> 3|0|NULL

# Sums of 64-bit integers.
CREATE TABLE wide(n INTEGER);
INSERT INTO wide VALUES (9223372036854775807), (-9223372036854775807), (9223372036854775806), (1);
SELECT sum(n) FROM wide;
> 9223372036854775807
INSERT INTO wide VALUES (1), (-1);
SELECT avg(n) = 9223372036854775807 / 6.0 FROM wide;
> 1
SELECT sum(n) FROM wide;
! INTEGER_OVERFLOW: integer overflow
