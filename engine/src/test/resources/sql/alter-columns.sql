# A new type converts the rows, the indexes and the past.
CREATE TABLE item(id INTEGER PRIMARY KEY, code TEXT NOT NULL, price TEXT CHECK (price <> 0), twice AS (price * 2) STORED) WITH SYSTEM VERSIONING, WITH CHANGE FEED;
CREATE INDEX item_price ON item(price);
INSERT HISTORY INTO item VALUES ('2020-01-01', '2021-01-01', 1, 'a', 'free'), ('2021-01-01', '2022-01-01', 1, 'a', '9'), ('2022-01-01', NULL, 1, 'a', '10');
INSERT INTO item VALUES (2, 'b', '2.5');
ALTER TABLE item ALTER COLUMN price TYPE INT;
! TYPE_MISMATCH: 2.5
SELECT price FROM item ORDER BY price;
> '10'
> '2.5'
ALTER TABLE item ALTER price SET DATA TYPE DECIMAL(9, 2);
SELECT price FROM item ORDER BY price;
> 2.5
> 10
SELECT price, twice FROM item FOR SYSTEM_TIME ALL WHERE id = 1;
> 'free'|0
> 9|18
> 10|20
SELECT id FROM item FOR SYSTEM_TIME AS OF '2021-06-01' WHERE price = 9;
> 1
SELECT operation, old_row ->> 'price', new_row ->> 'price' FROM sqlite_changes WHERE seq > 2;
> 'update'|'10'|10
> 'update'|'2.5'|2.5
ALTER TABLE item ALTER code TYPE VARCHAR(20);
SELECT sql FROM sqlite_schema WHERE name = 'item';
> 'CREATE TABLE item(id INTEGER PRIMARY KEY, code VARCHAR(20) NOT NULL, price DECIMAL(9, 2) CHECK (price <> 0), twice AS (price * 2) STORED) WITH SYSTEM VERSIONING, WITH CHANGE FEED'
ALTER TABLE item ALTER nothing_here TYPE INT;
! NO_SUCH_COLUMN
ALTER TABLE item ALTER code TYPE;
! SYNTAX

# A key may cease to be the rowid, and become it again.
ALTER TABLE item ALTER id TYPE TEXT;
INSERT INTO item VALUES ('01', 'c', 1);
SELECT id, price FROM item FOR SYSTEM_TIME AS OF '2021-06-01' WHERE id = '1';
> '1'|9
ALTER TABLE item ALTER id TYPE INTEGER;
! CONSTRAINT_PRIMARY_KEY: item.id
DELETE FROM item WHERE id = '01';
ALTER TABLE item ALTER id TYPE INTEGER;
! CONSTRAINT_PRIMARY_KEY: history of item
DELETE HISTORY FROM item WHERE id = '01';
ALTER TABLE item ALTER id TYPE INTEGER;
SELECT rowid, count(*) FROM item FOR SYSTEM_TIME ALL GROUP BY 1;
> 1|3
> 2|1
SELECT name FROM sqlite_schema WHERE tbl_name = 'item' ORDER BY 1;
> 'item'
> 'item_price'
CREATE TABLE pair(a INT, b TEXT UNIQUE, c, PRIMARY KEY (a DESC)) WITHOUT ROWID;
CREATE INDEX pair_hash ON pair USING HASH (b);
CREATE INDEX pair_columns ON pair USING COLUMNAR;
INSERT INTO pair VALUES (9, '1', 5), (10, '01', 6);
ALTER TABLE pair ALTER b TYPE INT;
! CONSTRAINT_UNIQUE: pair.b
ALTER TABLE pair ALTER a TYPE INTEGER;
ALTER TABLE pair ALTER a TYPE TEXT;
ALTER TABLE pair ALTER c TYPE REAL;
SELECT * FROM pair ORDER BY a;
> '10'|'01'|6.0
> '9'|'1'|5.0
CREATE TABLE counted(id INTEGER PRIMARY KEY AUTOINCREMENT, t TEXT CHECK (length(t) = 2)) STRICT;
INSERT INTO counted(t) VALUES ('01');
ALTER TABLE counted ALTER id TYPE INT;
! INVALID_STATEMENT: AUTOINCREMENT
ALTER TABLE counted ALTER t TYPE VARCHAR;
! INVALID_STATEMENT: unknown datatype
ALTER TABLE counted ALTER t TYPE INT;
! CONSTRAINT_CHECK

