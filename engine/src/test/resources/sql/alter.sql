# A rename reaches every definition that means the table or column, and nothing that only looks like it.
PRAGMA foreign_keys = ON;
CREATE TABLE t(id INTEGER PRIMARY KEY AUTOINCREMENT, a TEXT UNIQUE CHECK (t.a <> "none"), b, g AS (a || b), up REFERENCES t(a));
CREATE TABLE other(a, b, FOREIGN KEY (a) REFERENCES t(a));
CREATE INDEX partial ON t(lower(a), 'b') WHERE t.a > b;
CREATE VIEW v AS WITH unused AS (SELECT a FROM t) SELECT t.*, x.a AS xa FROM t, other AS x WHERE t.a IN (SELECT a FROM other);
CREATE VIEW aliased AS SELECT t.a AS k, sum(b) OVER w FROM t AS t WINDOW w AS (ORDER BY a);
CREATE TRIGGER log AFTER UPDATE OF a ON t WHEN new.a <> old.a BEGIN INSERT INTO other(a) SELECT a FROM t; INSERT INTO t(a) VALUES (1) ON CONFLICT (a) DO UPDATE SET a = excluded.a; END;
CREATE TEMP TRIGGER mirror AFTER DELETE ON other BEGIN DELETE FROM t WHERE t.a = old.a; END;
INSERT INTO t(a, b) VALUES ('x', 1), ('y', 2);
ALTER TABLE t RENAME a TO name;
ALTER TABLE t RENAME COLUMN b TO [the b];
ALTER TABLE t RENAME TO u;
SELECT name, tbl_name, sql FROM sqlite_schema WHERE type <> 'trigger';
> 'u'|'u'|'CREATE TABLE "u"(id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT UNIQUE CHECK ("u".name <> ''none''), "the b", g AS (name || "the b"), up REFERENCES "u"(name))'
> 'sqlite_autoindex_u_1'|'u'|NULL
> 'sqlite_sequence'|'sqlite_sequence'|'CREATE TABLE sqlite_sequence(name,seq)'
> 'other'|'other'|'CREATE TABLE other(a, b, FOREIGN KEY (a) REFERENCES "u"(name))'
> 'partial'|'u'|'CREATE INDEX partial ON "u"(lower(name), "the b") WHERE "u".name > "the b"'
> 'v'|'v'|'CREATE VIEW v AS WITH unused AS (SELECT name FROM "u") SELECT "u".*, x.a AS xa FROM "u", other AS x WHERE "u".name IN (SELECT a FROM other)'
> 'aliased'|'aliased'|'CREATE VIEW aliased AS SELECT t.name AS k, sum("the b") OVER w FROM "u" AS t WINDOW w AS (ORDER BY name)'
SELECT sql FROM sqlite_schema WHERE type = 'trigger';
> 'CREATE TRIGGER log AFTER UPDATE OF name ON "u" WHEN new.name <> old.name BEGIN INSERT INTO other(a) SELECT name FROM "u"; INSERT INTO "u"(name) VALUES (1) ON CONFLICT (name) DO UPDATE SET name = excluded.name; END'
SELECT name, tbl_name, sql FROM sqlite_temp_schema;
> 'mirror'|'other'|'CREATE TRIGGER mirror AFTER DELETE ON other BEGIN DELETE FROM "u" WHERE "u".name = old.a; END'
SELECT * FROM sqlite_sequence;
> 'u'|2
SELECT * FROM u WHERE name = 'y';
> 2|'y'|2|'y2'|NULL
ALTER TABLE u RENAME TO other;
! INVALID_STATEMENT: there is already another table or index with this name: other
ALTER TABLE u RENAME name TO id;
! INVALID_STATEMENT: duplicate column name: id
ALTER TABLE u RENAME missing TO z;
! NO_SUCH_COLUMN: no such column: "missing"
ALTER TABLE v RENAME TO w;
! INVALID_STATEMENT: view v may not be altered
ALTER TABLE sqlite_sequence RENAME TO s;
! INVALID_STATEMENT: table sqlite_sequence may not be altered

# A change that would break a dependant is refused whole.
CREATE VIEW outer_view AS SELECT name FROM v;
ALTER TABLE u RENAME name TO label;
! INVALID_STATEMENT: error in view outer_view after rename: no such column: name
ALTER TABLE u DROP COLUMN "the b";
! INVALID_STATEMENT: error in index partial after drop column: no such column: "the b"
ALTER TABLE u DROP COLUMN id;
! INVALID_STATEMENT: cannot drop PRIMARY KEY column: "id"
SELECT name FROM u;
> 'x'
> 'y'
DROP VIEW outer_view;

