import type { Database as Base, Options as TartanOptions, Row, Value } from './index.js';

/** These two as better-sqlite3 has them, and any of Tartan's. */
export type Options = { readonly?: boolean; timeout?: number } & TartanOptions;

export type Transaction<F> = F & { deferred: F; immediate: F; exclusive: F };

interface Database extends Omit<Base, 'transaction'> {
  /** Gives a function that runs the work in a transaction, or in a savepoint of the open one, each time it is called. */
  transaction<F extends (...values: never[]) => unknown>(work: F): Transaction<F>;
  pragma(text: string, options: { simple: true }): Value | undefined;
  pragma(text: string, options?: { simple?: false }): Row[];
}

/** Foreign keys are enforced and `strict_types` is off, as in better-sqlite3. */
declare const Database: new (path?: string, options?: Options) => Database;
export default Database;
