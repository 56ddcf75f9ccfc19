import { AsyncDatabase } from 'tartandb';

const db = await AsyncDatabase.open('greetings.tartan');
await db.exec('CREATE TABLE IF NOT EXISTS greetings(id INTEGER PRIMARY KEY, text TEXT)');

const insert = await db.prepare('INSERT INTO greetings(text) VALUES (?)');
await insert.run('Hello from Node 👋');

const query = await db.prepare('SELECT id, text FROM greetings');
for await (const { id, text } of query.iterate()) {
  console.log(`${id} ${text}`);
}
await db.close();
