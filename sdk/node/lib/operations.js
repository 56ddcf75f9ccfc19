// What the two forms of the API share. Handles and plain data go in and come out, so each can run on a worker.
import { addon } from './addon.js';
import { wrongParameters } from './error.js';

/** @import { Options, Value } from './index.js' */
/** @typedef {{ columns: string[], values: Value[] }} Batch */

const SAVEPOINT = 'SAVEPOINT tartan_transaction';

/**
 * @param {bigint} statement
 * @param {object} byName
 * @param {number} count
 */
function inOrder(statement, byName, count) {
  const byNumber = new Map(Object.entries(byName).map(([name, value]) => [addon.parameterNumber(statement, name), value]));
  return Array.from({ length: count }, (_, index) => {
    if (!byNumber.has(index + 1)) throw wrongParameters(`no value for parameter ${index + 1}`);
    return byNumber.get(index + 1);
  });
}

/**
 * @param {bigint} statement
 * @param {unknown[]} parameters
 */
function bind(statement, parameters) {
  const count = addon.parameterCount(statement);
  const named = parameters.length === 1 && Object.prototype.toString.call(parameters[0]) === '[object Object]';
  const values = named ? inOrder(statement, Object(parameters[0]), count) : parameters;
  if (values.length !== count) throw wrongParameters(`${values.length} values for ${count} parameters`);
  values.forEach((value, index) => addon.bind(statement, index + 1, value));
}

export const operations = {
  ...addon,

  /** @type {(path: string, options: Options) => bigint} */
  open(path, options) {
    return addon.open(path, Object.entries(options).map(([name, value]) => `${name}=${value}`));
  },

  /** @type {(connection: bigint, statement: bigint, parameters: unknown[]) => import('./index.js').RunResult} */
  run(connection, statement, parameters) {
    addon.reset(statement);
    bind(statement, parameters);
    return { changes: addon.run(statement), lastInsertRowid: addon.lastInsertRowid(connection) };
  },

  /**
   * Starts a run, which `fetch` continues. The columns are read last, since a change of schema shows only then.
   * @type {(statement: bigint, parameters: unknown[]) => Batch}
   */
  start(statement, parameters) {
    addon.reset(statement);
    bind(statement, parameters);
    const values = addon.fetch(statement);
    return { values, columns: addon.columns(statement) };
  },

  /** @type {(statement: bigint, parameters: unknown[]) => Batch} */
  first(statement, parameters) {
    const batch = operations.start(statement, parameters);
    addon.reset(statement);
    return batch;
  },

  /**
   * Begins a transaction, or a savepoint in the open one, and says whether it was a savepoint.
   * @type {(connection: bigint) => boolean}
   */
  begin(connection) {
    const nested = addon.inTransaction(connection);
    addon.execute(connection, nested ? SAVEPOINT : 'BEGIN');
    return nested;
  },

  /** @type {(connection: bigint, nested: boolean) => void} */
  commit(connection, nested) {
    addon.execute(connection, nested ? `RELEASE ${SAVEPOINT}` : 'COMMIT');
  },

  /**
   * An error such as a full disk may have ended the transaction already.
   * @type {(connection: bigint, nested: boolean) => void}
   */
  rollback(connection, nested) {
    if (addon.inTransaction(connection)) {
      addon.execute(connection, nested ? `ROLLBACK TO ${SAVEPOINT}; RELEASE ${SAVEPOINT}` : 'ROLLBACK');
    }
  },
};
