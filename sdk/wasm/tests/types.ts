// Compiled against the installed package, and not run.
import { Database, TartanError, type Value } from '@tartandb/wasm';

const db = await Database.open(new Uint8Array(), { foreign_keys: true });
export const changes: number = db.run('INSERT INTO t VALUES (?, ?)', [1n, true]).changes;
export const rows: Value[][] = db.query('SELECT * FROM t', [], { maxRows: 1 }).rows;
export const file = new Blob([db.save()]);
export const stateOf = (error: TartanError): string => error.sqlState;

// @ts-expect-error A date is not a value.
db.run('SELECT ?', [new Date()]);
// @ts-expect-error Only open makes a database.
new Database();
