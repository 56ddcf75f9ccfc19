// Runs sdk/cases.json, which describes its own form.
import assert from 'node:assert/strict';
import { Buffer } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { TartanError } from 'tartandb';
import { forms, newPath } from './forms.js';

function parse(value) {
  if (value?.integer) return Number.isSafeInteger(Number(value.integer)) ? Number(value.integer) : BigInt(value.integer);
  if (value?.real) return Number(value.real);
  return value?.blob === undefined ? value : new Uint8Array(Buffer.from(value.blob, 'hex'));
}

async function expectResult(db, step) {
  const statement = await db.prepare(step.sql, { arrays: true });
  const parameters = (step.parameters ?? []).map(parse);
  if (step.columns) assert.deepEqual(await statement.columns(), step.columns);
  if ('changes' in step) {
    const { changes, lastInsertRowid } = await statement.run(...parameters);
    assert.equal(changes, step.changes);
    if (step.lastInsertRowid) assert.equal(lastInsertRowid, parse(step.lastInsertRowid));
  } else {
    const rows = await statement.all(...parameters);
    if (step.rows) assert.deepEqual(rows, step.rows.map((row) => row.map(parse)));
  }
}

function expectError(db, step) {
  return assert.rejects(expectResult(db, step), (error) => {
    assert.ok(error instanceof TartanError && error.message.includes(step.error.message), error);
    assert.deepEqual([error.extendedCode, error.sqlState], [step.error.code, step.error.sqlState]);
    return true;
  });
}

const { cases } = JSON.parse(readFileSync(process.env.TARTAN_CASES, 'utf8'));
for (const [form, open] of forms) {
  for (const { name, steps } of cases) {
    test(`${form}: ${name}`, async () => {
      const path = newPath();
      let db = await open(path);
      for (const step of steps) {
        if (step.reopen) {
          await db.close();
          db = await open(path, { read_only: step.reopen === 'read-only' });
        } else {
          await (step.error ? expectError : expectResult)(db, step);
        }
      }
      await db.close();
    });
  }
}
