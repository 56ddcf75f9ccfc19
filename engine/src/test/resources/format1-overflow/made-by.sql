-- The file beside this script is what it left in format 1, run by the shell of release 0.1.0. Neither may change.
CREATE TABLE documents(id INTEGER PRIMARY KEY, title TEXT, body, revision INT);
CREATE INDEX documents_by_revision ON documents(revision);
CREATE VIEW numbers AS SELECT value, value * value * 7919 % 1000003 AS scattered FROM generate_series(1, 4000);

-- Deflated records, each still a chain of several pages, around a short one.
INSERT INTO documents SELECT 1, 'deflated text', group_concat(scattered, 'é☃'), 10 FROM numbers;
INSERT INTO documents VALUES (2, 'short', 'short', 20);
INSERT INTO documents SELECT 3, 'deflated blob', CAST(group_concat(scattered, printf('%.20c', '-')) AS BLOB), 30 FROM numbers;

-- Plain records.
PRAGMA compression = off;
INSERT INTO documents SELECT 4, 'plain text', group_concat(value, '😀'), 40 FROM numbers;
INSERT INTO documents SELECT 5, 'plain blob', unhex(group_concat(printf('%08x', scattered), '')), 50 FROM numbers;

-- A record that overflows although none of its values is large.
INSERT INTO documents VALUES (6, printf('%.1900c', 't'), printf('%.1900c', 'b'), 60);
