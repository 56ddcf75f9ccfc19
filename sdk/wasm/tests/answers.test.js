// The browser gives the answers that the JVM does.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, describe, test } from 'node:test';
import { shell } from './jvm.js';
import { startSite } from './site.js';

const site = await startSite();
after(() => site.close());
const page = await site.newLibraryPage();

describe('the cases of every SDK', () => {
  for (const { name, steps } of JSON.parse(readFileSync(process.env.TARTAN_CASES, 'utf8')).cases) {
    test(name, () => runCase(steps));
  }
});

async function runCase(steps) {
  let db = await page.evaluateHandle(() => tartan.Database.open());
  for (const step of steps) {
    if (step.reopen) {
      const options = { read_only: step.reopen === 'read-only' };
      db = await db.evaluateHandle((db, options) => {
        const bytes = db.save();
        db.close();
        return tartan.Database.open(bytes, options);
      }, options);
      continue;
    }
    const actual = await db.evaluate(runStep, { ...step, parameters: step.parameters?.map(decode) });
    if (step.error) {
      assert.deepEqual([actual.extendedCode, actual.sqlState], [step.error.code, step.error.sqlState], step.sql);
      assert.ok(actual.message.includes(step.error.message), actual.message);
      continue;
    }
    assert.equal(actual.message, undefined, step.sql);
    if (step.columns) assert.deepEqual(actual.columns, step.columns);
    if (step.rows)
      assert.deepEqual(
        actual.rows,
        step.rows.map((row) => row.map(decode)),
      );
    if ('changes' in step) assert.equal(actual.changes, step.changes, step.sql);
    if (step.lastInsertRowid) assert.equal(BigInt(actual.lastInsertRowid), decode(step.lastInsertRowid));
  }
}

/** Runs in the page. */
function runStep(db, { sql, parameters, rows }) {
  try {
    return rows ? db.query(sql, parameters, { bigInts: true }) : db.run(sql, parameters);
  } catch (error) {
    return { ...error, message: error.message };
  }
}

function decode(value) {
  if (value === null || typeof value === 'string') return value;
  if ('integer' in value) return BigInt(value.integer);
  return 'real' in value ? Number(value.real) : new Uint8Array(Buffer.from(value.blob, 'hex'));
}

// SqlScriptsTest in the engine describes these files.
describe("the engine's SQL scripts", () => {
  const folder = join(process.env.TARTAN_CHECKOUT, 'engine/src/test/resources/sql');
  for (const name of readdirSync(folder)) {
    const steps = readScript(readFileSync(join(folder, name), 'utf8') + "\nPRAGMA integrity_check;\n> 'ok'");
    for (const columnar of ['off', 'always']) {
      test(`${name} with columnar=${columnar}`, async () => {
        const results = await page.evaluate(runScript, { steps, columnar });
        assert.ok(results.length > 1);
        for (const { sql, expected, actual } of results) {
          if (expected[0]?.startsWith('!')) {
            const [, kind, message = ''] = expected[0].match(/^! (\w+)(?:: (.*))?$/);
            assert.ok(actual[0]?.startsWith(`! ${kind}: `) && actual[0].includes(message), `${sql}: ${actual}`);
          } else if (columnar === 'off' || !actual[0]?.startsWith('~')) {
            assert.deepEqual({ sql, lines: actual }, { sql, lines: expected });
          }
        }
      });
    }
  }
});

/** Each run of statements, with the lines that its last must give. */
function readScript(text) {
  const steps = [];
  for (const line of text.split('\n').filter((line) => !line.startsWith('#'))) {
    if (/^[>!~] /.test(line)) steps.at(-1).expected.push(line);
    else if (steps.at(-1)?.expected.length === 0) steps.at(-1).script += `\n${line}`;
    else steps.push({ script: line, expected: [] });
  }
  return steps;
}

/** Runs in the page. */
async function runScript({ steps, columnar }) {
  const db = await tartan.Database.open(undefined, { columnar });
  const scratch = await tartan.Database.open();
  const literal = (value) => {
    if (typeof value === 'string') return `'${value.replaceAll("'", "''").replaceAll('\n', '\\n')}'`;
    const sql = typeof value === 'number' ? 'SELECT CAST(CAST(? AS REAL) AS TEXT)' : 'SELECT quote(?)';
    return scratch.query(sql, [value]).rows[0][0];
  };
  const linesOf = (sql, plan) => {
    try {
      const { columns, rows } = db.query(sql, [], { bigInts: true });
      return rows.map((row) => (plan ? `~ ${row[columns.indexOf('detail')]}` : `> ${row.map(literal).join('|')}`));
    } catch (error) {
      return [`! ${error.kind}: ${error.message}`];
    }
  };
  const results = steps.flatMap((step) =>
    db.split(step.script).map(({ sql }, index, parts) => {
      const expected = index === parts.length - 1 ? step.expected : [];
      return { sql, expected, actual: linesOf(sql, expected[0]?.startsWith('~')) };
    }),
  );
  db.close();
  scratch.close();
  return results;
}

test("a workload leaves the JVM's database, and each opens the other's file", async () => {
  shell('jvm.tartan', '.read tests/workload.sql');
  const contents = [
    'SELECT * FROM answers',
    'SELECT * FROM documents',
    'SELECT * FROM facts',
    'SELECT label, sum(r) FROM facts GROUP BY 1',
    'PRAGMA integrity_check',
  ];
  const { saved, own, foreign } = await page.evaluate(
    async ({ workload, jvmFile, contents }) => {
      const read = (db) => contents.flatMap((sql) => db.query(sql).rows.map(String)).join('\n');
      const db = await tartan.Database.open();
      db.exec(workload);
      return { saved: db.save(), own: read(db), foreign: read(await tartan.Database.open(jvmFile)) };
    },
    {
      workload: readFileSync('tests/workload.sql', 'utf8'),
      jvmFile: new Uint8Array(readFileSync('jvm.tartan')),
      contents,
    },
  );
  assert.deepEqual(foreign.split('\n'), own.split('\n'));
  assert.ok(own.endsWith('\nok'));
  writeFileSync('browser.tartan', saved);
  assert.deepEqual(
    shell('-quote', 'browser.tartan', ...contents).split('\n'),
    shell('-quote', 'jvm.tartan', ...contents).split('\n'),
  );
});
