import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { startSite } from './site.js';

const site = await startSite();
after(() => site.close());

async function openIn(name) {
  const page = await site.newLibraryPage();
  await page.evaluate(async (name) => void (globalThis.db = await tartan.StoredDatabase.open(name)), name);
  return page;
}

const exec = (page, sql) => page.evaluate((sql) => globalThis.db.exec(sql), sql);
const first = (page, sql) => page.evaluate(async (sql) => (await globalThis.db.query(sql)).rows[0], sql);

const endings = {
  'a close': (page) => page.evaluate(() => globalThis.db.close()),
  'a reload': (page) => page.reload(),
  async 'a killed tab'(page) {
    const crashed = new Promise((resolve) => page.once('crash', resolve));
    const devTools = await page.context().newCDPSession(page);
    devTools.send('Page.crash').catch(() => {});
    await crashed;
  },
};

for (const [ending, end] of Object.entries(endings)) {
  test(`commits survive ${ending}, and an open transaction does not`, async () => {
    const page = await openIn(ending);
    await exec(page, 'CREATE TABLE t AS SELECT value AS a FROM generate_series(1, 20000); VACUUM');
    await exec(page, 'INSERT INTO t VALUES (0); BEGIN; DELETE FROM t');
    await end(page);
    const next = await openIn(ending);
    assert.deepEqual(await first(next, 'SELECT count(*), min(a) FROM t'), [20001, 0]);
    assert.deepEqual(await first(next, 'PRAGMA integrity_check'), ['ok']);
    await Promise.all([page.close(), next.close()]);
  });
}

test('errors are typed', async () => {
  const page = await openIn('errors');
  const outcomes = await page.evaluate(async () => {
    const { Database, StoredDatabase } = tartan;
    const attempts = [StoredDatabase.open('errors'), StoredDatabase.open('a/b'), Database.openStored('in a page')];
    const all = await Promise.allSettled([...attempts, globalThis.db.exec('nonsense')]);
    return all.map(({ reason }) => reason.kind ?? reason.name);
  });
  assert.deepEqual(outcomes, ['FILE_LOCKED', 'TypeError', 'CANNOT_OPEN', 'SYNTAX']);
});
