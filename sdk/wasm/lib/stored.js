/** @import { Parameter, QueryOptions, Database } from "./index.js" */
import { TartanError } from './error.js';

/**
 * A database that the browser keeps, for use in a page. Only a worker may wait for the disk, so it runs in one of its
 * own. Its calls are those of a `Database`, as promises, and run in the order in which they are made.
 */
export class StoredDatabase {
  #worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
  /** @type {{ resolve: (value: any) => void, reject: (error: unknown) => void }[]} */
  #waiting = [];
  #isOpen = false;
  #ended = false;

  /** @private */
  constructor() {
    this.#worker.onmessage = ({ data: { value, details, error, isOpen } }) => {
      const caller = this.#waiting.shift();
      this.#isOpen = isOpen;
      if (details || error) caller?.reject(details ? new TartanError(details) : error);
      else caller?.resolve(value);
    };
    this.#worker.onerror = ({ message = 'it could not be loaded' }) => {
      const details = { message: `the database's worker failed: ${message}`, kind: 'CANNOT_OPEN', code: 14 };
      this.#end(new TartanError({ ...details, sqlState: '08001' }));
    };
  }

  /**
   * Opens or creates a database in the origin's private file system. One tab has it open at a time.
   * @param {string} name
   * @param {Record<string, string | number | boolean>} [options] The engine's options.
   */
  static async open(name, options = {}) {
    const database = new StoredDatabase();
    try {
      await database.#call('open', name, options);
    } catch (error) {
      database.#end(error);
      throw error;
    }
    return database;
  }

  /** @param {string} script @returns {Promise<void>} */
  exec(script) {
    return this.#call('exec', script);
  }

  /** @param {string} sql @param {readonly Parameter[]} [parameters] @returns {Promise<ReturnType<Database['run']>>} */
  run(sql, parameters) {
    return this.#call('run', sql, parameters);
  }

  /**
   * @param {string} sql @param {readonly Parameter[]} [parameters] @param {QueryOptions} [options]
   * @returns {Promise<ReturnType<Database['query']>>}
   */
  query(sql, parameters, options) {
    return this.#call('query', sql, parameters, options);
  }

  /** @returns {Promise<boolean>} */
  get inTransaction() {
    return this.#call('inTransaction');
  }

  /** As of the last call to have finished. */
  get isOpen() {
    return this.#isOpen;
  }

  /** @returns {Promise<Uint8Array<ArrayBuffer>>} */
  save() {
    return this.#call('save');
  }

  /** Rolls back any open transaction, and lets another tab open the database. */
  async close() {
    if (!this.#ended) await this.#call('close').finally(() => this.#end(closed()));
  }

  /** @param {string} method @param {unknown[]} values @returns {Promise<any>} */
  #call(method, ...values) {
    return new Promise((resolve, reject) => {
      if (this.#ended) throw closed();
      this.#worker.postMessage({ method, values });
      this.#waiting.push({ resolve, reject });
    });
  }

  /** @param {unknown} reason */
  #end(reason) {
    this.#ended = true;
    this.#isOpen = false;
    this.#worker.terminate();
    this.#waiting.splice(0).forEach((caller) => caller.reject(reason));
  }
}

function closed() {
  return new TartanError({ message: 'the database is closed', kind: 'MISUSE', code: 21, sqlState: 'HY010' });
}
