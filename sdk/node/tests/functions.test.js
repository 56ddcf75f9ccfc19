import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Database } from 'tartandb';
import Better from 'tartandb/better-sqlite3';
import { COUNT, forms } from './forms.js';

const first = (db, sql, ...parameters) => db.prepare(sql).pluck().get(...parameters);

test('a function takes and returns every type', () => {
  const db = new Database(':memory:').function('echo', (value) => value);
  for (const value of [null, 1, 2n ** 60n, 0.5, 'é', new Uint8Array([0])]) {
    assert.deepEqual(first(db, 'SELECT echo(?)', value), value);
  }
  db.function('count_of', { varargs: true }, (...values) => values.length);
  assert.equal(first(db, 'SELECT count_of(1, 2, 3)'), 3);
  assert.throws(() => first(db, 'SELECT echo()'), /wrong number of arguments/);
});

test('what a function throws comes out of its statement', () => {
  const db = new Database(':memory:');
  assert.throws(() => first(db.function('f', () => JSON.parse('{')), 'SELECT f()'), SyntaxError);
  assert.throws(() => first(db.function('f', () => ({})), 'SELECT f()'), TypeError);
  assert.throws(() => first(db.function('f', () => db.close()), 'SELECT f()'), { code: 21 });
  assert.throws(() => db.function('f', 1), TypeError);
  assert.equal(first(db, 'SELECT 1'), 1);
});

test('aggregates and windows, also over a table that is scanned by columns', () => {
  const db = new Database(':memory:', { columnar: 'always' });
  db.aggregate('add_up', { start: 0, step: (total, value) => total + value, inverse: (total, value) => total - value });
  db.aggregate('list', { start: () => [], step: (all, value) => void all.push(value), result: (all) => all.join() });
  db.function('half', { deterministic: true }, (value) => value / 2);
  assert.equal(first(db, `${COUNT} SELECT list(i) FROM n GROUP BY i % 2`, 5), '2,4');
  assert.deepEqual(db.prepare(`${COUNT} SELECT add_up(i) OVER (ROWS 1 PRECEDING) FROM n`).pluck().all(3), [1, 3, 5]);
  db.exec('CREATE TABLE t AS SELECT value AS a FROM generate_series(1, 150000)');
  assert.equal(first(db, 'SELECT sum(half(a)) FROM t'), (150000 * 150001) / 4);
  assert.equal(first(db, 'SELECT add_up(a) FROM t'), (150000 * 150001) / 2);
});

for (const [form, open] of forms) {
  test(`${form}: dates, pluck and raw`, async () => {
    const db = await open(':memory:');
    const statement = await db.prepare('SELECT unixepoch(:at) AS seconds, :at AS text');
    const at = { at: new Date(5000) };
    assert.equal(await statement.pluck().get(at), 5);
    assert.deepEqual(await statement.raw().all(at), [[5, '1970-01-01T00:00:05.000Z']]);
    assert.equal((await statement.raw(false).get(at)).seconds, 5);
    await db.close();
  });

  test(`${form}: the first rows and the later ones are decoded alike`, async () => {
    const db = await open(':memory:');
    const row = [null, -1, 2 ** 53 - 1, 1 - 2 ** 53, 2n ** 53n, -(2n ** 63n), 0.5, 'é\0', new Uint8Array([1])];
    const statement = await db.prepare(`${COUNT} SELECT ${row.map(() => '?')} FROM n`);
    assert.deepEqual(await statement.raw().all(9, ...row), Array(9).fill(row));
    await db.close();
  });
}

test("better-sqlite3's transaction is a function", () => {
  const db = new Better();
  db.exec('CREATE TABLE t(a UNIQUE)');
  const insert = db.transaction((...values) => values.forEach((value) => db.prepare('INSERT INTO t VALUES (?)').run(value)));
  insert(1, 2);
  assert.throws(() => insert.immediate(3, 1), { code: 19 });
  assert.deepEqual(db.prepare('SELECT a FROM t').pluck().all(), [1, 2]);
  assert.equal(db.pragma('foreign_keys', { simple: true }), 1);
});
