// SQL functions that are written in JavaScript. The addon calls a handler with an event, the number of a group's
// state, and the arguments. The handler answers with a value, or with undefined if the function has thrown.
import { addon } from './addon.js';
import { noteThrown } from './error.js';
import { toResult } from './values.js';

/** @import { AggregateOptions, FunctionOptions, Value } from './index.js' */

// As tartan_function_kind and tartan_event have them.
const [SCALAR, DETERMINISTIC, AGGREGATE, WINDOW] = [0, 1, 2, 3];
const [STEP, INVERSE, DISCARD] = [1, 2, 4];

/**
 * @param {bigint} connection
 * @param {string} name
 * @param {number} count
 * @param {number} kind
 * @param {(event: number, state: number, values: Value[]) => unknown} work
 */
function create(connection, name, count, kind, work) {
  addon.createFunction(connection, name, count, kind, (event, state, ...values) => {
    try {
      return toResult(work(event, state, values));
    } catch (error) {
      noteThrown(error);
      return undefined;
    }
  });
  // The engine would share these among its own threads, where JavaScript cannot run.
  if (kind !== SCALAR) addon.execute(connection, 'PRAGMA threads = 1');
}

/** @type {(value: unknown, what: string) => void} */
function requireFunction(value, what) {
  if (typeof value !== 'function') throw new TypeError(`${what} must be a function`);
}

/** @type {(connection: bigint, name: string, options: FunctionOptions, body: (...values: Value[]) => unknown) => void} */
export function createFunction(connection, name, { varargs = false, deterministic = false }, body) {
  requireFunction(body, 'the last argument');
  const kind = deterministic ? DETERMINISTIC : SCALAR;
  create(connection, name, varargs ? -1 : body.length, kind, (_event, _state, values) => body(...values));
}

/** @type {(connection: bigint, name: string, options: AggregateOptions<any>) => void} */
export function createAggregate(connection, name, options) {
  const { start = null, step, inverse, result = (/** @type {unknown} */ total) => total, varargs } = options;
  requireFunction(step, 'step');
  requireFunction(inverse ?? step, 'inverse');
  requireFunction(result, 'result');
  /** @type {Map<number, unknown>} */
  const totals = new Map();
  const count = varargs ? -1 : Math.max(0, step.length - 1);
  create(connection, name, count, inverse ? WINDOW : AGGREGATE, (event, state, values) => {
    if (event === DISCARD) return totals.delete(state);
    const total = totals.has(state) ? totals.get(state) : typeof start === 'function' ? start() : start;
    if (event !== STEP && event !== INVERSE) return result(total);
    const next = (event === STEP ? step : inverse)?.(total, ...values);
    totals.set(state, next === undefined ? total : next);
    return null;
  });
}
