// What the two forms of the API share. Handles and plain data go in and come out, so each can run on a worker.
import { addon } from './addon.js';
import { wrongParameters } from './error.js';
import { decodeBatch, toParameter } from './values.js';

/** @import { Options, Value } from './index.js' */
/** @typedef {{ columns: string[], values: Value[] }} Batch */

const SAVEPOINT = 'SAVEPOINT tartan_transaction';

/** Where the addon leaves a call's second result. */
const extra = new Float64Array(1);

/**
 * What is known of a statement, so that a run need not ask.
 * @typedef {{ parameterCount: number, numbers: Map<string, number>, columns: string[] }} Shape
 */

/** @type {Map<bigint, Shape>} */
const shapes = new Map();

/** @param {bigint} statement */
function shapeOf(statement) {
  let shape = shapes.get(statement);
  if (!shape) {
    shape = { parameterCount: addon.parameterCount(statement), numbers: new Map(), columns: addon.columns(statement) };
    shapes.set(statement, shape);
  }
  return shape;
}

/** @type {(statement: bigint, shape: Shape, byName: Record<string, unknown>) => unknown[]} */
function inOrder(statement, { parameterCount, numbers }, byName) {
  const values = new Array(parameterCount);
  for (const name of Object.keys(byName)) {
    const number = numbers.get(name) ?? addon.parameterNumber(statement, name);
    numbers.set(name, number);
    if (number > 0) values[number - 1] = byName[name];
  }
  for (let i = 0; i < parameterCount; i++) {
    if (!(i in values)) throw wrongParameters(`no value for parameter ${i + 1}`);
  }
  return values;
}

/** @type {(statement: bigint, shape: Shape, parameters: unknown[]) => unknown[]} */
function arrange(statement, shape, parameters) {
  const only = parameters.length === 1 ? parameters[0] : null;
  const named = typeof only === 'object' && Object.prototype.toString.call(only) === '[object Object]';
  const values = named ? inOrder(statement, shape, Object(only)) : parameters;
  if (values.length !== shape.parameterCount) {
    throw wrongParameters(`${values.length} values for ${shape.parameterCount} parameters`);
  }
  // V8 rebuilds the result of `map` each time that it meets a new kind of element, and most runs have nothing to convert.
  return values.some((value) => typeof value === 'object' && value !== null) ? values.map(toParameter) : values;
}

/** @type {(statement: bigint, parameters: unknown[], firstOnly: boolean) => Batch} */
function query(statement, parameters, firstOnly) {
  const shape = shapeOf(statement);
  const values = addon.query(statement, arrange(statement, shape, parameters), extra, firstOnly);
  if (extra[0]) shape.columns = addon.columns(statement);
  return { values, columns: shape.columns };
}

export const operations = {
  ...addon,

  /** @type {(path: string, options: Options) => bigint} */
  open(path, options) {
    return addon.open(path, Object.entries(options).map(([name, value]) => `${name}=${value}`));
  },

  /** @type {(statement: bigint) => void} */
  finalize(statement) {
    shapes.delete(statement);
    addon.finalize(statement);
  },

  /** @type {(statement: bigint, parameters: unknown[]) => import('./index.js').RunResult} */
  run(statement, parameters) {
    const lastInsertRowid = addon.run(statement, arrange(statement, shapeOf(statement), parameters), extra);
    return { changes: extra[0], lastInsertRowid };
  },

  /**
   * Starts a run, which `fetch` continues.
   * @type {(statement: bigint, parameters: unknown[]) => Batch}
   */
  start: (statement, parameters) => query(statement, parameters, false),

  /** @type {(statement: bigint, parameters: unknown[]) => Batch} */
  first: (statement, parameters) => query(statement, parameters, true),

  /**
   * The next rows, end to end. None ends the run.
   * @type {(statement: bigint) => Value[]}
   */
  fetch(statement) {
    const batch = addon.fetch(statement, extra);
    return batch ? decodeBatch(batch, extra[0]) : [];
  },

  /**
   * Begins a transaction, or a savepoint in the open one, and says whether it was a savepoint.
   * @type {(connection: bigint, mode?: string) => boolean}
   */
  begin(connection, mode = '') {
    const nested = addon.inTransaction(connection);
    addon.execute(connection, nested ? SAVEPOINT : `BEGIN ${mode}`);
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
