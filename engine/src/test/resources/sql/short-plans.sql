# Plans that read only as much as their answers need. The first 2,950 jobs are done, and three share each time.
CREATE TABLE job(id INTEGER PRIMARY KEY, owner INT, at INT, state TEXT NOT NULL, note TEXT);
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT 3000)
INSERT INTO job SELECT i, 1 + i * 7 % 300, nullif(i / 3, 500), iif(i > 2950, 'new', 'done'), 'n' || i FROM n;
CREATE TABLE person(id INTEGER PRIMARY KEY, name TEXT);
INSERT INTO person SELECT id, substr('aAbB', 1 + id % 4, 1) || substr('xX', 1 + id / 4 % 2, 1) || id FROM job WHERE id <= 301;
CREATE INDEX by_owner ON job(owner);
CREATE INDEX by_at ON job(at);
CREATE INDEX by_state_at ON job(state, at);
CREATE UNIQUE INDEX by_name ON person(name);

# A walk in order races the seek of a filter, and gives no row twice if it loses halfway.
EXPLAIN QUERY PLAN SELECT id FROM job WHERE owner = 8 ORDER BY at DESC LIMIT 2;
~ SCAN job USING INDEX by_at
~ OR IF SHORTER
~ SEARCH job USING INDEX by_owner (owner=?)
~ USE TEMP B-TREE FOR ORDER BY
SELECT id FROM job WHERE owner = 8 ORDER BY at DESC LIMIT 2;
> 2701
> 2401
SELECT min(id) FROM job WHERE state = 'new';
> 2951
SELECT id FROM job WHERE owner BETWEEN 8 AND 8.5 ORDER BY id LIMIT 4;
> 1
> 301
> 601
> 901

# A page starts at its key, however that is written.
EXPLAIN QUERY PLAN SELECT id FROM job WHERE (state, at, id) > ('done', 700, 2100) ORDER BY state, at, id LIMIT 3;
~ SEARCH job USING COVERING INDEX by_state_at ((state,at,rowid)>(?,?,?))
SELECT id FROM job WHERE (state, at, id) > ('done', 700, 2100) ORDER BY state, at, id LIMIT 3;
> 2101
> 2102
> 2103
EXPLAIN QUERY PLAN SELECT id FROM job WHERE at < 700 OR (at = 700 AND id < 2101) ORDER BY at DESC, id DESC LIMIT 3;
~ SEARCH job USING COVERING INDEX by_at ((at,rowid)<(?,?))
SELECT id FROM job WHERE at < 700 OR (at = 700 AND id < 2101) ORDER BY at DESC, id DESC LIMIT 3;
> 2100
> 2099
> 2098
EXPLAIN QUERY PLAN SELECT id FROM job WHERE at > 700 OR (at = 699 + 1 AND id > 2101) ORDER BY at, id LIMIT 3;
~ MERGE
~ LEFT-MOST SUBQUERY
~ SEARCH job USING COVERING INDEX by_at (at>?)
~ UNION ALL
~ SEARCH job USING COVERING INDEX by_at (at=? AND rowid>?)
~ USE HASH TABLE FOR DISTINCT
SELECT id FROM job WHERE at > 700 OR (at = 699 + 1 AND id > 2101) ORDER BY at, id LIMIT 3;
> 2102
> 2103
> 2104
SELECT count(*) FROM job WHERE (state, at) >= ('done', NULL);
> 50
SELECT count(*) FROM job WHERE (state, at) < ('done', 2);
> 5
SELECT id FROM job WHERE (at, id) > (SELECT at, id FROM job WHERE id = 31) ORDER BY at, id LIMIT 2;
> 32
> 33
EXPLAIN QUERY PLAN SELECT id FROM job WHERE (state, at) IN (VALUES ('done', 0), ('new', 1000), ('new', 0), (NULL, 1));
~ SEARCH job USING INDEX by_at (at=?)
~ SCAN 4 CONSTANT ROWS
~ LIST SUBQUERY
~ SCAN 4 CONSTANT ROWS
~ OR IF SHORTER
~ SEARCH job USING COVERING INDEX by_state_at (state=? AND at=?)
~ SCAN 4 CONSTANT ROWS
SELECT id FROM job WHERE (state, at) IN (VALUES ('done', 0), ('new', 1000), ('new', 0), (NULL, 1));
> 1
> 2
> 3000

# IN looks for its operand in the subquery's own index.
SELECT 1000 IN (SELECT at FROM job), 500 IN (SELECT at FROM job), 500 NOT IN (SELECT owner FROM job), NULL IN (SELECT owner FROM job);
> 1|NULL|1|NULL

