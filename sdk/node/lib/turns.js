import { AsyncLocalStorage } from 'node:async_hooks';

/** @typedef {{ last: Promise<unknown>, ended: boolean }} Queue */

/**
 * The queues of the transactions that the running code is inside, innermost first.
 * @type {AsyncLocalStorage<{ owner: Turns, queue: Queue }[]>}
 */
const inside = new AsyncLocalStorage();

/** Runs one connection's work in order, each piece to its end. A transaction is one piece, with a queue of its own. */
export class Turns {
  /** @type {Queue} */
  #outermost = { last: Promise.resolve(), ended: false };

  /**
   * @template T
   * @param {() => Promise<T>} work
   */
  take(work) {
    const queue = Turns.#open().find(({ owner }) => owner === this)?.queue ?? this.#outermost;
    const result = queue.last.then(work);
    queue.last = result.then(ignore, ignore);
    return result;
  }

  /**
   * For one who has the turn: runs work whose own calls go ahead of all others, and waits for any that it leaves.
   * @template T
   * @param {() => T | Promise<T>} work
   */
  async lend(work) {
    /** @type {Queue} */
    const queue = { last: Promise.resolve(), ended: false };
    try {
      return await inside.run([{ owner: this, queue }, ...Turns.#open()], work);
    } finally {
      queue.ended = true;
      await queue.last;
    }
  }

  static #open() {
    return inside.getStore()?.filter(({ queue }) => !queue.ended) ?? [];
  }
}

function ignore() {}
