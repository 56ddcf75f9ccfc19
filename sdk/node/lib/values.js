// The conversions that are quicker or simpler here than in the addon.
import { endianness } from 'node:os';
import { types } from 'node:util';

/** @import { Value } from './index.js' */

const [INTEGER, REAL, TEXT, BLOB] = [1, 2, 3, 4];
const CELL_BYTES = 16;
const LITTLE = endianness() === 'LE';
const [LOW, HIGH] = LITTLE ? [8, 12] : [12, 8];

/**
 * A Date becomes ISO 8601 text, which SQL's date functions read.
 * @param {unknown} value
 */
export function toParameter(value) {
  return typeof value === 'object' && value !== null && types.isDate(value) ? value.toISOString() : value;
}

/**
 * Checks what a function returns while an exception can still be caught. Undefined is NULL.
 * @param {unknown} result
 */
export function toResult(result) {
  const value = toParameter(result) ?? null;
  if (typeof value === 'bigint' && BigInt.asIntN(64, value) !== value) {
    throw new RangeError("a function's result does not fit in 64 bits");
  }
  if (value !== null && !types.isUint8Array(value) && ['object', 'function', 'symbol'].includes(typeof value)) {
    throw new TypeError('a function must return null, a boolean, number, BigInt, string, Date or Uint8Array');
  }
  return value;
}

/**
 * Reads a copy of a tartan_batch, in which offsets stand for the pointers. A call through Node-API for each value
 * would take several times as long.
 * @param {Buffer} batch
 * @param {number} count
 * @returns {Value[]}
 */
export function decodeBatch(batch, count) {
  const cells = new DataView(batch.buffer, batch.byteOffset, batch.length);
  const values = new Array(count);
  for (let i = 0, cell = 0; i < count; i++, cell += CELL_BYTES) {
    const type = cells.getUint32(cell, LITTLE);
    const low = cells.getUint32(cell + LOW, LITTLE);
    if (type === INTEGER) {
      const number = cells.getInt32(cell + HIGH, LITTLE) * 2 ** 32 + low;
      values[i] = Number.isSafeInteger(number) ? number : cells.getBigInt64(cell + 8, LITTLE);
    } else if (type === REAL) {
      values[i] = cells.getFloat64(cell + 8, LITTLE);
    } else if (type === TEXT) {
      values[i] = batch.toString(undefined, low, low + cells.getUint32(cell + 4, LITTLE));
    } else {
      values[i] = type === BLOB ? new Uint8Array(batch.subarray(low, low + cells.getUint32(cell + 4, LITTLE))) : null;
    }
  }
  return values;
}