# An index gives as much of an order as it has.
EXPLAIN QUERY PLAN SELECT id FROM job ORDER BY at DESC, id LIMIT 3;
~ SCAN job USING COVERING INDEX by_at
~ USE TEMP B-TREE FOR LAST TERM OF ORDER BY
SELECT id FROM job ORDER BY at DESC, id LIMIT 3;
> 3000
> 2997
> 2998
EXPLAIN QUERY PLAN SELECT at FROM job ORDER BY at NULLS LAST LIMIT 2;
~ COMPOUND QUERY
~ LEFT-MOST SUBQUERY
~ SEARCH job USING COVERING INDEX by_at (at>?)
~ UNION ALL
~ SEARCH job USING COVERING INDEX by_at (at=?)
SELECT at FROM job ORDER BY at NULLS LAST LIMIT 2;
> 0
> 0
SELECT at FROM job ORDER BY at DESC NULLS FIRST LIMIT 2 OFFSET 2;
> NULL
> 1000
EXPLAIN QUERY PLAN SELECT id FROM job UNION ALL SELECT id FROM person ORDER BY 1 LIMIT 3;
~ MERGE
~ LEFT-MOST SUBQUERY
~ SCAN job
~ UNION ALL
~ SCAN person
SELECT id FROM job UNION ALL SELECT id FROM person ORDER BY 1 LIMIT 3;
> 1
> 1
> 2
EXPLAIN QUERY PLAN SELECT id FROM job EXCEPT SELECT id FROM person ORDER BY 1 LIMIT 2;
~ MERGE
~ LEFT-MOST SUBQUERY
~ SCAN job
~ EXCEPT
~ SCAN person
SELECT id FROM job EXCEPT SELECT id FROM person ORDER BY 1 LIMIT 2;
> 302
> 303
SELECT id FROM job INTERSECT SELECT id FROM person ORDER BY 1 DESC LIMIT 2;
> 301
> 300
SELECT id, note FROM job ORDER BY at, id LIMIT 2 OFFSET 2900;
> 2901|'n2901'
> 2902|'n2902'
SELECT id FROM job WHERE at < 900 ORDER BY at DESC, id DESC LIMIT 5 OFFSET 2695;
> 1
EXPLAIN QUERY PLAN SELECT count(*) FROM job WHERE state = 'done' AND at > 10;
~ SEARCH job USING COVERING INDEX by_state_at (state=? AND at>?) TO COUNT ENTRIES
SELECT count(*) FROM job WHERE state = 'done' AND at > 10;
> 2915

# A limit stops groups, DISTINCT and windows, through joins too.
EXPLAIN QUERY PLAN SELECT person.id, count(job.id) FROM person LEFT JOIN job ON owner = person.id GROUP BY 1 ORDER BY 1 DESC LIMIT 2;
~ SCAN person
~ SEARCH job USING COVERING INDEX by_owner (owner=?) LEFT-JOIN
~ STREAM GROUP BY
SELECT person.id, count(job.id) FROM person LEFT JOIN job ON owner = person.id GROUP BY 1 ORDER BY 1 DESC LIMIT 2;
> 301|0
> 300|10
EXPLAIN QUERY PLAN SELECT DISTINCT person.id, name FROM person JOIN job ON owner = person.id ORDER BY 1 LIMIT 2;
~ SCAN person
~ SEARCH job USING COVERING INDEX by_owner (owner=?) SEMI-JOIN
~ USE HASH TABLE FOR DISTINCT
SELECT DISTINCT person.id, name FROM person JOIN job ON owner = person.id ORDER BY 1 LIMIT 2;
> 1|'Ax1'
> 2|'bx2'
EXPLAIN QUERY PLAN SELECT id, row_number() OVER (ORDER BY id DESC) FROM job LIMIT 2;
~ SCAN job
~ STREAM WINDOW
SELECT id, row_number() OVER (ORDER BY id DESC) FROM job LIMIT 2;
> 3000|1
> 2999|2
EXPLAIN QUERY PLAN SELECT EXISTS (SELECT DISTINCT note FROM job WHERE state = 'done' ORDER BY note);
~ SCAN CONSTANT ROW
~ SCALAR SUBQUERY
~ SEARCH job USING COVERING INDEX by_state_at (state=?)
SELECT EXISTS (SELECT DISTINCT note FROM job WHERE state = 'done' ORDER BY note);
> 1

