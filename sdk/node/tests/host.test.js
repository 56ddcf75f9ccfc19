// The JVM shares Node's process. Each test runs a script in a new one.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { COUNT, newPath } from './forms.js';

function run(script, environment = {}) {
  const source = `import { AsyncDatabase, Database } from 'tartandb'; ${script}`;
  const options = { encoding: 'utf8', timeout: 120_000, env: { ...process.env, ...environment } };
  return execFileSync(process.execPath, ['--input-type=module', '--eval', source], options);
}

test('no JVM', () => {
  const script = `await AsyncDatabase.open(':memory:').catch((error) => console.log(error.message))`;
  assert.match(run(script, { TARTAN_JAVA_HOME: '/absent' }), /no JVM found .* needs Java 17/);
});

test('Node keeps its signals, its stack and its WebAssembly traps', () => {
  const readPastMemory = '0061736d01000000010401600000030201000503010000080100' + '0a0a01080041002802001a0b';
  const script = `
    process.on('SIGINT', () => { console.log('SIGINT'); clearInterval(alive); });
    const alive = setInterval(() => {}, 1000);
    new Database(':memory:');
    try { (function recurse() { recurse(); })(); } catch (error) { console.log(error.name); }
    await WebAssembly.instantiate(Buffer.from('${readPastMemory}', 'hex')).catch((error) => console.log(error.name));
    process.kill(process.pid, 'SIGINT');`;
  assert.equal(run(script), 'RangeError\nRuntimeError\nSIGINT\n');
});

test('open connections let the process end, and are closed as it does', () => {
  const paths = [newPath(), newPath()];
  run(`new Database('${paths[0]}').exec('CREATE TABLE t(a)');
       await (await AsyncDatabase.open('${paths[1]}')).exec('CREATE TABLE t(a)');`);
  for (const path of paths) assert.deepEqual([existsSync(path), existsSync(`${path}-redo`)], [true, false]);
});

test('process.exit does not wait for an endless query', () => {
  const script = `
    const db = await AsyncDatabase.open(':memory:');
    (await db.prepare('${COUNT} SELECT count(*) FROM n')).get(2n ** 62n);
    setTimeout(() => { console.log('exiting'); process.exit(); }, 0);`;
  assert.equal(run(script), 'exiting\n');
});

test('a function may end the process', () => {
  const path = newPath();
  const script = `
    const db = new Database('${path}').function('quit', () => process.exit());
    db.exec('CREATE TABLE t AS SELECT 7 AS a');
    try { db.exec('SELECT quit()'); } finally { console.log('still running'); }`;
  assert.equal(run(script), '');
  assert.equal(run(`console.log(new Database('${path}').prepare('SELECT a FROM t').pluck().get())`), '7\n');
});

test('a worker that is terminated gives up its transaction', () => {
  const script = `
    import { once } from 'node:events';
    import { Worker } from 'node:worker_threads';
    const db = new Database('${newPath()}');
    db.exec('CREATE TABLE t(a)');
    const worker = new Worker(\`import('node:worker_threads').then(async ({ parentPort, workerData }) => {
      new (await import('tartandb')).Database(workerData).function('f', () => 1).exec('BEGIN; INSERT INTO t VALUES (f())');
      parentPort.on('message', () => {}).postMessage('writing');
    })\`, { eval: true, execArgv: [], workerData: db.prepare('PRAGMA database_list').get().file });
    await once(worker, 'message');
    await worker.terminate();
    db.exec('INSERT INTO t VALUES (2)');
    console.log(db.prepare('SELECT a FROM t').pluck().all().join());`;
  assert.equal(run(script), '2\n');
});
