# The two forms of a vector.
SELECT vector32('[1, -2.5]'), vector(' [ 1e0,-25e-1 ] '), vector32(X'0000803F'), vector32('[]'), vector32(NULL);
> X'0000803F000020C0'|X'0000803F000020C0'|X'0000803F'|X''|NULL
SELECT vector_extract(vector32('[1, 0.1, -0, 100, 3.14159274, 16777216, 1e-10, 3.4028235e38]')), vector_extract('[ ]');
> '[1,0.1,0,100,3.1415927,16777216,1e-10,3.4028235e+38]'|'[]'
SELECT vector32('1, 2');
! INVALID_ARGUMENT: malformed vector: text must be a list of numbers in square brackets
SELECT vector32('[');
! INVALID_ARGUMENT: square brackets
SELECT vector32('[1, two]');
! INVALID_ARGUMENT: element 2 is not a number
SELECT vector32('[1,]');
! INVALID_ARGUMENT: element 2 is not a number
SELECT vector32('[1 2]');
! INVALID_ARGUMENT: element 1 is not a number
SELECT vector32('[1e39]');
! INVALID_ARGUMENT: not a finite 32-bit float
SELECT vector32(X'0000C07F');
! INVALID_ARGUMENT: not a finite 32-bit float
SELECT vector_extract(X'000000');
! INVALID_ARGUMENT: a blob of 3 bytes
SELECT vector32(7);
! INVALID_ARGUMENT: expected a blob or text, not integer
SELECT vector32(zeroblob(4 * 65537));
! INVALID_ARGUMENT: more than 65536 dimensions

# Distances.
SELECT round(vector_distance_cos('[1,2,3]', '[4,5,6]'), 7), vector_distance_l2('[1,2,3]', vector32('[4,6,3]'));
> 0.0253682|5.0
SELECT vector_distance_cos('[0.1,0.7]', '[0.1,0.7]'), vector_distance_cos('[1,0]', '[0,3]'), vector_distance_cos('[2]', '[-1]');
> 0.0|1.0|2.0
SELECT vector_distance_cos('[0,0]', '[1,2]'), vector_distance_cos(NULL, '[1]'), vector_distance_l2('[1]', NULL);
> NULL|NULL|NULL
SELECT vector_distance_cos('[3e38,3e38]', '[1e-44,1e-44]');
> 0.0
SELECT vector_distance_l2('[1,2,3]', '[1,2]');
! INVALID_ARGUMENT: vectors must have the same dimension, but have 2 and 3

# The exact search.
CREATE TABLE t(id INTEGER PRIMARY KEY, note TEXT, v F32_BLOB(2));
INSERT INTO t VALUES (1, 'a', vector32('[1,0]')), (2, 'b', vector32('[0,1]')), (3, 'a', vector32('[3,4]')),
  (4, 'b', NULL), (5, 'a', vector32('[0,0]')), (6, 'b', '[-1,0]');
SELECT id, vector_distance_l2(v, '[0,0]') AS d FROM t ORDER BY d NULLS LAST, id LIMIT 3;
> 5|0.0
> 1|1.0
> 2|1.0
SELECT id FROM t WHERE note = 'a' ORDER BY vector_distance_cos(vector32('[0,1]'), v) NULLS LAST LIMIT 2;
> 3
> 1
SELECT id FROM t ORDER BY vector_distance_cos(v, '[1,2,3]') LIMIT 1;
! INVALID_ARGUMENT: same dimension
SELECT vector_distance_l2(v, 'bad') FROM t WHERE v IS NULL;
> NULL
SELECT max(vector_distance_l2(v, X'0000803F0000807F')) FROM t;
! INVALID_ARGUMENT: not a finite
