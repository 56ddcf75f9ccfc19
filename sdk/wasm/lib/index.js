/** @import { Answer, Engine, EngineDatabase, EngineValue } from "./teavm.js" */
/** @import { Handle } from "./handles.js" */
import { TartanError } from './error.js';
import { openHandles } from './handles.js';
import { load } from './teavm.js';

export { StoredDatabase } from './stored.js';
export { TartanError };

/**
 * A value of a result. An integer is a number if that holds it exactly, and otherwise a BigInt.
 * @typedef {null | number | bigint | string | Uint8Array} Value
 */

/**
 * A value to bind. A number that is a safe integer binds as an integer, and any other as a real.
 * @typedef {Value | boolean} Parameter
 */

/**
 * @typedef {object} QueryOptions
 * @property {boolean} [bigInts] Gives every integer as a BigInt, so that a number is always a real.
 * @property {number} [maxRows] Stops after so many rows.
 * @property {number} [timeoutMillis] Fails with `INTERRUPTED` after so long. 0, the default, is no limit.
 */

/**
 * A statement of a script, and the line that it starts on, counted from 1.
 * @typedef {{ sql: string, line: number }} Part
 */

/** @typedef {import("./error.js").ErrorDetails} ErrorDetails */

/** A database whose calls block. Outside a transaction, each statement commits. */
export class Database {
  /** @type {EngineDatabase | undefined} */
  #open;
  /** @type {Uint8Array<ArrayBuffer> | undefined} The last commit, if the database had to be stopped. */
  #rescued;
  /** @type {Handle[]} */
  #handles = [];

  /** @private @param {EngineDatabase} opened */
  constructor(opened) {
    this.#open = opened;
  }

  /**
   * Opens in memory a new database, or a copy of the one in `bytes`. The first call fetches the engine.
   * @param {Uint8Array | ArrayBuffer} [bytes] A Tartan file. A SQLite file opens too, but only for reading.
   * @param {Record<string, string | number | boolean>} [options] The engine's options, such as `{ foreign_keys: true }`.
   * @returns {Promise<Database>}
   */
  static async open(bytes = new Uint8Array(), options = {}) {
    const file = bytes instanceof ArrayBuffer ? new Uint8Array(bytes) : bytes;
    if (!(file instanceof Uint8Array)) throw new TypeError('bytes must be a Uint8Array or an ArrayBuffer');
    return new Database(await openBy(options, (loaded, ...settings) => loaded.open(signed(file), ...settings)));
  }

  /**
   * Opens or creates a database in the origin's private file system, where each commit is on disk when its call
   * returns. Only a worker can: a page uses `StoredDatabase`. One tab or worker has it open at a time.
   * @param {string} name
   * @param {Record<string, string | number | boolean>} [options]
   * @returns {Promise<Database>}
   */
  static async openStored(name, options = {}) {
    const handles = await openHandles(name);
    const [main, log] = handles;
    try {
      const opened = await openBy(options, (loaded, ...settings) => loaded.openStored(main, log, ...settings));
      const database = new Database(opened);
      database.#handles = handles;
      return database;
    } catch (error) {
      handles.forEach((handle) => handle.close());
      throw error;
    }
  }

  /**
   * Runs each statement of a script in turn, and stops at the first that fails.
   * @param {string} script
   */
  exec(script) {
    checkSql(script);
    this.#call((database) => database.exec(script));
  }

  /**
   * Runs one statement to its end.
   * @param {string} sql
   * @param {readonly Parameter[]} [parameters] By position.
   * @returns {{ changes: number, lastInsertRowid: number | bigint }}
   */
  run(sql, parameters = []) {
    checkSql(sql);
    const values = toEngineValues(parameters);
    const { changes, lastInsertRowid } = this.#call((database) => database.run(sql, values));
    return { changes, lastInsertRowid: narrow(lastInsertRowid) };
  }

  /**
   * Runs one statement and gives its rows.
   * @param {string} sql
   * @param {readonly Parameter[]} [parameters] By position.
   * @param {QueryOptions} [options]
   * @returns {{ columns: string[], rows: Value[][] }}
   */
  query(sql, parameters = [], { bigInts = false, maxRows = Infinity, timeoutMillis = 0 } = {}) {
    checkSql(sql);
    checkLimits({ maxRows, timeoutMillis });
    const values = toEngineValues(parameters);
    const { columns, rows } = this.#call((database) => database.query(sql, values, maxRows, Math.ceil(timeoutMillis)));
    return { columns, rows: rows.map((row) => row.map((value) => fromEngineValue(value, bigInts))) };
  }

  /**
   * The statements of a script, without the comments between them. Runs nothing.
   * @param {string} script
   * @returns {Part[]}
   */
  split(script) {
    checkSql(script);
    return /** @type {Engine} */ (engine).split(script);
  }

  get inTransaction() {
    return this.#call((database) => database.inTransaction());
  }

  /** False after `close`, and after a statement that exhausted the browser's stack or memory. */
  get isOpen() {
    return this.#open !== undefined;
  }

