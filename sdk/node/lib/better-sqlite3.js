// What better-sqlite3 does differently from the main entry point, for programs that were written for it.
import { Database as Base, runTransaction } from './database.js';

export default class Database extends Base {
  /**
   * @param {string} path
   * @param {{ readonly?: boolean, timeout?: number } & import('./index.js').Options} options
   */
  constructor(path = ':memory:', { readonly = false, timeout = 5000, ...options } = {}) {
    super(path, { read_only: readonly, busy_timeout: timeout, foreign_keys: true, strict_types: false, ...options });
  }

  /** @param {any} work */
  transaction(work) {
    if (typeof work !== 'function') throw new TypeError('a transaction takes a function');
    const database = this;
    /** @param {string} mode */
    const inMode = (mode) =>
      /** @this {unknown} @param {unknown[]} values */
      function (...values) {
        return runTransaction(database, work, mode, () => work.apply(this, values));
      };
    const modes = { deferred: inMode('DEFERRED'), immediate: inMode('IMMEDIATE'), exclusive: inMode('EXCLUSIVE') };
    return /** @type {any} */ (Object.assign(inMode(''), modes));
  }

  /** @param {string} text */
  pragma(text, { simple = false } = {}) {
    const statement = this.prepare(`PRAGMA ${text}`);
    try {
      return simple ? statement.pluck().get() : statement.all();
    } finally {
      statement.close();
    }
  }
}
