/** @import { Value } from "../lib/index.js" */
import { Database, StoredDatabase, TartanError } from '../lib/index.js';

const STORED_NAME = 'playground.tartan';
const SHOWN_ROWS = 1000;
const SHOWN_CHARACTERS = 2000;
const TIMEOUT_MILLIS = 20_000;

const editor = /** @type {HTMLTextAreaElement} */ (byId('sql'));
const controls = /** @type {HTMLFieldSetElement} */ (byId('controls'));
const chooser = /** @type {HTMLInputElement} */ (byId('open'));
const output = byId('output');

/** @type {Database | StoredDatabase} */
let database;
/** @type {Database} For splitting scripts and writing values, which need no worker. */
let scratch;
let fileName = STORED_NAME;

byId('run').addEventListener('click', () => perform(run));
byId('save').addEventListener('click', () => perform(save));
chooser.addEventListener('change', () => perform(open));
editor.addEventListener('keydown', (event) => {
  if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    if (!controls.disabled) perform(run);
  }
});
perform(async () => {
  scratch = await Database.open();
  try {
    database = await StoredDatabase.open(STORED_NAME);
  } catch (error) {
    if (!(error instanceof TartanError)) throw error;
    database = await Database.open();
    complain(`Nothing is kept here unless you save it: ${error.message}`);
  }
});

/** @param {() => void | Promise<void>} action */
async function perform(action) {
  controls.disabled = true;
  output.replaceChildren();
  try {
    await action();
  } catch (error) {
    complain(error instanceof Error ? error.message : String(error));
  }
  controls.disabled = database === undefined;
}

async function run() {
  const started = performance.now();
  const parts = scratch.split(editor.value);
  for (const { sql, line } of parts) {
    try {
      show(await database.query(sql, [], { bigInts: true, maxRows: SHOWN_ROWS + 1, timeoutMillis: TIMEOUT_MILLIS }));
    } catch (error) {
      if (!(error instanceof TartanError)) throw error;
      complain(`In the statement on line ${line}: ${error.message}`);
      if (!database.isOpen) {
        database = await reopen(database);
        say('Opened the last commit again, without any temporary tables or PRAGMA settings.');
      }
      return;
    }
  }
  say(`Ran ${count(parts.length, 'statement')} in ${Math.round(performance.now() - started)} ms.`);
}

/** @param {Database | StoredDatabase} stopped */
async function reopen(stopped) {
  if (stopped instanceof Database) return Database.open(stopped.save());
  await stopped.close();
  return StoredDatabase.open(STORED_NAME);
}

async function save() {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([await database.save()]));
  link.download = fileName;
  link.click();
  URL.revokeObjectURL(link.href);
  const isPartial = await database.inTransaction;
  say(isPartial ? `Saved ${fileName} without the open transaction's changes.` : `Saved ${fileName}.`);
}

async function open() {
  const file = chooser.files?.[0];
  if (!file) return;
  chooser.value = '';
  const opened = await Database.open(await file.arrayBuffer());
  await database.close();
  database = opened;
  fileName = file.name;
  say(`Opened ${fileName}. Changes to it are not kept unless you save it; reload to go back to the page's own database.`);
  show(await database.query("SELECT type, name FROM sqlite_schema WHERE type IN ('table', 'view')"));
}

/** @param {{ columns: string[], rows: Value[][] }} result */
function show({ columns, rows }) {
  if (columns.length === 0) return;
  const table = output.appendChild(document.createElement('table'));
  const header = table.createTHead().insertRow();
  columns.forEach((name) => header.append(element('th', name)));
  const body = table.createTBody();
  for (const row of rows.slice(0, SHOWN_ROWS)) {
    const line = body.insertRow();
    row.forEach((value) => line.append(cell(value)));
  }
  say(rows.length > SHOWN_ROWS ? `The first ${SHOWN_ROWS} rows.` : `${count(rows.length, 'row')}.`);
}

/** @param {Value} value */
function cell(value) {
  if (value === null) return element('td', 'NULL', 'null');
  if (typeof value === 'string') return element('td', shorten(value));
  if (typeof value === 'bigint') return element('td', String(value), 'number');
  // The engine writes a real, as JavaScript would lose the ".0" of a whole one.
  if (typeof value === 'number') return element('td', evaluate('CAST(CAST(? AS REAL) AS TEXT)', value), 'number');
  return element('td', shorten(evaluate('quote(?)', value.subarray(0, SHOWN_CHARACTERS))), 'blob');
}

/** @param {string} expression @param {Value} value */
function evaluate(expression, value) {
  return String(scratch.query(`SELECT ${expression}`, [value]).rows[0][0]);
}

/** @param {string} text */
function shorten(text) {
  return text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text;
}

/** @param {number} number @param {string} noun */
function count(number, noun) {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** @param {string} message */
function say(message) {
  return output.appendChild(element('p', message));
}

/** @param {string} message */
function complain(message) {
  say(message).setAttribute('role', 'alert');
}

/** The only way that text enters the page, and never as markup. @param {string} tag @param {string} text */
function element(tag, text, className = '') {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}
