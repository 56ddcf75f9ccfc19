import { misuse } from './error.js';

/** @import { Row, Value } from './index.js' */

/** A statement's runs, of which only the latest may continue. */
export class Runs {
  #latest = 0;
  /** @type {'object' | 'array' | 'value'} */
  #form;
  /** @type {string[] | undefined} The columns that the blank row was made for. */
  #columns;
  /** @type {Row} */
  #blank = {};

  /** @param {boolean} arrays */
  constructor(arrays) {
    this.#form = arrays ? 'array' : 'object';
  }

  /**
   * Turns a form of row on, or off if it is the one that is on.
   * @param {'array' | 'value'} form
   * @param {boolean} on
   */
  setForm(form, on) {
    if (typeof on !== 'boolean') throw new TypeError('the argument must be a boolean');
    this.#form = on ? form : this.#form === form ? 'object' : this.#form;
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
   * @param {(Row | Value[] | Value)[]} rows
   */
  rowsOf({ columns, values }, rows = []) {
    if (columns !== this.#columns) {
      // Copying this makes even a column named __proto__ a plain property.
      this.#blank = { ...Object.fromEntries(columns.map((name) => [name, null])) };
      this.#columns = columns;
    }
    for (let start = 0; start < values.length; start += columns.length) {
      if (this.#form === 'value') {
        rows.push(values[start]);
      } else if (this.#form === 'array') {
        rows.push(values.slice(start, start + columns.length));
      } else {
        /** @type {Row} */
        const row = { ...this.#blank };
        for (let i = 0; i < columns.length; i++) row[columns[i]] = values[start + i];
        rows.push(row);
      }
    }
    return rows;
  }
}
