-- Run on the JVM and in the browser, which must end with the same database. It leans on what the port replaces.
CREATE TABLE facts(id INTEGER PRIMARY KEY, k INT, r REAL, label TEXT, big INT);
INSERT INTO facts
SELECT value, value * 7919 % 1000, (value % 977 - 400) / 8.0, char(65 + value % 26, 233 + value % 7, 128512 + value % 3),
  (value - 35000) * 131313131313131
FROM generate_series(1, 70000);
CREATE INDEX by_label ON facts(label DESC, r);
CREATE INDEX by_big ON facts USING HASH (big);
CREATE INDEX stored ON facts USING COLUMNAR (k, r, label);
DELETE FROM facts WHERE id % 11 = 0;
UPDATE facts SET r = -r, label = NULL WHERE id % 101 = 0;

CREATE TABLE documents(id INTEGER PRIMARY KEY, body);
INSERT INTO documents SELECT k, group_concat(label || id, ' ') FROM facts WHERE k < 20 GROUP BY k;
INSERT INTO documents SELECT 100, group_concat(label || id) FROM facts WHERE id < 9000;
INSERT INTO documents VALUES (101, zeroblob(100000));
-- A seventh of this repeats, so it is on the edge of being worth compressing.
INSERT INTO documents SELECT 102, unhex(group_concat(printf('%08x', iif(value % 700 < 100, 0, value * value * 2654435761 % 4294967291)), ''))
FROM generate_series(1, 5000);

CREATE TABLE answers(topic, a, b, c);
INSERT INTO answers SELECT 'groups', label, sum(r), sum(k) FROM facts GROUP BY label;
INSERT INTO answers SELECT 'join', count(*), sum(x.r * y.r), max(y.label) FROM facts x JOIN facts y ON y.id = x.k;
INSERT INTO answers SELECT 'hash', id, big, NULL FROM facts WHERE big IN (0, 131313131313131, -262626262626262);
INSERT INTO answers SELECT 'window', id, avg(r) OVER w, rank() OVER w FROM facts WHERE k = 7 WINDOW w AS (ORDER BY r, id ROWS 3 PRECEDING);
PRAGMA work_memory = '256K';
INSERT INTO answers SELECT 'spilled', id, big, label FROM facts ORDER BY k, r DESC, id LIMIT 20 OFFSET 40000;
PRAGMA work_memory = '64M';

INSERT INTO answers SELECT 'reals', x, CAST(x AS TEXT), printf('%.17e', x)
FROM (SELECT CAST('1.7976931348623157e' || value AS REAL) AS x FROM generate_series(-324, 309, 3));
INSERT INTO answers VALUES
  ('remainders', mod(1.5, 0), mod(1e300, 7), mod(-5.5, 2)),
  ('signed zero', pow(-0.0, -1), pow(0.0, -1), atan2(-0.0, -1) < 0),
  ('small angles', sinh(1e-20), tanh(1e-20), atanh(1e-20)),
  ('large angles', tanh(1000), cosh(710) < 9e999, log10(1000)),
  ('casts', CAST(1e300 AS INTEGER), CAST(-1e300 AS INTEGER), 9223372036854775807 * 3),
  ('division', 1 / 0, -9223372036854775808 / -1, -9223372036854775808 % -1),
  ('malformed text', hex(upper(x'c080')), hex(upper(x'f4908080')), hex(upper(x'eda080'))),
  ('trim', trim('a', '😀'), rtrim('x😀', '😀é'), 'abab' REGEXP '^(a|b)+$'),
  ('zones', datetime('2024-01-15 12:00', 'localtime'), datetime('2024-07-15 12:00', 'localtime'), datetime('2024-07-15 12:00', 'utc'));
DELETE FROM facts WHERE id BETWEEN 3000 AND 67000;
