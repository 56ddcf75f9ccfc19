// The form that returns promises. index.d.ts documents it.
import { operations } from './operations.js';
import { Runs } from './runs.js';
import { Thread } from './thread.js';
import { Turns } from './turns.js';

/** @typedef {{ handle: bigint, thread: Thread, turns: Turns }} Connection */

/** @type {Set<Connection>} */
const openConnections = new Set();

// Node would wait for a worker's native call to return, however long that took.
process.on('exit', () => {
  for (const { handle, thread } of openConnections) {
    thread.drain(() => operations.interrupt(handle));
    operations.close(handle);
  }
});

/**
 * Makes a call that has nothing left to do once the connection has closed.
 * @param {Connection} connection
 * @param {'finalize' | 'reset'} name
 * @param {bigint} statement
 */
async function release({ thread }, name, statement) {
  if (!thread.ended) await thread.call(name, statement);
}

/** @type {FinalizationRegistry<{ connection: Connection, handle: bigint }>} */
const droppedStatements = new FinalizationRegistry(({ connection, handle }) => {
  void connection.turns.take(() => release(connection, 'finalize', handle));
});

/**
 * The caller may change the parameters before their turn comes.
 * @param {unknown[]} parameters
 */
function copyOf(parameters) {
  try {
    return structuredClone(parameters);
  } catch (cause) {
    throw new TypeError('a parameter must be null, a boolean, number, BigInt, string, Date or Uint8Array', { cause });
  }
}

class AsyncStatement {
  #connection;
  #thread;
  #turns;
  #handle;
  #runs;

  /**
   * @param {Connection} connection
   * @param {bigint} handle
   * @param {boolean} arrays
   */
  constructor(connection, handle, arrays) {
    this.#connection = connection;
    this.#thread = connection.thread;
    this.#turns = connection.turns;
    this.#handle = handle;
    this.#runs = new Runs(arrays);
    droppedStatements.register(this, { connection, handle });
  }

  /**
   * @template T
   * @param {unknown[]} parameters
   * @param {(values: unknown[], run: number) => Promise<T>} work
   */
  async #newRun(parameters, work) {
    const values = copyOf(parameters);
    return this.#turns.take(() => work(values, this.#runs.next()));
  }

  pluck(on = true) {
    this.#runs.setForm('value', on);
    return this;
  }

  raw(on = true) {
    this.#runs.setForm('array', on);
    return this;
  }

  columns() {
    return this.#turns.take(() => this.#thread.call('columns', this.#handle));
  }

  /** @param {unknown[]} parameters */
  run(...parameters) {
    return this.#newRun(parameters, (values) => this.#thread.call('run', this.#handle, values));
  }

  /** @param {unknown[]} parameters */
  async get(...parameters) {
    const batch = await this.#newRun(parameters, (values) => this.#thread.call('first', this.#handle, values));
    return this.#runs.rowsOf(batch).at(0);
  }

  /** @param {unknown[]} parameters */
  all(...parameters) {
    return this.#newRun(parameters, async (values) => {
      const batch = await this.#thread.call('start', this.#handle, values);
      const rows = this.#runs.rowsOf(batch);
      while (batch.values.length > 0) {
        batch.values = await this.#thread.call('fetch', this.#handle);
        this.#runs.rowsOf(batch, rows);
      }
      return rows;
    });
  }

  /** @param {unknown[]} parameters */
  async *iterate(...parameters) {
    const { run, batch } = await this.#newRun(parameters, async (values, run) => ({
      run,
      batch: await this.#thread.call('start', this.#handle, values),
    }));
    try {
      while (batch.values.length > 0) {
        yield* this.#runs.rowsOf(batch);
        batch.values = await this.#turns.take(() => {
          this.#runs.checkLatest(run);
          return this.#thread.call('fetch', this.#handle);
        });
      }
    } finally {
      await this.#turns.take(async () => {
        if (this.#runs.isLatest(run)) await release(this.#connection, 'reset', this.#handle);
      });
    }
  }

  close() {
    return this.#turns.take(() => release(this.#connection, 'finalize', this.#handle));
  }
}

export class AsyncDatabase {
  #connection;

  /** @param {Connection} connection */
  constructor(connection) {
    this.#connection = connection;
    openConnections.add(connection);
  }

  /**
   * @param {string} path
   * @param {import('./index.js').Options} options
   */
  static async open(path, options = {}) {
    const thread = new Thread();
    try {
      return new AsyncDatabase({ handle: await thread.call('open', path, options), thread, turns: new Turns() });
    } catch (error) {
      await thread.end();
      throw error;
    }
  }

  inTransaction() {
    const { handle, thread, turns } = this.#connection;
    return turns.take(() => thread.call('inTransaction', handle));
  }

  /** @param {string} script */
  exec(script) {
    const { handle, thread, turns } = this.#connection;
    return turns.take(() => thread.call('execute', handle, script));
  }

  /** @param {string} sql */
  async prepare(sql, { arrays = false } = {}) {
    const { handle, thread, turns } = this.#connection;
    return new AsyncStatement(this.#connection, await turns.take(() => thread.call('prepare', handle, sql)), arrays);
  }

  /**
   * @template T
   * @param {() => T | Promise<T>} work
   */
  transaction(work) {
    const { handle, thread, turns } = this.#connection;
    return turns.take(async () => {
      const nested = await thread.call('begin', handle);
      try {
        const result = await turns.lend(work);
        await thread.call('commit', handle, nested);
        return result;
      } catch (error) {
        await thread.call('rollback', handle, nested);
        throw error;
      }
    });
  }

  interrupt() {
    operations.interrupt(this.#connection.handle);
  }

  close() {
    const { handle, thread, turns } = this.#connection;
    return turns.take(async () => {
      if (openConnections.delete(this.#connection)) await thread.call('close', handle).finally(() => thread.end());
    });
  }
}