# A loose scan leaps from group to group, and a skip scan does without a value for the first term.
EXPLAIN QUERY PLAN SELECT DISTINCT state FROM job;
~ SCAN job USING COVERING INDEX by_state_at SKIPPING DUPLICATES
~ USE HASH TABLE FOR DISTINCT
SELECT DISTINCT state FROM job;
> 'done'
> 'new'
EXPLAIN QUERY PLAN SELECT state, min(at), max(at) FROM job GROUP BY state;
~ COMPOUND QUERY
~ LEFT-MOST SUBQUERY
~ SCAN job USING COVERING INDEX by_state_at SKIPPING DUPLICATES
~ UNION ALL
~ SCAN job USING COVERING INDEX by_state_at SKIPPING DUPLICATES
~ USE HASH TABLE FOR GROUP BY
SELECT state, min(at), max(at) FROM job GROUP BY state;
> 'done'|0|983
> 'new'|983|1000
EXPLAIN QUERY PLAN SELECT min(at), max(at) FROM job;
~ COMPOUND QUERY
~ LEFT-MOST SUBQUERY
~ COMPOUND QUERY
~ LEFT-MOST SUBQUERY
~ SEARCH job USING COVERING INDEX by_at (at>?)
~ UNION ALL
~ SEARCH job USING COVERING INDEX by_at (at=?)
~ UNION ALL
~ SCAN job USING COVERING INDEX by_at
SELECT min(at), max(at) FROM job;
> 0|1000
CREATE TABLE reading(kind TEXT, level INT, UNIQUE (kind, level));
INSERT INTO reading SELECT nullif(state, 'new'), id FROM job;
ANALYZE;
EXPLAIN QUERY PLAN SELECT kind, level FROM reading WHERE level IN (7, 2999);
~ SEARCH reading USING COVERING INDEX sqlite_autoindex_reading_1 (ANY(kind) AND level=?)
SELECT kind, level FROM reading WHERE level IN (7, 2999);
> NULL|2999
> 'done'|7

# Conditions go beneath whatever they keep or drop whole.
EXPLAIN QUERY PLAN SELECT * FROM (SELECT id FROM job UNION SELECT id FROM person) WHERE id = (SELECT owner FROM job WHERE id = 1);
~ COMPOUND QUERY
~ LEFT-MOST SUBQUERY
~ SEARCH job USING INTEGER PRIMARY KEY (rowid=?)
~ SCALAR SUBQUERY
~ SEARCH job USING INTEGER PRIMARY KEY (rowid=?)
~ UNION
~ SEARCH person USING INTEGER PRIMARY KEY (rowid=?)
~ SCALAR SUBQUERY
~ SEARCH job USING INTEGER PRIMARY KEY (rowid=?)
SELECT * FROM (SELECT id FROM job UNION SELECT id FROM person) WHERE id = (SELECT owner FROM job WHERE id = 1);
> 8
EXPLAIN QUERY PLAN SELECT id FROM (SELECT *, row_number() OVER (PARTITION BY owner ORDER BY id DESC) AS n FROM job) WHERE owner = 8 AND n = 1;
~ SEARCH job USING COVERING INDEX by_owner (owner=?)
~ STREAM WINDOW
SELECT id FROM (SELECT *, row_number() OVER (PARTITION BY owner ORDER BY id DESC) AS n FROM job) WHERE owner = 8 AND n = 1;
> 2701
SELECT * FROM (SELECT DISTINCT column1 COLLATE NOCASE AS v FROM (VALUES ('a'), ('A'))) WHERE v = 'A' COLLATE BINARY;
SELECT * FROM (SELECT DISTINCT column1 AS v FROM (VALUES (1), (1.0))) WHERE typeof(v) = 'real';

# A left join of which nothing is read goes, unless it could repeat a row.
EXPLAIN QUERY PLAN SELECT max(at) FROM job LEFT JOIN person ON person.id = owner LEFT JOIN person p ON p.name = note;
~ SCAN job USING COVERING INDEX by_at
SELECT max(at) FROM job LEFT JOIN person ON person.id = owner LEFT JOIN person p ON p.name = note;
> 1000
SELECT count(*) FROM person LEFT JOIN job ON owner = person.id;
> 3001

# LIKE finds each spelling of its prefix in an index that tells them apart.
EXPLAIN QUERY PLAN SELECT name FROM person WHERE name LIKE 'ax10%' ORDER BY name;
~ SEARCH person USING COVERING INDEX by_name (name>? AND name<?)
SELECT name FROM person WHERE name LIKE 'ax10%' ORDER BY name;
> 'AX101'
> 'AX109'
> 'Ax105'
> 'aX100'
> 'aX108'
> 'ax104'

