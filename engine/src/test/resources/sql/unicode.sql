# Letters decide first, then accents, then case.
CREATE TABLE w(word TEXT COLLATE UNICODE UNIQUE, n INT);
INSERT INTO w(word) VALUES ('Zoë'), ('zebra'), ('côté'), ('Côte'), ('côte'), ('coté'), ('cote'), ('Ångström'), ('apple'), ('Straße'),
('Strasse'), ('Strauss'), ('Øre'), ('over'), ('Łódź'), ('10'), ('9'), ('_x'), ('ёж'), ('жук'), ('ежи'), ('йод'), ('ія'), ('Ωμέγα'), ('中'), ('😀'), ('');
SELECT group_concat(word, ' ') FROM (SELECT word FROM w NOT INDEXED WHERE word <> '' ORDER BY word);
> '_x 10 9 Ångström apple cote coté côte Côte côté Łódź Øre over Strasse Straße Strauss zebra Zoë Ωμέγα ёж ежи жук ія йод 中 😀'
EXPLAIN QUERY PLAN SELECT word FROM w WHERE word >= 'c' AND word < 'M' ORDER BY word DESC;
~ SEARCH w USING INDEX sqlite_autoindex_w_1 (word>? AND word<?)
SELECT group_concat(word, ' ') FROM (SELECT word FROM w WHERE word >= 'c' AND word < 'M' ORDER BY word DESC);
> 'Łódź côté Côte côte coté cote'

# Only identical texts are equal.
SELECT 'a' = 'A' COLLATE UNICODE, 'é' = char(101, 769) COLLATE UNICODE, 'a' = 'a' || char(1) COLLATE UNICODE, count(DISTINCT word) FROM w;
> 0|0|0|27
INSERT INTO w(word) VALUES ('Zoë');
! CONSTRAINT_UNIQUE: w.word

# unicode_case changes statements, and not what tables and indexes store.
CREATE TABLE p(name TEXT CHECK (name NOT LIKE 'ü%'), low AS (lower(name)), up AS (upper(name)) STORED);
CREATE INDEX by_lower ON p(lower(name));
CREATE INDEX by_name ON p(name COLLATE NOCASE);
CREATE INDEX by_bytes ON p(name);
CREATE INDEX some ON p(up) WHERE name LIKE 'é%';
INSERT INTO p VALUES ('Émile'), ('RENÉE'), ('ΟΔΟΣ');
SELECT lower('É'), upper('é'), 'É' LIKE 'é';
> 'É'|'é'|0
PRAGMA unicode_case = on;
SELECT lower('É'), upper('é'), 'É' LIKE 'é';
> 'é'|'É'|1
INSERT INTO p VALUES ('émile'), ('Renée'), ('Über');
SELECT upper('Straße'), lower('ΟΔΟΣ'), upper(NULL) IS NULL, 'É%' LIKE '_É%' ESCAPE 'É', char(8490) LIKE 'k';
> 'STRASSE'|'οδος'|1|1|0
SELECT count(*) FROM p WHERE lower(name) = 'émile';
> 2
SELECT count(*) FROM p WHERE name LIKE 'é%' AND up > '';
> 2
EXPLAIN QUERY PLAN SELECT up FROM p WHERE name LIKE 'rené%';
~ SEARCH p USING INDEX by_bytes (name>? AND name<?)
SELECT count(up) FROM p WHERE name LIKE 'rené%';
> 2
SELECT count(*) FROM p INDEXED BY by_name WHERE name LIKE 'rené%';
> 2
SELECT name FROM p WHERE name LIKE 'οδος';
> 'ΟΔΟΣ'
SELECT low, up FROM p WHERE name IN ('Über', 'Renée') ORDER BY name;
> 'renée'|'RENéE'
> 'Über'|'ÜBER'
ALTER TABLE p ADD extra CHECK (name NOT LIKE 'über');
PRAGMA case_sensitive_like = on;
SELECT name FROM p WHERE name LIKE 'é%';
> 'émile'
PRAGMA case_sensitive_like = off;
PRAGMA integrity_check;
> 'ok'
PRAGMA unicode_case = off;
DELETE FROM p WHERE name LIKE '%mile';
PRAGMA integrity_check;
> 'ok'
