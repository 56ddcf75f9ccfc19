// Races the Node SDK against better-sqlite3, each on a file in WAL mode. Every figure is the peer's time over Tartan's.
import assert from 'node:assert/strict';
import Peer from 'better-sqlite3';
import Tartan from 'tartandb/better-sqlite3';

const ROWS = 100_000;
const ROUNDS = 7;

const databases = [new Peer('a.sqlite'), new Tartan('a.tartan')];
databases[0].exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA cache_size = -262144');

const random = (limit) => Math.floor(Math.random() * limit);
const rows = Array.from({ length: ROWS }, (_, id) => [id, random(1000), Math.random(), `item ${random(ROWS)}`]);

/** The two take turns, so that a busy moment slows both. */
function race(job, work, prepare = () => {}) {
  const ratios = Array.from({ length: ROUNDS }, () => {
    const input = prepare();
    const [peer, ours] = databases.map((db) => {
      const start = performance.now();
      const answer = work(db, input);
      return { millis: performance.now() - start, answer: JSON.stringify(answer) };
    });
    assert.ok(peer.answer === ours.answer, `${job}: the answers differ`);
    return peer.millis / ours.millis;
  });
  const warm = ratios.slice(ROUNDS >> 1).sort((a, b) => a - b);
  const median = (warm[(warm.length - 1) >> 1] + warm[warm.length >> 1]) / 2;
  console.log(`${job.padEnd(40)} first ${ratios[0].toFixed(2).padStart(6)}   warm ${median.toFixed(2).padStart(6)}`);
}

function insertAll(db) {
  const insert = db.prepare('INSERT INTO item VALUES (?, ?, ?, ?)');
  return db.transaction(() => rows.reduce((changes, row) => changes + insert.run(...row).changes, 0))();
}

function lookUp(db, keys) {
  const select = db.prepare('SELECT * FROM item WHERE id = ?');
  return keys.map((key) => select.get(key));
}

const TABLE = 'CREATE TABLE item(id INTEGER PRIMARY KEY, quantity INTEGER, price REAL, name TEXT)';
race('run in a transaction', insertAll, () => databases.forEach((db) => db.exec(`DROP TABLE IF EXISTS item; ${TABLE}`)));
race('all', (db) => db.prepare('SELECT * FROM item').all());
race('iterate', (db) => [...db.prepare('SELECT * FROM item').iterate()]);
race('get by key', lookUp, () => rows.map(() => random(ROWS)));
