/**
 * @typedef {{ message: string, kind: string, code: number, sqlState: string, line?: number, column?: number }} ErrorDetails
 */

/** A failure that the database reports. */
export class TartanError extends Error {
  /** @param {ErrorDetails} details @param {ErrorOptions} [options] */
  constructor(details, options) {
    super(details.message, options);
    this.name = 'TartanError';
    /** What went wrong, such as `SYNTAX` or `CONSTRAINT_UNIQUE`. */
    this.kind = details.kind;
    /** SQLite's primary result code, such as 19 for any constraint. */
    this.code = details.code & 0xff;
    /** SQLite's extended result code, such as 2067 for a UNIQUE constraint. */
    this.extendedCode = details.code;
    this.sqlState = details.sqlState;
    /** The line of a syntax error, counted from 1; otherwise 0. */
    this.line = details.line ?? 0;
    /** The column of a syntax error, counted from 1; otherwise 0. */
    this.column = details.column ?? 0;
  }
}
