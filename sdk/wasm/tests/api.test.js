import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { shell } from './jvm.js';
import { startSite } from './site.js';

const site = await startSite();
after(() => site.close());
const page = await site.newLibraryPage();

/** A new database in the page. */
async function open(script = '') {
  const db = await page.evaluateHandle(() => tartan.Database.open());
  await db.evaluate((db, script) => db.exec(script), script);
  return db;
}

const rows = (db, sql, parameters, options) =>
  db.evaluate((db, args) => db.query(...args).rows, [sql, parameters, options]);
const reopen = (db) => db.evaluateHandle((db) => tartan.Database.open(db.save()));
const openBytes = (bytes) => page.evaluateHandle((bytes) => tartan.Database.open(bytes), new Uint8Array(bytes));

test('integers are numbers while those are exact', async () => {
  const db = await open();
  assert.deepEqual(await rows(db, 'SELECT 9007199254740991, 9007199254740992, 1.0'), [[2 ** 53 - 1, 2n ** 53n, 1]]);
  assert.deepEqual(await rows(db, 'SELECT typeof(?), typeof(?), ?', [1, 2 ** 53, true]), [['integer', 'real', 1]]);
});

test('a blob is the bytes of its view, and a copy', async () => {
  const db = await open('CREATE TABLE t(b)');
  await db.evaluate((db) => {
    const bytes = new Uint8Array([1, 2, 255, 4]);
    db.run('INSERT INTO t VALUES (?)', [bytes.subarray(1, 3)]);
    bytes.fill(0);
    db.query('SELECT b FROM t').rows[0][0].fill(0);
  });
  assert.deepEqual(await rows(db, 'SELECT b FROM t'), [[new Uint8Array([2, 255])]]);
});

test('bad arguments are refused, and the database carries on', async () => {
  const db = await open();
  await assert.rejects(rows(db, 1), /TypeError: SQL must be a string/);
  await assert.rejects(rows(db, 'SELECT ?', 'a'), /TypeError: parameters must be an array/);
  await assert.rejects(rows(db, 'SELECT ?, ?', [1, undefined]), /TypeError: parameter 2/);
  await assert.rejects(rows(db, 'SELECT ?', [2n ** 63n]), /RangeError: parameter 1 does not fit/);
  await assert.rejects(rows(db, 'SELECT ?', []), /TartanError: 0 values for 1 parameters/);
  await assert.rejects(rows(db, 'SELECT 1', [], { maxRows: NaN }), /RangeError: maxRows/);
  await assert.rejects(
    page.evaluate(() => tartan.Database.open('a.tartan')),
    /TypeError: bytes must be/,
  );
  await assert.rejects(
    page.evaluate(() => tartan.Database.open(undefined, { colour: 1 })),
    /unknown option colour/,
  );
  assert.deepEqual(await rows(db, 'SELECT 1'), [[1]]);
});

test('a script stops at its first error, which has a place', async () => {
  const db = await open('CREATE TABLE t(n)');
  const error = await db.evaluate((db) => {
    try {
      db.exec('INSERT INTO t VALUES (1); SELECT\n  FROM; INSERT INTO t VALUES (2)');
    } catch (error) {
      return [error instanceof tartan.TartanError, error.kind, error.line, error.column];
    }
  });
  assert.deepEqual(error, [true, 'SYNTAX', 2, 3]);
  assert.deepEqual(await rows(db, 'SELECT n FROM t'), [[1]]);
});

test('an endless query can be bounded', async () => {
  const db = await open();
  const endless = 'WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT';
  assert.deepEqual(await rows(db, `${endless} i FROM n`, [], { maxRows: 2 }), [[1], [2]]);
  await assert.rejects(rows(db, `${endless} max(i) FROM n`, [], { timeoutMillis: 20 }), /TartanError: interrupted/);
});

