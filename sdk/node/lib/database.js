// The form whose calls block. index.d.ts documents it.
import { types } from 'node:util';
import { operations } from './operations.js';
import { Runs } from './runs.js';

/** @type {Set<bigint>} */
const openConnections = new Set();

/** @param {bigint} connection */
function close(connection) {
  if (openConnections.delete(connection)) operations.close(connection);
}

const droppedStatements = new FinalizationRegistry(operations.finalize);
process.on('exit', () => openConnections.forEach(close));

class Statement {
  #connection;
  #handle;
  #runs;

  /**
   * @param {bigint} connection
   * @param {string} sql
   * @param {boolean} arrays
   */
  constructor(connection, sql, arrays) {
    this.#connection = connection;
    this.#handle = operations.prepare(connection, sql);
    this.#runs = new Runs(arrays);
    droppedStatements.register(this, this.#handle);
  }

  columns() {
    return operations.columns(this.#handle);
  }

  /** @param {unknown[]} parameters */
  run(...parameters) {
    this.#runs.next();
    return operations.run(this.#connection, this.#handle, parameters);
  }

  /** @param {unknown[]} parameters */
  get(...parameters) {
    this.#runs.next();
    return this.#runs.rowsOf(operations.first(this.#handle, parameters)).at(0);
  }

  /** @param {unknown[]} parameters */
  all(...parameters) {
    return [...this.iterate(...parameters)];
  }

  /** @param {unknown[]} parameters */
  *iterate(...parameters) {
    const run = this.#runs.next();
    try {
      const batch = operations.start(this.#handle, parameters);
      while (batch.values.length > 0) {
        yield* this.#runs.rowsOf(batch);
        this.#runs.checkLatest(run);
        batch.values = operations.fetch(this.#handle);
      }
    } finally {
      if (this.#runs.isLatest(run)) operations.reset(this.#handle);
    }
  }

  close() {
    operations.finalize(this.#handle);
  }
}

export class Database {
  #handle;

  /**
   * @param {string} path
   * @param {import('./index.js').Options} options
   */
  constructor(path, options = {}) {
    this.#handle = operations.open(path, options);
    openConnections.add(this.#handle);
  }

  get inTransaction() {
    return operations.inTransaction(this.#handle);
  }

  /** @param {string} script */
  exec(script) {
    operations.execute(this.#handle, script);
  }

  /** @param {string} sql */
  prepare(sql, { arrays = false } = {}) {
    return new Statement(this.#handle, sql, arrays);
  }

  /**
   * @template T
   * @param {() => T} work
   */
  transaction(work) {
    const refusal = "a Database's transaction cannot wait for a promise: use AsyncDatabase";
    if (types.isAsyncFunction(work)) throw new TypeError(refusal);
    const nested = operations.begin(this.#handle);
    try {
      const result = work();
      if (types.isPromise(result)) throw new TypeError(refusal);
      operations.commit(this.#handle, nested);
      return result;
    } catch (error) {
      operations.rollback(this.#handle, nested);
      throw error;
    }
  }

  close() {
    close(this.#handle);
  }
}
