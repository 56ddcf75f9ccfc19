// Runs the calls that a StoredDatabase sends. None comes before `open` has been answered.
import { Database, TartanError } from './index.js';

/** @type {Database | undefined} */
let database;

/** @param {string} name @param {Record<string, string | number | boolean>} options */
async function open(name, options) {
  database = await Database.openStored(name, options);
}

/** @param {Database} target @param {string} method @param {unknown[]} values */
function perform(target, method, values) {
  const member = Reflect.get(target, method);
  return typeof member === 'function' ? member.apply(target, values) : member;
}

addEventListener('message', async ({ data: { method, values } }) => {
  try {
    // Waiting only for `open` keeps the answers in the order of the calls.
    const value = database ? perform(database, method, values) : await open(values[0], values[1]);
    postMessage({ value, isOpen: database?.isOpen });
  } catch (error) {
    // A message keeps the class of a built-in error, but neither the class nor the properties of ours.
    const details = error instanceof TartanError && { ...error, message: error.message, code: error.extendedCode };
    postMessage(details ? { details, isOpen: database?.isOpen } : { error, isOpen: database?.isOpen });
  }
});