test('saving leaves a transaction open, and out of the file', async () => {
  const db = await open('CREATE TABLE t(n); INSERT INTO t VALUES (1); BEGIN; INSERT INTO t VALUES (2)');
  assert.deepEqual(await rows(await reopen(db), 'SELECT n FROM t'), [[1]]);
  assert.equal(await db.evaluate((db) => db.inTransaction), true);
  await rows(db, 'COMMIT');
  assert.deepEqual(await rows(await reopen(db), 'SELECT n FROM t'), [[1], [2]]);
});

test('a closed database refuses work', async () => {
  const db = await open();
  await db.evaluate((db) => [db.close(), db.close()]);
  await assert.rejects(rows(db, 'SELECT 1'), /the database is closed/);
  await assert.rejects(reopen(db), /the database is closed/);
});

test('a stack overflow in a write loses no commit', async () => {
  const db = await open('CREATE TABLE t(n); INSERT INTO t VALUES (1); BEGIN; INSERT INTO t VALUES (2)');
  const overflow = "INSERT INTO t VALUES (3), (printf('%.*c', 1000000, 'a') REGEXP '^(a|b)*$')";
  await assert.rejects(rows(db, overflow), /TartanError: the browser ended the statement \(RangeError/);
  await assert.rejects(rows(db, 'COMMIT'), /the database has stopped/);
  assert.deepEqual(await rows(await reopen(db), 'SELECT n FROM t'), [[1]]);
});

test('a file that is damaged or not a database is an error', async () => {
  await assert.rejects(openBytes(Buffer.from('not a database '.repeat(500))), /TartanError: file is not a database/);
  const bytes = await (await open('CREATE TABLE t(n); INSERT INTO t VALUES (1)')).evaluate((db) => db.save());
  bytes[bytes.length - 1] ^= 1;
  await assert.rejects(async () => rows(await openBytes(bytes), 'SELECT * FROM t'), /TartanError: .*malformed/);
});

test('a SQLite file opens for reading', async () => {
  shell('source.tartan', "CREATE TABLE t(v); INSERT INTO t VALUES ('é'), (zeroblob(9000))");
  shell('export', 'source.tartan', 'source.db');
  const db = await openBytes(readFileSync('source.db'));
  assert.deepEqual(await rows(db, 'SELECT v FROM t'), [['é'], [new Uint8Array(9000)]]);
  await assert.rejects(rows(db, 'DELETE FROM t'), /is a SQLite file/);
});

test('a failed download of the engine is reported, and tried again', async () => {
  const fresh = await site.newLibraryPage();
  await fresh.route('**/tartan.wasm', (route) => route.fulfill({ status: 503 }), { times: 1 });
  const isOpen = () => fresh.evaluate(async () => (await tartan.Database.open()).isOpen);
  await assert.rejects(isOpen, /cannot load .*tartan.wasm.*503/);
  assert.equal(await isOpen(), true);
});

test('the engine runs in a worker', async () => {
  const answer = await page.evaluate(() => {
    const code = `import { Database } from "${location.origin}/lib/index.js";
      postMessage((await Database.open(undefined, { flush_every_ms: 10 })).query("SELECT 6 * 7").rows);`;
    const worker = new Worker(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })), { type: 'module' });
    return new Promise(
      (resolve) => (worker.onmessage = worker.onerror = (event) => resolve(event.data ?? event.message)),
    );
  });
  assert.deepEqual(answer, [[42]]);
});

test('the backlog of an asynchronous index is applied between calls', async () => {
  const db = await open('CREATE TABLE t(n); CREATE INDEX i ON t(n) WITH (maintenance = async)');
  const backlog = await db.evaluate((db) => {
    db.exec('INSERT INTO t VALUES (1), (2)');
    return db.query('PRAGMA index_backlogs').rows;
  });
  assert.deepEqual(backlog, [['i', 2]]);
  await page.waitForFunction((db) => db.query('PRAGMA index_backlogs').rows[0][1] === 0, db);
  assert.deepEqual(await rows(db, 'SELECT n FROM t INDEXED BY i WHERE n > 1'), [[2]]);
});
