CREATE TABLE w(id INTEGER PRIMARY KEY, word TEXT, kind INT, loose);
INSERT INTO w(word, kind) VALUES ('abc', 1), ('ABd', 1), ('ab', 2), ('ac', 1), ('a%b', 1), (x'416278', 1), (x'7a', 1),
  (123, 1), (NULL, 1), ('a@', 1), ('aZ', 2), ('a[', 2), ('é1', 1), ('É2', 1), ('ab' || char(0) || 'z', 1), ('', 1);
UPDATE w SET loose = id * 10;
CREATE INDEX folded ON w(word COLLATE NOCASE);
CREATE INDEX by_loose ON w(loose COLLATE NOCASE);

# LIKE takes a NOCASE index. It also matches blobs, which sort after all text.
EXPLAIN QUERY PLAN SELECT id FROM w WHERE word LIKE 'ab%';
~ SEARCH w USING INDEX folded (word>? AND word<?)
SELECT group_concat(id) FROM (SELECT id FROM w WHERE word LIKE 'aB%' ORDER BY word COLLATE NOCASE);
> '3,15,1,2,6'
SELECT id FROM w WHERE word LIKE 'aB_' ORDER BY word COLLATE NOCASE DESC;
> 6
> 2
> 1
SELECT id FROM w WHERE word LIKE 'z%' ORDER BY word COLLATE NOCASE DESC;
> 7
SELECT id FROM w WHERE word LIKE 'a@%' OR word LIKE 'Az%' OR word LIKE 'é%' OR word LIKE '12%' ORDER BY id;
> 8
> 10
> 11
> 13
SELECT id FROM w WHERE word LIKE 'a\%%' ESCAPE '\';
> 5
SELECT id FROM w WHERE word LIKE '';
> 16
SELECT id FROM w WHERE word LIKE 'ab%' AND word > 'abc' COLLATE NOCASE ORDER BY id;
> 2
> 6

# A pattern may be known only when the statement runs.
EXPLAIN QUERY PLAN SELECT id FROM w WHERE word LIKE sqlite_version() || '%';
~ SEARCH w USING INDEX folded (word>? AND word<?)
WITH p(pattern) AS (VALUES ('AB%'), ('%c'), (NULL), (123))
SELECT (SELECT count(*) FROM w WHERE word LIKE pattern) FROM p;
> 5
> 2
> 0
> 1

# No range serves these.
EXPLAIN QUERY PLAN SELECT id FROM w WHERE word LIKE '%b';
~ SCAN w
EXPLAIN QUERY PLAN SELECT id FROM w WHERE word NOT LIKE 'a%';
~ SCAN w
EXPLAIN QUERY PLAN SELECT id FROM w WHERE word GLOB 'a*';
~ SCAN w
SELECT id FROM w WHERE loose LIKE '2%';
> 2

# GLOB, and LIKE once it minds case, take a BINARY index.
CREATE INDEX exact ON w(kind, word DESC);
EXPLAIN QUERY PLAN SELECT id FROM w WHERE kind = 1 AND word GLOB 'A*';
~ SEARCH w USING COVERING INDEX exact (kind=? AND word>? AND word<?)
SELECT id FROM w WHERE kind = 1 AND word GLOB 'A*' ORDER BY word;
> 2
> 6
SELECT id FROM w WHERE kind IN (1, 2) AND word GLOB 'a[b-c]' ORDER BY kind, word DESC;
> 4
> 15
> 3
SELECT id FROM w WHERE kind = 1 AND word LIKE 'AB%' ORDER BY id LIMIT 1;
> 1
PRAGMA case_sensitive_like = ON;
SELECT id FROM w WHERE kind = 1 AND word LIKE 'AB%' ORDER BY id LIMIT 1;
> 2
EXPLAIN QUERY PLAN SELECT id FROM w WHERE kind = 1 AND word LIKE 'AB%';
~ SEARCH w USING COVERING INDEX exact (kind=? AND word>? AND word<?)

# Two indexes are intersected when neither is selective alone.
CREATE TABLE p(id INTEGER PRIMARY KEY, status INT, age INT, team INT);
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT 9000)
INSERT INTO p SELECT i, i % 7, i % 100, i % 900 FROM n;
CREATE INDEX by_status ON p USING HASH (status);
CREATE INDEX by_age ON p(age);
CREATE INDEX by_team ON p(team);
EXPLAIN QUERY PLAN SELECT * FROM p WHERE status = 3 AND age > 97;
~ MULTI-INDEX AND
~ SEARCH p USING HASH INDEX by_status (status=?)
~ SEARCH p USING INDEX by_age (age>?)
EXPLAIN QUERY PLAN SELECT * FROM p WHERE team = 3 AND age > 97;
~ SEARCH p USING INDEX by_team (team=?)
~ OR IF SHORTER
~ SEARCH p USING INDEX by_age (age>?)

# These rowids agree in their low bits, and each row meets one condition.
INSERT INTO p VALUES (1 << 40, 3, 0, 0), (1 << 41, 0, 99, 0);
SELECT count(*), sum(id) FROM p WHERE status = 3 AND age > 97;
> 26|119561

# A key that is inferred for the other side of a join narrows the join once, so the one row still comes first.
CREATE TABLE team(id INTEGER PRIMARY KEY, city TEXT);
INSERT INTO team SELECT DISTINCT team, 'city ' || team FROM p;
EXPLAIN QUERY PLAN SELECT city, age FROM team JOIN p ON p.team = team.id WHERE team.id = 7 ORDER BY status + age LIMIT 5;
~ SEARCH team USING INTEGER PRIMARY KEY (rowid=?)
~ SEARCH p USING INDEX by_team (team=?)
~ USE TEMP B-TREE FOR ORDER BY