# A legacy rename leaves views as they are.
CREATE TABLE old(a);
CREATE VIEW of_old AS SELECT a FROM old;
PRAGMA legacy_alter_table = ON;
ALTER TABLE old RENAME TO newer;
SELECT sql FROM sqlite_schema WHERE name = 'of_old';
> 'CREATE VIEW of_old AS SELECT a FROM old'
PRAGMA legacy_alter_table = OFF;
ALTER TABLE newer RENAME TO newest;
! INVALID_STATEMENT: error in view of_old: no such table: main.old
DROP VIEW of_old;

# Adding and dropping columns.
CREATE TABLE c(a, b, k PRIMARY KEY, CHECK (k > 0)) WITHOUT ROWID;
INSERT INTO c VALUES (1, 2, 3), (4, 5, 6);
ALTER TABLE c ADD d REAL DEFAULT '7';
ALTER TABLE c ADD e AS (d * 2);
CREATE INDEX c_d ON c(d);
ALTER TABLE c ADD f NOT NULL;
! INVALID_STATEMENT: Cannot add a NOT NULL column with default value NULL
ALTER TABLE c ADD f UNIQUE;
! INVALID_STATEMENT: Cannot add a UNIQUE column
ALTER TABLE c ADD f DEFAULT (random());
! INVALID_STATEMENT: Cannot add a column with non-constant default
ALTER TABLE c ADD f DEFAULT 0 CHECK (f > 0);
! INVALID_STATEMENT: CHECK constraint failed
ALTER TABLE c ADD f AS (a) STORED;
! INVALID_STATEMENT: cannot add a STORED column
ALTER TABLE c ADD f DEFAULT 1 REFERENCES u;
! INVALID_STATEMENT: Cannot add a REFERENCES column with non-NULL default value
ALTER TABLE c ADD A;
! INVALID_STATEMENT: duplicate column name: A
BEGIN;
ALTER TABLE c DROP a;
SELECT * FROM c WHERE d = 7;
> 2|3|7.0|14.0
> 5|6|7.0|14.0
ROLLBACK;
ALTER TABLE c DROP b;
ALTER TABLE c DROP e;
SELECT * FROM c;
> 1|3|7.0
> 4|6|7.0
SELECT sql FROM sqlite_schema WHERE name = 'c';
> 'CREATE TABLE c(a, k PRIMARY KEY, d REAL DEFAULT ''7'', CHECK (k > 0)) WITHOUT ROWID'

# Adding and dropping constraints.
CREATE TABLE k(a CONSTRAINT filled NOT NULL DEFAULT 1, b, CONSTRAINT one UNIQUE (a), CONSTRAINT small CHECK (a < 9));
INSERT INTO k VALUES (1, NULL);
ALTER TABLE k ALTER b SET NOT NULL;
! CONSTRAINT_NOT_NULL: NOT NULL constraint failed: k.b
ALTER TABLE k ADD CONSTRAINT big CHECK (a > 5);
! CONSTRAINT_CHECK: CHECK constraint failed: big
ALTER TABLE k ADD CONSTRAINT small CHECK (a > 0);
! INVALID_STATEMENT: constraint small already exists
ALTER TABLE k ADD CONSTRAINT positive CHECK (a > 0);
ALTER TABLE k ADD CHECK (b > 0);
ALTER TABLE k DROP CONSTRAINT small;
ALTER TABLE k DROP CONSTRAINT small;
! INVALID_STATEMENT: no such constraint: small
ALTER TABLE k ALTER a DROP NOT NULL;
UPDATE k SET b = 1;
ALTER TABLE k ALTER COLUMN b SET NOT NULL ON CONFLICT IGNORE;
SELECT sql FROM sqlite_schema WHERE name = 'k';
> 'CREATE TABLE k(a DEFAULT 1, b NOT NULL ON CONFLICT IGNORE, CONSTRAINT one UNIQUE (a), CONSTRAINT positive CHECK (a > 0), CHECK (b > 0))'
INSERT INTO k VALUES (0, 1);
! CONSTRAINT_CHECK: CHECK constraint failed: positive
ALTER TABLE k ADD c CONSTRAINT usual DEFAULT 3;
ALTER TABLE k DROP CONSTRAINT usual;
SELECT c FROM k;
> 3
