import { mkdtempSync } from 'node:fs';
import { AsyncDatabase, Database } from 'tartandb';

/** The two forms, each opened by a function. Tests await every call, and so suit either. */
export const forms = Object.entries({
  Database: async (...values) => new Database(...values),
  AsyncDatabase: (...values) => AsyncDatabase.open(...values),
});

export const COUNT = 'WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ?) ';

export const newPath = () => `${mkdtempSync('test-')}/test.tartan`;

export async function all(db, sql, ...parameters) {
  return (await db.prepare(sql, { arrays: true })).all(...parameters);
}