CREATE TABLE place(n TEXT, spot F32_BLOB(2));
CREATE INDEX place_spot ON place USING VECTOR (spot);
INSERT INTO place SELECT value, vector32('[1,' || value || ']') FROM generate_series(1, 50);
ALTER TABLE place ALTER spot TYPE F32_BLOB(3);
! INVALID_STATEMENT: place_spot
ALTER TABLE place ALTER n TYPE INT;

# A new default is for new rows only.
ALTER TABLE item ADD unit TEXT DEFAULT 'each' NOT NULL;
ALTER TABLE item ADD note;
ALTER TABLE item ALTER unit SET DEFAULT 'box';
ALTER TABLE item ALTER note SET DEFAULT 1 + 2;
INSERT INTO item(id, code) VALUES (3, 'c');
SELECT id, unit, note FROM item;
> 1|'each'|NULL
> 2|'each'|NULL
> 3|'box'|3
SELECT DISTINCT unit, note FROM item FOR SYSTEM_TIME ALL WHERE id = 1;
> 'each'|NULL
ALTER TABLE item ALTER unit DROP DEFAULT;
ALTER TABLE item ALTER price SET DEFAULT -1.5;
ALTER TABLE item ALTER code SET DEFAULT CURRENT_DATE;
ALTER TABLE item ALTER id SET DEFAULT (1) + (2);
SELECT name, dflt_value FROM pragma_table_info('item');
> 'id'|'(1) + (2)'
> 'code'|'CURRENT_DATE'
> 'price'|'-1.5'
> 'unit'|NULL
> 'note'|'1 + 2'
INSERT INTO item(id) VALUES (4);
! CONSTRAINT_NOT_NULL: item.unit
ALTER TABLE item ALTER twice SET DEFAULT 1;
! INVALID_STATEMENT: generated
ALTER TABLE item ALTER note SET DEFAULT code || 'x';
! INVALID_STATEMENT: not constant
ALTER TABLE item ALTER note SET DEFAULT ?;
! INVALID_STATEMENT: not constant
ALTER TABLE pair ALTER c SET DEFAULT 'many';
! INVALID_STATEMENT: type mismatch

# A new constraint is checked against the rows, whether or not foreign keys are enforced.
ALTER TABLE item ADD CONSTRAINT one_unit UNIQUE (unit);
! CONSTRAINT_UNIQUE: item.unit
ALTER TABLE item ADD CONSTRAINT one_code UNIQUE (code COLLATE NOCASE);
ALTER TABLE item ADD CONSTRAINT one_code UNIQUE (id, code);
! INVALID_STATEMENT: already exists
UPDATE item SET code = 'A' WHERE id = 2;
! CONSTRAINT_UNIQUE: item.code
ALTER TABLE pair ADD UNIQUE (c, b);
ALTER TABLE pair ADD PRIMARY KEY (c);
! INVALID_STATEMENT: PRIMARY KEY
CREATE TABLE line(item_id, amount);
INSERT INTO line VALUES (1, 5), (NULL, 6), (8, 7);
ALTER TABLE line ADD CONSTRAINT to_item FOREIGN KEY (item_id) REFERENCES item ON DELETE CASCADE;
! CONSTRAINT_FOREIGN_KEY
ALTER TABLE line ADD FOREIGN KEY (item_id) REFERENCES item(unit);
! INVALID_STATEMENT: mismatch
ALTER TABLE line ADD FOREIGN KEY (item_id) REFERENCES nowhere;
! NO_SUCH_TABLE
SELECT sql FROM sqlite_schema WHERE name = 'line';
> 'CREATE TABLE line(item_id, amount)'
DELETE FROM line WHERE item_id = 8;
ALTER TABLE line ADD CONSTRAINT to_item FOREIGN KEY (item_id) REFERENCES item ON DELETE CASCADE;
PRAGMA foreign_keys = ON;
DELETE FROM item WHERE id = 1;
SELECT amount FROM line;
> 6
CREATE TABLE child(b TEXT REFERENCES pair(b));
DELETE FROM pair WHERE b = '1';
INSERT INTO child VALUES ('01');
ALTER TABLE child ALTER b TYPE INT;
! CONSTRAINT_FOREIGN_KEY
PRAGMA integrity_check;
> 'ok'
