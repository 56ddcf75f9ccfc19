import { Worker } from 'node:worker_threads';
import { misuse, typed } from './error.js';

/** @typedef {typeof import('./operations.js').operations} Operations */

/**
 * One connection's own thread. In Node's shared pool, writers that wait their turn could take every thread, and leave
 * none for the commit that they wait for.
 */
export class Thread {
  /** How many calls the worker has yet to finish. It counts them down itself. */
  #unfinished = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  #worker = new Worker(new URL('./worker.js', import.meta.url), { execArgv: [], workerData: this.#unfinished });
  /** @type {{ resolve: (result: any) => void, reject: (error: unknown) => void }[]} */
  #waiting = [];
  #ended = false;

  constructor() {
    this.#worker.on('message', ({ result, error }) => {
      const caller = this.#waiting.shift();
      if (this.#waiting.length === 0) this.#worker.unref();
      if (error) caller?.reject(typed(error));
      else caller?.resolve(result);
    });
    this.#worker.on('error', (error) => {
      this.#ended = true;
      this.#waiting.splice(0).forEach((caller) => caller.reject(error));
    });
  }

  get ended() {
    return this.#ended;
  }

  /**
   * @template {keyof Operations} Name
   * @param {Name} name
   * @param {Parameters<Operations[Name]>} values
   * @returns {Promise<ReturnType<Operations[Name]>>}
   */
  call(name, ...values) {
    return new Promise((resolve, reject) => {
      if (this.#ended) throw misuse('the connection is closed');
      this.#worker.postMessage({ name, values });
      Atomics.add(this.#unfinished, 0, 1);
      this.#worker.ref();
      this.#waiting.push({ resolve, reject });
    });
  }

  /**
   * Blocks until the worker is idle. An interrupt is lost on a statement that has yet to start, so it is repeated.
   * @param {() => void} interrupt
   */
  drain(interrupt) {
    while (!this.#ended && Atomics.load(this.#unfinished, 0) > 0) {
      interrupt();
      Atomics.wait(this.#unfinished, 0, 1, 1);
    }
  }

  async end() {
    this.#ended = true;
    await this.#worker.terminate();
  }
}
