import assert from 'node:assert/strict';
import { after, beforeEach, test } from 'node:test';
import { shell } from './jvm.js';
import { startSite } from './site.js';

const site = await startSite();
after(() => site.close());
const page = await site.newPage();
beforeEach(() => page.goto('/playground/'));

const idle = () => page.waitForSelector('#run:enabled');
const cells = () => page.locator('td').allTextContents();
const complaint = () => page.getByRole('alert').textContent();

async function run(sql) {
  await idle();
  await page.fill('#sql', sql);
  await page.press('#sql', 'Control+Enter');
  await idle();
}

test('the first script runs', async () => {
  await page.click('#run');
  await idle();
  assert.deepEqual((await cells()).slice(0, 3), ['north', '3333', '165033.0']);
});

test('each type is shown exactly', async () => {
  await run("SELECT NULL, 9223372036854775807, 1.0, 'é😀', x'00ff'");
  assert.deepEqual(await cells(), ['NULL', '9223372036854775807', '1.0', 'é😀', "X'00FF'"]);
});

test('values, names and errors stay text', async () => {
  const markup = '<img src=data:,><b>bold</b>';
  await run(`SELECT '${markup}' AS "${markup}";\nSELECT * FROM "${markup}"; SELECT 'not reached'`);
  assert.deepEqual(await page.locator('th, td').allTextContents(), [markup, markup]);
  assert.equal(await complaint(), `In the statement on line 2: no such table: ${markup}`);
  assert.equal(await page.locator('img, b').count(), 0);
});

test('a long result is cut short', async () => {
  await run('SELECT value FROM generate_series(1, 1000000000000)');
  assert.equal(await page.locator('td').count(), 1000);
  assert.match(await page.textContent('#output'), /The first 1000 rows/);
});

test('a saved file goes to the JVM and back, and a bad one replaces nothing', async () => {
  await run("CREATE TABLE t(v); INSERT INTO t VALUES ('browser')");
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
  await download.saveAs('saved.tartan');
  shell('saved.tartan', "INSERT INTO t VALUES ('JVM')");
  await page.setInputFiles('#open', 'saved.tartan');
  await page.getByText('Opened saved.tartan.').waitFor();
  await page.setInputFiles('#open', 'package.json');
  assert.match(await complaint(), /not a database/);
  await run('SELECT v FROM t');
  assert.deepEqual(await cells(), ['browser', 'JVM']);
});

test('the data outlives a stack overflow', async () => {
  await run("CREATE TABLE deep AS SELECT 1; SELECT printf('%.*c', 1000000, 'a') REGEXP '^(a|b)*$'");
  assert.match(await complaint(), /the browser ended the statement/);
  await run('SELECT * FROM deep');
  assert.deepEqual(await cells(), ['1']);
});

test('a commit is there after a reload', async () => {
  await run("CREATE TABLE kept AS SELECT 'still here'");
  await page.reload();
  await run('SELECT * FROM kept');
  assert.deepEqual(await cells(), ['still here']);
});
