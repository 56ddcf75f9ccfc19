import { misuse } from './error.js';

/** @import { Row, Value } from './index.js' */

/** A statement's runs, of which only the latest may continue. */
export class Runs {
  #latest = 0;
  #arrays;

  /** @param {boolean} arrays */
  constructor(arrays) {
    this.#arrays = arrays;
  }

  /** Ends the run under way, and returns the number of the next. */
  next() {
    return ++this.#latest;
  }

  /** @param {number} run */
  isLatest(run) {
    return run === this.#latest;
  }

  /** @param {number} run */
  checkLatest(run) {
    if (!this.isLatest(run)) throw misuse('the statement was run again while its rows were being read');
  }

  /**
   * Cuts a batch into rows, and adds them to a list.
   * @param {import('./operations.js').Batch} batch
   * @param {(Row | Value[])[]} rows
   */
  rowsOf({ columns, values }, rows = []) {
    // Copying this makes even a column named __proto__ a plain property.
    const blank = Object.fromEntries(columns.map((name) => [name, null]));
    for (let start = 0; start < values.length; start += columns.length) {
      if (this.#arrays) {
        rows.push(values.slice(start, start + columns.length));
      } else {
        /** @type {Row} */
        const row = { ...blank };
        for (let i = 0; i < columns.length; i++) row[columns[i]] = values[start + i];
        rows.push(row);
      }
    }
    return rows;
  }
}
