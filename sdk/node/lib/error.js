/**
 * @typedef {{ message: string, code: number, extendedCode: number, sqlState: string, line?: number, column?: number }}
 *   Details
 */

export class TartanError extends Error {
  /** @param {Details} details */
  constructor({ message, code, extendedCode, sqlState, line = 0, column = 0 }) {
    super(message);
    this.code = code;
    this.extendedCode = extendedCode;
    this.sqlState = sqlState;
    this.line = line;
    this.column = column;
  }
}
TartanError.prototype.name = 'TartanError';

/** @param {string} message */
export function misuse(message) {
  return new TartanError({ message, code: 21, extendedCode: 21, sqlState: 'HY010' });
}

/** @param {string} message */
export function wrongParameters(message) {
  return new TartanError({ message, code: 25, extendedCode: 25, sqlState: '07009' });
}

/** @type {unknown[]} What a function in JavaScript has thrown, until its statement fails. */
let thrown = [];

/** @param {unknown} error */
export function noteThrown(error) {
  thrown = [error];
}

/**
 * Makes a TartanError of the details that the addon or a worker gave. Any other error is returned as it is.
 * @param {unknown} error
 */
export function typed(error) {
  if (thrown.length > 0 && Object(error).message === 'a JavaScript function has thrown') return thrown.pop();
  return Object.hasOwn(Object(error), 'sqlState') ? new TartanError(/** @type {Details} */ (error)) : error;
}
