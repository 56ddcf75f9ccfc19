import { Database } from '../lib/index.js'; // With a bundler or an import map, "@tartandb/wasm".

const saved = await fetch('greetings.tartan');
const db = await Database.open(saved.ok ? await saved.arrayBuffer() : undefined);
db.exec('CREATE TABLE IF NOT EXISTS greetings(id INTEGER PRIMARY KEY, text TEXT)');
db.run('INSERT INTO greetings(text) VALUES (?)', ['Hello from WebAssembly 👋']);
for (const [id, text] of db.query('SELECT id, text FROM greetings').rows) {
  document.querySelector('pre')?.append(`${id} ${text}\n`);
}

Object.assign(document.querySelector('a') ?? {}, { href: URL.createObjectURL(new Blob([db.save()])), hidden: false });
db.close();