  /**
   * The database as of its last commit, as the bytes of a Tartan file.
   * @returns {Uint8Array<ArrayBuffer>}
   */
  save() {
    return this.#rescued?.slice() ?? unsigned(this.#call((database) => database.save()));
  }

  /** Frees the database. Of one in memory, whatever was not saved is gone. */
  close() {
    const database = this.#open;
    this.#open = this.#rescued = undefined;
    const answer = database?.close();
    this.#releaseFiles();
    if (answer) unwrap(answer);
  }

  #releaseFiles() {
    this.#handles.splice(0).forEach((handle) => handle.close());
  }

  /** @template T @param {(database: EngineDatabase) => Answer<T>} work @returns {T} */
  #call(work) {
    const database = this.#open;
    if (!database) {
      const message = this.#rescued ? STOPPED : 'the database is closed';
      throw new TartanError({ message, kind: 'MISUSE', code: 21, sqlState: 'HY010' });
    }
    let answer;
    try {
      answer = work(database);
    } catch (cause) {
      throw this.#stop(database, cause);
    }
    return unwrap(answer);
  }

  /**
   * A stack overflow or a trap unwinds the engine without running its clean-up, which is a crash to it. Its files
   * survive that, and nothing else of it can be trusted.
   * @param {EngineDatabase} database @param {unknown} cause
   */
  #stop(database, cause) {
    this.#open = undefined;
    this.#rescued = unsigned(unwrap(database.save()));
    this.#releaseFiles(); // First, so that the engine can write nothing more to them.
    database.close();
    const message = `the browser ended the statement (${String(cause)}), and ${STOPPED}`;
    return new TartanError({ message, kind: 'LIMIT_EXCEEDED', code: 1, sqlState: '54000' }, { cause });
  }
}

const STOPPED = 'the database has stopped: save() gives its last commit, to open again';

/** @type {Engine | undefined} */
let engine;
/** @type {Promise<Engine> | undefined} */
let loading;

/**
 * @param {Record<string, unknown>} options
 * @param {(loaded: Engine, names: string[], values: string[]) => Answer<EngineDatabase>} open
 */
async function openBy(options, open) {
  engine ??= await (loading ??= loadEngine().finally(() => (loading = undefined)));
  const values = Object.values(options).map(String);
  let answer;
  try {
    answer = open(engine, Object.keys(options), values);
  } catch (cause) {
    throw cannotOpen('cannot open the database', cause);
  }
  return unwrap(answer);
}

async function loadEngine() {
  const url = new URL('./tartan.wasm', import.meta.url);
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`status ${response.status}`);
    return (await load(await response.arrayBuffer())).exports;
  } catch (cause) {
    throw cannotOpen(`cannot load ${url}, which needs a browser with WebAssembly GC`, cause);
  }
}

/** @param {string} what @param {unknown} cause */
function cannotOpen(what, cause) {
  const message = `${what}: ${String(cause)}`;
  return new TartanError({ message, kind: 'CANNOT_OPEN', code: 14, sqlState: '08001' }, { cause });
}

/** @template T @param {Answer<T>} answer @returns {T} */
function unwrap(answer) {
  if ('error' in answer) throw new TartanError(answer.error);
  return answer.value;
}

/** @param {unknown} sql */
function checkSql(sql) {
  if (typeof sql !== 'string') throw new TypeError('SQL must be a string');
}

/** @param {Record<string, unknown>} limits */
function checkLimits(limits) {
  for (const [name, limit] of Object.entries(limits)) {
    if (typeof limit !== 'number' || !(limit >= 0)) throw new RangeError(`${name} must be a number, 0 or more`);
  }
}

/** @param {readonly Parameter[]} parameters @returns {EngineValue[]} */
function toEngineValues(parameters) {
  if (!Array.isArray(parameters)) throw new TypeError('parameters must be an array');
  return Array.from(parameters, (value, index) => {
    if (value === null || typeof value === 'string') return value;
    if (value instanceof Uint8Array) return signed(value);
    if (typeof value === 'boolean') return BigInt(value);
    if (typeof value === 'number') return Number.isSafeInteger(value) ? BigInt(value) : value;
    if (typeof value !== 'bigint') {
      throw new TypeError(`parameter ${index + 1} must be null, a boolean, number, BigInt, string or Uint8Array`);
    }
    if (BigInt.asIntN(64, value) !== value) throw new RangeError(`parameter ${index + 1} does not fit in 64 bits`);
    return value;
  });
}

/** @param {EngineValue} value @param {boolean} bigInts @returns {Value} */
function fromEngineValue(value, bigInts) {
  if (value instanceof Int8Array) return unsigned(value);
  return typeof value === 'bigint' && !bigInts ? narrow(value) : value;
}

/** @param {bigint} integer */
function narrow(integer) {
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
}

/** @param {Uint8Array} bytes */
function signed(bytes) {
  return new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** @template {ArrayBufferLike} B @param {Int8Array<B>} bytes */
function unsigned(bytes) {
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}
