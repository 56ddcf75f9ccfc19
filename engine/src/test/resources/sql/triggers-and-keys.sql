PRAGMA foreign_keys = ON;
CREATE TABLE parent(id INTEGER PRIMARY KEY, name);
CREATE TABLE child(p REFERENCES parent ON DELETE CASCADE ON UPDATE SET NULL);
CREATE TABLE late(p REFERENCES parent DEFERRABLE INITIALLY DEFERRED);
INSERT INTO parent VALUES (1, 'a'), (2, 'b');
INSERT INTO child VALUES (1), (2);
INSERT INTO child VALUES (3);
! CONSTRAINT_FOREIGN_KEY: FOREIGN KEY constraint failed
DELETE FROM parent WHERE id = 1;
UPDATE parent SET id = 5;
SELECT * FROM child;
> NULL
BEGIN;
INSERT INTO late VALUES (9);
PRAGMA foreign_key_check;
> 'late'|1|'parent'|0
COMMIT;
! CONSTRAINT_FOREIGN_KEY: FOREIGN KEY constraint failed
INSERT INTO parent VALUES (9, 'c');
COMMIT;
DROP TABLE parent;
! CONSTRAINT_FOREIGN_KEY: FOREIGN KEY constraint failed

# A key that refers to no key is an error only where it is needed.
CREATE TABLE loose(a);
CREATE TABLE bad(a REFERENCES loose(a));
INSERT INTO loose VALUES (1);
INSERT INTO bad VALUES (1);
! INVALID_STATEMENT: foreign key mismatch - "bad" referencing "loose"

# Triggers.
CREATE TABLE log(what);
CREATE TRIGGER guard BEFORE INSERT ON parent BEGIN SELECT RAISE(ABORT, 'no name') WHERE new.name IS NULL; SELECT RAISE(IGNORE) WHERE new.name = ''; END;
CREATE TRIGGER note AFTER UPDATE OF name ON parent WHEN old.name <> new.name BEGIN INSERT INTO log VALUES (old.name || new.name); END;
CREATE VIEW names AS SELECT name FROM parent;
INSERT INTO names VALUES ('d');
! INVALID_STATEMENT: cannot modify names because it is a view
CREATE TRIGGER through INSTEAD OF INSERT ON names BEGIN INSERT INTO parent(name) VALUES (new.name); END;
INSERT INTO names VALUES ('d'), ('');
INSERT INTO names VALUES (NULL);
! CONSTRAINT_TRIGGER: no name
UPDATE parent SET name = 'd';
SELECT * FROM log;
> 'bd'
> 'cd'
CREATE TRIGGER total AFTER INSERT ON loose BEGIN INSERT INTO log SELECT sum(new.a) FROM parent; END;
INSERT INTO loose VALUES (10);
! INVALID_STATEMENT: foreign key mismatch - "bad" referencing "loose"
SELECT max(what + 0) FROM log;
> 0
