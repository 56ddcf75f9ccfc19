import { createRequire } from 'node:module';
import { typed } from './error.js';

/**
 * @typedef {object} Addon
 * @property {(path: string, options: string[]) => bigint} open
 * @property {(connection: bigint) => void} close
 * @property {(connection: bigint, script: string) => void} execute
 * @property {(connection: bigint) => void} interrupt
 * @property {(connection: bigint) => boolean} inTransaction
 * @property {(connection: bigint, name: string, count: number, kind: number, handler: Handler) => void} createFunction
 * @property {(connection: bigint, sql: string) => bigint} prepare
 * @property {(statement: bigint) => void} finalize
 * @property {(statement: bigint) => void} reset
 * @property {(statement: bigint) => number} parameterCount
 * @property {(statement: bigint, name: string) => number} parameterNumber 0 if none has the name.
 * @property {(statement: bigint) => string[]} columns
 * @property {(statement: bigint, parameters: unknown[], changes: Float64Array) => number | bigint} run Gives the rowid.
 * @property {(statement: bigint, parameters: unknown[], newColumns: Float64Array, firstOnly: boolean) => Value[]} query
 *   Starts a run, and gives its first rows, end to end.
 * @property {(statement: bigint, count: Float64Array) => Buffer | undefined} fetch The next rows, for decodeBatch.
 */

/** @import { Value } from './index.js' */
/** @typedef {(event: number, state: number, ...values: Value[]) => unknown} Handler */

/** @type {Record<string, (...values: unknown[]) => unknown>} */
const native = createRequire(import.meta.url)('../native/tartan.node');

/** @param {string} name */
function withTypedErrors(name) {
  const body = native[name];
  return (/** @type {unknown[]} */ ...values) => {
    try {
      return body(...values);
    } catch (error) {
      throw typed(error);
    }
  };
}

export const addon = /** @type {Addon} */ (
  /** @type {unknown} */ (Object.fromEntries(Object.keys(native).map((name) => [name, withTypedErrors(name)])))
);