# What only the values can tell is chosen when they are known.
CREATE TABLE request(owner INT, state TEXT);
INSERT INTO request VALUES (8, 'new'), (NULL, 'done');
EXPLAIN QUERY PLAN SELECT (SELECT count(note) FROM job WHERE r.owner IS NULL OR job.owner = r.owner) FROM request r;
~ SCAN r
~ CORRELATED SCALAR SUBQUERY
~ SEARCH job USING INDEX by_owner (owner=?)
~ OR FOR OTHER VALUES
~ SCAN job
SELECT (SELECT count(note) FROM job WHERE r.owner IS NULL OR job.owner = r.owner) FROM request r;
> 10
> 3000
CREATE TABLE task(state TEXT, due INT);
CREATE INDEX open_by_due ON task(due) WHERE state = 'new';
INSERT INTO task SELECT state, id FROM job;
EXPLAIN QUERY PLAN SELECT (SELECT due FROM task WHERE task.state = 'new' AND due > r.rowid ORDER BY due LIMIT 1) FROM request r;
~ SCAN r
~ CORRELATED SCALAR SUBQUERY
~ SEARCH task USING COVERING INDEX open_by_due (due>?)
SELECT (SELECT due FROM task WHERE task.state = 'new' AND due > r.rowid ORDER BY due LIMIT 1) FROM request r;
> 2951
> 2951

# Constants carry over from column to column, and a column that cannot be NULL is not searched for one.
EXPLAIN QUERY PLAN SELECT id FROM job WHERE note = 'n2' AND owner = 15 AND id = owner - 13;
~ SEARCH job USING INTEGER PRIMARY KEY (rowid=?)
SELECT id FROM job WHERE note = 'n2' AND owner = 15 AND id = owner - 13;
> 2
EXPLAIN QUERY PLAN SELECT id FROM job WHERE state IS NULL;
~ SCAN 0 CONSTANT ROWS
SELECT id FROM job WHERE state IS NULL;

# The inner part of a row comparison holds only where the first terms tie, so a column scan may not test it alone.
SELECT count(*), sum(id) FROM job WHERE (state, at, id) > ('done', 990, 2972);
> 50|148775
SELECT count(*), sum(owner) FROM job WHERE (state, at, id) > ('a', 990, 2972);
> 3000|451500

# A path that is tried on trial shows no condition a row that the index would have kept from it.
CREATE TABLE doc(id INTEGER PRIMARY KEY, a INT, c INT, x INT, body TEXT);
INSERT INTO doc SELECT id, id % 5, -id, iif(id = 7, -9223372036854775808, id % 3), iif(id % 5 = 4, '{"n":1}', '{') FROM job;
CREATE INDEX by_a ON doc(a);
CREATE INDEX by_c ON doc(c);
CREATE INDEX by_size ON doc(abs(x)) WHERE x > -5;
SELECT id FROM doc WHERE body ->> 'n' = 1 AND a = 4 ORDER BY c LIMIT 2;
> 2999
> 2994
SELECT sum(a) FROM doc WHERE x > -5 AND abs(x) = 1;
> 1998

# A bare column comes from the first of the rows that tie for the greatest value.
SELECT state, max(at), id FROM job WHERE at < 1000 GROUP BY state;
> 'done'|983|2949
> 'new'|999|2997

# A loose scan would have to search its groups for the rows that a partial index has by themselves.
CREATE INDEX by_parity ON task(due % 2);
EXPLAIN QUERY PLAN SELECT DISTINCT due % 2 FROM task WHERE state = 'new';
~ SCAN task USING COVERING INDEX open_by_due
~ USE HASH TABLE FOR DISTINCT

# While every job is new the table's own order would do, but it would pass more and more done ones.
CREATE TABLE queue(id INTEGER PRIMARY KEY, state TEXT);
CREATE INDEX queue_by_state ON queue(state);
INSERT INTO queue SELECT id, 'new' FROM job;
EXPLAIN QUERY PLAN SELECT min(id) FROM queue WHERE state = 'new';
~ SEARCH queue USING COVERING INDEX queue_by_state (state=? AND rowid>?)
EXPLAIN QUERY PLAN SELECT id FROM queue WHERE state = 'new' AND id > 7 ORDER BY id LIMIT 10;
~ SEARCH queue USING COVERING INDEX queue_by_state (state=? AND rowid>?)

# Seeks of one row each cannot be merged by a key that is computed only above them.
CREATE TABLE coded(id INTEGER PRIMARY KEY, code UNIQUE, name TEXT, other DEFAULT 2);
INSERT INTO coded(id, code, name) VALUES (0, -1, '2'), (-1, 2, '4'), (-2, -9, '2');
CREATE INDEX coded_by_code ON coded(code DESC, id, name);
SELECT id FROM (SELECT id, code, name, (SELECT other COLLATE NOCASE FROM coded ORDER BY code, id) AS first FROM coded)
WHERE code IN (2, -1) ORDER BY CASE id || id WHEN id THEN first ELSE name END NULLS LAST, id LIMIT 6;
> 0
> -1
