# Tables and indexes take their statistics with them.
CREATE TABLE seat(hall, number, code UNIQUE, PRIMARY KEY (hall, number));
CREATE INDEX by_number ON seat(number);
INSERT INTO seat VALUES ('east', 4, 'e4');
ANALYZE;
DROP INDEX by_number;
SELECT idx FROM sqlite_stat1 ORDER BY 1;
> 'sqlite_autoindex_seat_1'
> 'sqlite_autoindex_seat_2'
DROP TABLE Seat;
SELECT count(*) FROM sqlite_stat1;
> 0

# Those under a table's former name stay, even when an index of that name goes.
CREATE TABLE old(a UNIQUE);
INSERT INTO old VALUES (1);
ANALYZE;
ALTER TABLE old RENAME TO new;
CREATE INDEX old ON new(a);
DROP INDEX old;
DROP TABLE new;
SELECT tbl FROM sqlite_stat1;
> 'old'

# A foreign key is dropped by its name, with all its clauses.
PRAGMA foreign_keys = on;
CREATE TABLE c(p CONSTRAINT one REFERENCES parent(id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED NOT NULL, q CONSTRAINT nothing_to_drop NULL, CONSTRAINT two FOREIGN KEY (q) REFERENCES parent(id), CONSTRAINT three UNIQUE (q));
ALTER TABLE c DROP CONSTRAINT one;
SELECT "from" FROM pragma_foreign_key_list('c');
> 'q'
ALTER TABLE c DROP CONSTRAINT two;
ALTER TABLE c DROP CONSTRAINT nothing_to_drop;
! INVALID_STATEMENT: may not be dropped
SELECT sql FROM sqlite_schema WHERE name = 'c';
> 'CREATE TABLE c(p NOT NULL, q CONSTRAINT nothing_to_drop NULL, CONSTRAINT three UNIQUE (q))'
INSERT INTO c VALUES (7, 7);

# The orphans that a dropped parent leaves are forgiven as their own tables go, and only then.
CREATE TABLE shelf(id INTEGER PRIMARY KEY);
CREATE TABLE book(shelf REFERENCES shelf DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE map(shelf REFERENCES shelf DEFERRABLE INITIALLY DEFERRED);
INSERT INTO shelf VALUES (1);
INSERT INTO book VALUES (1), (NULL);
INSERT INTO map VALUES (1);
BEGIN;
DROP TABLE shelf;
DROP TABLE book;
COMMIT;
! CONSTRAINT_FOREIGN_KEY: FOREIGN KEY constraint failed
DROP TABLE map;
COMMIT;
