// Compiled against the installed package, and never run.
import { AsyncDatabase, Database, TartanError, type Value } from 'tartandb';
import Better from 'tartandb/better-sqlite3';

const db = new Database(':memory:', { read_only: false });
export const id: number | undefined = db.prepare<{ id: number }>('SELECT :id AS id').get({ id: 1n })?.id;
export const lists: Value[][] = db.prepare('SELECT ?, ?', { arrays: true }).all(null, new Uint8Array());
// @ts-expect-error A Map is not a parameter.
db.prepare('SELECT ?').run(new Map());
export const count: number = new Better().transaction((rows: number) => rows).immediate(1);

const later = await AsyncDatabase.open(':memory:');
export const changes: number = await later.transaction(async () => (await (await later.prepare('')).run()).changes);
export const codeOf = (error: unknown) => (error instanceof TartanError ? error.extendedCode : 0);
