// Runs the operations that thread.js sends, one at a time.
import { parentPort, workerData as unfinished } from 'node:worker_threads';
import { TartanError } from './error.js';
import { operations } from './operations.js';

/** @typedef {{ name: keyof typeof operations, values: unknown[] }} Request */

parentPort?.on('message', (/** @type {Request} */ { name, values }) => {
  try {
    parentPort?.postMessage({ result: Reflect.apply(operations[name], undefined, values) });
  } catch (error) {
    // A message keeps the class of a built-in error, but neither the class nor the properties of ours.
    parentPort?.postMessage({ error: error instanceof TartanError ? { ...error, message: error.message } : error });
  }
  Atomics.sub(unfinished, 0, 1);
});
