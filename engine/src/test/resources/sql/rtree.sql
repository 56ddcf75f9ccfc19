# Definitions.
CREATE VIRTUAL TABLE r USING rtree(id, x1, x2 DOUBLE NOT NULL, +a TEXT, +"b c");
SELECT name, type FROM pragma_table_info('r');
> 'id'|'INT'
> 'x1'|'REAL'
> 'x2'|'REAL'
> 'a'|''
> 'b c'|''
SELECT name FROM sqlite_schema;
> 'r'
> 'r_rowid'
> 'r_node'
> 'r_parent'
CREATE VIRTUAL TABLE e USING rtree(id, x1, +a);
! INVALID_ARGUMENT: Too few columns for an rtree table
CREATE VIRTUAL TABLE e USING rtree;
! INVALID_ARGUMENT: Too few columns for an rtree table
CREATE VIRTUAL TABLE e USING rtree(id, a, b, c);
! INVALID_ARGUMENT: Wrong number of columns for an rtree table
CREATE VIRTUAL TABLE e USING rtree(id, a, b, c, d, e, f, g, h, i, j, k, l);
! INVALID_ARGUMENT: Too many columns for an rtree table
CREATE VIRTUAL TABLE e USING rtree(id, x1, +a, x2);
! INVALID_ARGUMENT: Auxiliary rtree columns must be last
CREATE VIRTUAL TABLE e USING rtree(id, index, x2);
! SYNTAX: near "index"

# Floats are rounded outwards, and integers towards zero and into range.
INSERT INTO r VALUES (1, 0.1, 0.1, 5, '6'), ('7x', -1e300, NULL, NULL, NULL), (NULL, 1, '2', 'last', NULL);
SELECT last_insert_rowid(), id, x1 < 0.1, x2 > 0.1, x2 - x1 < 1e-8, a, "b c" FROM r;
> 8|1|1|1|1|5|'6'
> 8|7|1|0|0|NULL|NULL
> 8|8|0|1|0|'last'|NULL
CREATE VIRTUAL TABLE i USING RTREE_I32(id, x1, x2);
INSERT INTO i VALUES (1, -1.9, 1e10), (2, 16777217, 16777217);
SELECT * FROM i;
> 1|-1|2147483647
> 2|16777217|16777217

# Constraints.
INSERT INTO i VALUES (3, 0, 0), (1, 0, 0);
! CONSTRAINT_UNIQUE: UNIQUE constraint failed: i.id
REPLACE INTO i VALUES (1, 1, 0);
! CONSTRAINT_CHECK: rtree constraint failed: i.(x1<=x2)
INSERT OR IGNORE INTO i VALUES (1, 0, 0), (4, 1, 0), (5, 0, 1);
UPDATE OR REPLACE i SET id = 2 WHERE id = 5;
SELECT * FROM i;
> 1|-1|2147483647
> 2|0|1

# Comparisons are exact, even with an integer that no double equals.
INSERT INTO r(id, x1, x2) VALUES (9, 1 << 60, 1 << 60);
SELECT id FROM r WHERE x1 < (1 << 60) + 1 AND x2 > (1 << 60) - 1;
> 9
SELECT id FROM r WHERE x1 = (1 << 60) + 1;
DELETE FROM r WHERE id = 9;

# Searches and joins use the tree.
EXPLAIN QUERY PLAN SELECT id FROM r WHERE x1 <= 3 AND x2 >= 2 AND a = 1;
~ SCAN r VIRTUAL TABLE (x1<=? AND x2>=?)
CREATE TABLE point(id INTEGER PRIMARY KEY, x REAL);
INSERT INTO point VALUES (1, 1.5), (2, 9);
EXPLAIN QUERY PLAN SELECT * FROM r, point WHERE x BETWEEN x1 AND x2;
~ SCAN point
~ SCAN r VIRTUAL TABLE (x1<=? AND x2>=?)
EXPLAIN QUERY PLAN SELECT * FROM r JOIN point USING (id) WHERE point.id = 1;
~ SEARCH point USING INTEGER PRIMARY KEY (rowid=?)
~ SCAN r VIRTUAL TABLE (id=?)

# A statement may read the tree that it writes.
INSERT INTO i SELECT value, value, value FROM generate_series(10, 209);
INSERT INTO i SELECT id + 1000, x1, x2 FROM i WHERE x1 >= 10;
UPDATE i SET x1 = x1 + 100, x2 = x2 + 100 WHERE x1 >= 10;
SELECT count(*), min(x1), max(x2), rtreecheck('main', 'i') FROM i WHERE x1 >= 10;
> 400|110|309|'ok'
ALTER TABLE i RENAME TO j;
VACUUM;
SELECT count(*), rtreecheck('j'), (SELECT rtreedepth(data) FROM j_node WHERE nodeno = 1) FROM j;
> 402|'ok'|1

# Looking inside.
SELECT rtreenode(1, data), rtreenode(6, data), rtreenode(1, X'00000001') FROM r_node;
> '{1 0.1 0.1} {7 -Inf 0} {8 1 2}'|NULL|NULL
SELECT rtreedepth('text');
! INVALID_ARGUMENT: Invalid argument to rtreedepth()
SELECT rtreecheck('missing');
! NO_SUCH_TABLE: missing
SELECT rtreecheck('point');
> 'Schema corrupt or not an rtree'

# Damage.
DELETE FROM r_rowid WHERE rowid = 1;
UPDATE r_rowid SET nodeno = 5 WHERE rowid = 8;
SELECT rtreecheck('r');
> 'Mapping (1 -> 1) missing from %_rowid table\nFound (8 -> 5) in %_rowid table, expected (8 -> 1)\nWrong number of entries in %_rowid table - expected 3, actual 2'
SELECT integrity_check LIKE '%main.r:%Mapping%' FROM pragma_integrity_check;
> 1
SELECT * FROM r WHERE id = 8;
! CORRUPT: r_node is damaged
UPDATE r_node SET data = X'0000';
SELECT * FROM r;
! CORRUPT: r_node is damaged
DROP TABLE r;
PRAGMA integrity_check;
> 'ok'

# A row is moved as it was before the statement, though another has replaced it since.
CREATE VIRTUAL TABLE swapped USING rtree(id, low, high, +name);
INSERT INTO swapped VALUES (1, 1, 1, 'one'), (2, 2, 2, 'two');
UPDATE OR REPLACE swapped SET id = id + 1;
SELECT * FROM swapped;
> 3|2.0|2.0|'two'
