CREATE TABLE t(a INT, b TEXT DEFAULT 'x', twice AS (a * 2), kept AS (a + 1) STORED, PRIMARY KEY (b DESC, a)) WITHOUT ROWID;
CREATE UNIQUE INDEX odd ON t(a % 10) WHERE a > 0;
INSERT INTO t VALUES (1, 'p'), (-9, 'q'), (-19, 'q');
INSERT INTO t VALUES (11, 'r');
! CONSTRAINT_UNIQUE: UNIQUE constraint failed: index 'odd'
SELECT * FROM t ORDER BY a;
> -19|'q'|-38|-18
> -9|'q'|-18|-8
> 1|'p'|2|2
SELECT rowid FROM t;
! NO_SUCH_COLUMN: no such column: rowid
CREATE TABLE t(a);
! INVALID_STATEMENT: table t already exists
CREATE TABLE exact(n INTEGER, v ANY) STRICT;
INSERT INTO exact VALUES ('1', '1') RETURNING *;
> 1|'1'
INSERT INTO exact VALUES ('one', 1);
! CONSTRAINT_TYPE: cannot store TEXT value in INTEGER column exact.n
CREATE TABLE copy AS SELECT a, b, a + 1 AS c FROM t;
SELECT sql FROM sqlite_schema WHERE name = 'copy';
> 'CREATE TABLE copy(a INT,b TEXT,c)'
CREATE VIEW v AS SELECT a, CAST(b AS DECIMAL) AS d, c, 1 AS one FROM copy;
CREATE VIRTUAL TABLE f USING zipfile(a);
! UNSUPPORTED: no such module: zipfile

# PRAGMAs.
PRAGMA table_xinfo(t);
> 0|'a'|'INT'|1|NULL|2|0
> 1|'b'|'TEXT'|1|'''x'''|1|0
> 2|'twice'|''|0|NULL|0|2
> 3|'kept'|''|0|NULL|0|3
SELECT name, type FROM pragma_table_info('v');
> 'a'|'INT'
> 'd'|'NUM'
> 'c'|'BLOB'
> 'one'|''
PRAGMA index_list(t);
> 0|'odd'|1|'c'|1
> 1|'sqlite_autoindex_t_1'|1|'pk'|0
PRAGMA index_info(odd);
> 0|-2|NULL
SELECT name, type, ncol, wr, strict FROM pragma_table_list WHERE name IN ('t', 'v', 'exact') ORDER BY 1;
> 'exact'|'table'|2|0|1
> 't'|'table'|4|1|0
> 'v'|'view'|4|0|0
PRAGMA user_version = 7;
PRAGMA user_version;
> 7
PRAGMA temp_store = MEMORY;
PRAGMA no_such_pragma;

# ANALYZE and REINDEX.
ANALYZE;
SELECT * FROM sqlite_stat1 ORDER BY 1, 2;
> 'copy'|NULL|'3'
> 'exact'|NULL|'1'
> 't'|'odd'|'1 1'
> 't'|'t'|'3 2 1'
DROP INDEX odd;
DROP TABLE exact;
ANALYZE copy;
SELECT * FROM sqlite_stat1 ORDER BY 1, 2;
> 'copy'|NULL|'3'
> 't'|'t'|'3 2 1'
REINDEX;

# Temporary and attached databases.
CREATE TEMP TABLE copy(z);
SELECT (SELECT count(*) FROM copy), (SELECT count(*) FROM main.copy);
> 0|3
ATTACH ':memory:' AS aux;
CREATE TABLE aux.far AS SELECT 1 AS a;
SELECT b FROM t JOIN far USING (a);
> 'p'
CREATE VIEW across AS SELECT * FROM aux.far;
! INVALID_STATEMENT: view across cannot reference objects in database aux
CREATE TRIGGER across AFTER INSERT ON t BEGIN SELECT 1 IN aux.far; END;
! INVALID_STATEMENT: trigger across cannot reference objects in database aux
CREATE TEMP VIEW across AS SELECT * FROM aux.far;
SELECT name FROM pragma_database_list;
> 'main'
> 'temp'
> 'aux'
DETACH aux;
SELECT * FROM across;
! NO_SUCH_TABLE: no such table: aux.far
SELECT name FROM pragma_pragma_list WHERE name GLOB 'foreign_key*' OR name GLOB 'data*';
> 'data_version'
> 'database_list'
> 'foreign_key_check'
> 'foreign_key_list'
> 'foreign_keys'
PRAGMA data_version;
> 1

# ANALYZE says nothing of an empty table, except that its partial indexes are empty.
CREATE TABLE vacant(a UNIQUE, b);
CREATE INDEX vacant_part ON vacant(a, b) WHERE b > 0;
ANALYZE vacant;
SELECT idx, stat FROM sqlite_stat1 WHERE tbl = 'vacant';
> 'vacant_part'|'0 0 0'
