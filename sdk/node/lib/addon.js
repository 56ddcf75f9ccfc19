import { createRequire } from 'node:module';
import { typed } from './error.js';

/**
 * @typedef {object} Addon
 * @property {(path: string, options: string[]) => bigint} open
 * @property {(connection: bigint) => void} close
 * @property {(connection: bigint, script: string) => void} execute
 * @property {(connection: bigint) => void} interrupt
 * @property {(connection: bigint) => boolean} inTransaction
 * @property {(connection: bigint) => number | bigint} lastInsertRowid
 * @property {(connection: bigint, sql: string) => bigint} prepare
 * @property {(statement: bigint) => void} finalize
 * @property {(statement: bigint) => void} reset
 * @property {(statement: bigint) => number} parameterCount
 * @property {(statement: bigint, name: string) => number} parameterNumber 0 if none has the name.
 * @property {(statement: bigint, number: number, value: unknown) => void} bind
 * @property {(statement: bigint) => number} run
 * @property {(statement: bigint) => string[]} columns
 * @property {(statement: bigint) => import('./index.js').Value[]} fetch The next rows, end to end; none ends the run.
 */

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
