// The form whose calls block. index.d.ts documents it.
import { types } from 'node:util';
import { createAggregate, createFunction } from './functions.js';
import { operations } from './operations.js';
import { Runs } from './runs.js';

/** @type {Set<bigint>} */
const openConnections = new Set();

/** @param {bigint} connection */
function close(connection) {
  if (!openConnections.has(connection)) return;
  operations.inTransaction(connection); // Throws for a function that the connection is calling, and it stays open.
  openConnections.delete(connection);
  operations.close(connection);
}

/** One whose function has called process.exit cannot be closed. Its commits are safe, as they would be in a crash. */
function closeAll() {
  for (const connection of openConnections) {
    try {
      close(connection);
    } catch (error) {
      if (!openConnections.has(connection)) throw error;
    }
  }
}

const droppedStatements = new FinalizationRegistry(operations.finalize);
process.on('exit', closeAll);

class Statement {
  #handle;
  #runs;

  /**
   * @param {bigint} connection
   * @param {string} sql
   * @param {boolean} arrays
   */
  constructor(connection, sql, arrays) {
    this.#handle = operations.prepare(connection, sql);
    this.#runs = new Runs(arrays);
    droppedStatements.register(this, this.#handle);
  }

  pluck(on = true) {
    this.#runs.setForm('value', on);
    return this;
  }

  raw(on = true) {
    this.#runs.setForm('array', on);
    return this;
  }

  columns() {
    return operations.columns(this.#handle);
  }

  /** @param {unknown[]} parameters */
  run(...parameters) {
    this.#runs.next();
    return operations.run(this.#handle, parameters);
  }

  /** @param {unknown[]} parameters */
  get(...parameters) {
    this.#runs.next();
    return this.#runs.rowsOf(operations.first(this.#handle, parameters)).at(0);
  }

  /** @param {unknown[]} parameters */
  all(...parameters) {
    this.#runs.next();
    const batch = operations.start(this.#handle, parameters);
    const rows = this.#runs.rowsOf(batch);
    while (batch.values.length > 0) {
      batch.values = operations.fetch(this.#handle);
      this.#runs.rowsOf(batch, rows);
    }
    return rows;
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

/** @type {(database: Database) => bigint} */
let handleOf;

/**
 * @template T
 * @param {Database} database
 * @param {Function} work
 * @param {string} mode What follows BEGIN.
 * @param {() => T} call Calls the work.
 */
export function runTransaction(database, work, mode, call) {
  const refusal = "a Database's transaction cannot wait for a promise: use AsyncDatabase";
  if (types.isAsyncFunction(work)) throw new TypeError(refusal);
  const connection = handleOf(database);
  const nested = operations.begin(connection, mode);
  try {
    const result = call();
    if (types.isPromise(result)) throw new TypeError(refusal);
    operations.commit(connection, nested);
    return result;
  } catch (error) {
    operations.rollback(connection, nested);
    throw error;
  }
}

export class Database {
  #handle;

  static {
    handleOf = (database) => database.#handle;
  }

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
    return runTransaction(this, work, '', work);
  }

  /**
   * @param {string} name
   * @param {any[]} rest Options, if there are any, and then the function.
   */
  function(name, ...rest) {
    createFunction(this.#handle, name, rest.length > 1 ? rest[0] : {}, rest.at(-1));
    return this;
  }

  /**
   * @param {string} name
   * @param {import('./index.js').AggregateOptions<unknown>} options
   */
  aggregate(name, options) {
    createAggregate(this.#handle, name, options);
    return this;
  }

  close() {
    close(this.#handle);
  }
}
