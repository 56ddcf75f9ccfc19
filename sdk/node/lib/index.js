export { AsyncDatabase } from './async.js';
export { Database } from './database.js';
export { TartanError } from './error.js';
