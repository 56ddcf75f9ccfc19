import assert from 'node:assert/strict';
import { Buffer } from 'node:buffer';
import { test } from 'node:test';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { AsyncDatabase, Database } from 'tartandb';
import { all, COUNT, forms, newPath } from './forms.js';

const rejects = (work, expected) => assert.rejects(async () => work(), expected);

for (const [form, open] of forms) {
  test(`${form}: rows are objects, whatever their columns are named`, async () => {
    const db = await open(':memory:');
    const statement = await db.prepare('SELECT :a AS __proto__, @b AS b, $c AS c WHERE :a');
    const row = await statement.get({ a: true, '@b': Buffer.from('xyz').subarray(1), c: 2 ** 53, extra: 0 });
    assert.deepEqual(Object.entries(row), [['__proto__', 1], ['b', Uint8Array.of(121, 122)], ['c', 2 ** 53]]);
    assert.equal(await statement.get(false, 0, 0), undefined);
  });

  test(`${form}: rows follow the schema`, async () => {
    const db = await open(':memory:');
    await db.exec('CREATE TABLE t(a); INSERT INTO t VALUES (1)');
    const statement = await db.prepare('SELECT * FROM t');
    await db.exec('ALTER TABLE t ADD b DEFAULT 2');
    assert.deepEqual(await statement.all(), [{ a: 1, b: 2 }]);
  });

  test(`${form}: iterate streams, stops early, and notices another run`, async () => {
    const db = await open(':memory:');
    const statement = await db.prepare(`${COUNT} SELECT i FROM n`);
    let last = 0;
    for await (const { i } of statement.iterate(2n ** 62n)) {
      assert.equal(i, ++last);
      if (i === 3000) break;
    }
    assert.equal((await statement.all(2500)).length, 2500);
    await rejects(async () => {
      for await (const { i } of statement.iterate(100)) await statement.get(i);
    }, /run again/);
  });

  test(`${form}: bad input`, async () => {
    const db = await open(':memory:');
    const statement = await db.prepare('SELECT :a');
    for (const value of [undefined, [1], new Float64Array(1), () => {}, Symbol()]) {
      await rejects(() => statement.run(value), TypeError);
    }
    await rejects(() => statement.run(2n ** 63n), RangeError);
    await rejects(() => statement.run(), { code: 25, message: '0 values for 1 parameters' });
    await rejects(() => statement.run({ b: 1 }), { code: 25, message: 'no value for parameter 1' });
    await rejects(() => db.exec('SELECT 1\0 WHERE 0'), TypeError);
    await rejects(() => db.prepare(1), TypeError);
    await rejects(() => db.prepare('SELECT 1,\n  FROM t'), { name: 'TartanError', line: 2, column: 3 });
    await rejects(() => open('a\0b'), TypeError);
    await rejects(() => open('no/such/folder'), { code: 14 });
    await rejects(() => open(':memory:', { colour: 'red' }), /colour/);
  });

  test(`${form}: closed objects`, async () => {
    const db = await open(':memory:');
    const [closed, left] = [await db.prepare('SELECT 1'), await db.prepare('SELECT 2')];
    await closed.close();
    await rejects(() => closed.get(), { code: 21 });
    await db.close();
    await db.close();
    await rejects(() => left.get(), { code: 21 });
    await rejects(() => db.exec('SELECT 1'), { code: 21 });
    await left.close();
  });

  test(`${form}: a transaction whose commit fails is rolled back`, async () => {
    const db = await open(':memory:', { foreign_keys: true });
    await db.exec('CREATE TABLE t(id INTEGER PRIMARY KEY, parent REFERENCES t DEFERRABLE INITIALLY DEFERRED)');
    await rejects(() => db.transaction(() => db.exec('INSERT INTO t VALUES (1, 2)')), { extendedCode: 787 });
    assert.deepEqual(await all(db, 'SELECT * FROM t'), []);
  });
}

test('Database: transactions nest, and refuse promises', async () => {
  const db = new Database(':memory:');
  db.exec('CREATE TABLE t(a NOT NULL)');
  const insert = db.prepare('INSERT INTO t VALUES (?)');
  const result = db.transaction(() => {
    insert.run('kept');
    assert.throws(() => db.transaction(() => [insert.run('undone'), insert.run(null)]), { code: 19 });
    return db.inTransaction;
  });
  assert.throws(() => db.transaction(async () => insert.run('never')), TypeError);
  assert.throws(() => db.transaction(() => Promise.resolve(insert.run('undone'))), TypeError);
  assert.deepEqual([result, db.inTransaction, await all(db, 'SELECT a FROM t')], [true, false, [['kept']]]);
});

test('AsyncDatabase: calls from outside a transaction wait for it', async () => {
  const db = await AsyncDatabase.open(':memory:');
  await db.exec('CREATE TABLE t(a)');
  const insert = await db.prepare('INSERT INTO t VALUES (?)');
  const attempt = (name, fails) =>
    db.transaction(async () => {
      await insert.run(name);
      await setImmediate();
      if (fails) throw new Error(name);
    });
  await Promise.allSettled([
    attempt('undone', true),
    insert.run('outside'),
    db.transaction(() => Promise.allSettled([attempt('inner', false), attempt('inner, undone', true)])),
  ]);
  assert.deepEqual(await all(db, 'SELECT a FROM t'), [['outside'], ['inner']]);
  assert.equal(await db.inTransaction(), false);
});

test('AsyncDatabase: concurrent runs keep their own parameters and rows', async () => {
  const db = await AsyncDatabase.open(':memory:');
  const statement = await db.prepare(`${COUNT.replace('?', ':limit')} SELECT i FROM n`);
  const reused = {};
  const results = await Promise.all([100, 2000, 3].map((limit) => statement.all(Object.assign(reused, { limit }))));
  assert.deepEqual(results.map((rows) => rows.length), [100, 2000, 3]);
});

test('AsyncDatabase: timers fire during a query, and can interrupt it', async () => {
  const db = await AsyncDatabase.open(':memory:');
  const statement = await db.prepare(`${COUNT} SELECT count(*) FROM n`);
  const endless = statement.get(2n ** 62n).catch((error) => error);
  while (!(await Promise.race([endless, setTimeout(20)]))) db.interrupt();
  assert.equal((await endless).code, 9);
});

test('AsyncDatabase: more waiting writers than Node has pool threads all get their turn', async () => {
  const path = newPath();
  const writers = await Promise.all(Array.from({ length: 6 }, () => AsyncDatabase.open(path, { busy_timeout: 60_000 })));
  await writers[0].exec('CREATE TABLE t(a)');
  await Promise.all(writers.map((db) => db.transaction(() => db.exec('INSERT INTO t VALUES (1)'))));
  assert.deepEqual(await all(writers[0], 'SELECT count(*) FROM t'), [[6]]);
});
