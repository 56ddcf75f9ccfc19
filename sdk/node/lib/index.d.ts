/** An integer is a number if one holds it exactly, and otherwise a BigInt. */
export type Value = null | number | bigint | string | Uint8Array;

/**
 * A whole number up to 2^53 - 1 in size is stored as an integer, as is a boolean; any other number as a real. A Date is
 * stored as ISO 8601 text.
 */
export type Parameter = Value | boolean | Date;

/** Values by position, or one object of them by name, with or without the `:`, `@` or `$`. */
export type Parameters = Parameter[] | [Record<string, Parameter>];

export type Row = Record<string, Value>;

/** Tartan's options, such as `{ read_only: true }`. */
export type Options = Record<string, string | number | boolean>;

export interface RunResult {
  changes: number;
  lastInsertRowid: number | bigint;
}

export interface FunctionOptions {
  /** Takes any number of arguments, rather than as many as the function declares. */
  varargs?: boolean;
  /** The result depends on the arguments alone, as an index needs. */
  deterministic?: boolean;
}

export interface AggregateOptions<T> {
  /** Each group's first total, or a function that makes it. */
  start?: T | (() => T);
  /** Returns the next total, or nothing to keep the one that it has changed. */
  step: (total: T, ...values: any[]) => T | void;
  /** Takes a row out again, so that a window can slide. */
  inverse?: (total: T, ...values: any[]) => T | void;
  result?: (total: T) => Parameter | undefined;
  varargs?: boolean;
}

export class TartanError extends Error {
  private constructor();
  /** SQLite's primary result code, such as 19 for any constraint. */
  readonly code: number;
  /** SQLite's extended result code, such as 2067 for a UNIQUE constraint. */
  readonly extendedCode: number;
  readonly sqlState: string;
  /** For a syntax error, the place in its statement, from 1; otherwise 0. */
  readonly line: number;
  readonly column: number;
}

export interface Statement<R = Row> {
  /** Gives only the first column's value for each row. */
  pluck(on?: true): Statement<Value>;
  pluck(on: false): Statement;
  /** Gives each row as a list. */
  raw(on?: true): Statement<Value[]>;
  raw(on: false): Statement;
  columns(): string[];
  /** Runs to the end, dropping any rows. */
  run(...parameters: Parameters): RunResult;
  /** The first row, if there is one. */
  get(...parameters: Parameters): R | undefined;
  all(...parameters: Parameters): R[];
  /** Streams the rows. Running the statement again ends this run with an error. */
  iterate(...parameters: Parameters): IterableIterator<R>;
  /** Frees the statement now, rather than when it is collected or the database closes. */
  close(): void;
}

/** A connection whose calls block. Outside a transaction, each statement commits. */
export class Database {
  /** Opens or creates a file, or ":memory:". */
  constructor(path: string, options?: Options);
  readonly inTransaction: boolean;
  /** Runs each statement of a script, up to the first that fails. */
  exec(script: string): void;
  /** Compiles one statement. Its rows are objects, or with `arrays` lists, which keep columns that share a name. */
  prepare<R = Value[]>(sql: string, options: { arrays: true }): Statement<R>;
  prepare<R = Row>(sql: string, options?: { arrays?: false }): Statement<R>;
  /** Runs the work in a transaction, or in a savepoint of the open one. Keeps its changes unless it throws. */
  transaction<T>(work: () => T): T;
  /** Adds a SQL function, which may not use this connection. What it throws, its statement throws. */
  function(name: string, body: (...values: any[]) => Parameter | void): this;
  function(name: string, options: FunctionOptions, body: (...values: any[]) => Parameter | void): this;
  aggregate<T>(name: string, options: AggregateOptions<T>): this;
  /** Rolls back any open transaction. Closing again does nothing. */
  close(): void;
}

export interface AsyncStatement<R = Row> {
  pluck(on?: true): AsyncStatement<Value>;
  pluck(on: false): AsyncStatement;
  raw(on?: true): AsyncStatement<Value[]>;
  raw(on: false): AsyncStatement;
  columns(): Promise<string[]>;
  run(...parameters: Parameters): Promise<RunResult>;
  get(...parameters: Parameters): Promise<R | undefined>;
  all(...parameters: Parameters): Promise<R[]>;
  iterate(...parameters: Parameters): AsyncIterableIterator<R>;
  close(): Promise<void>;
}

/** As {@link Database} but for functions, on a thread of its own. Calls run in the order in which they are made. */
export class AsyncDatabase {
  private constructor();
  static open(path: string, options?: Options): Promise<AsyncDatabase>;
  inTransaction(): Promise<boolean>;
  exec(script: string): Promise<void>;
  prepare<R = Value[]>(sql: string, options: { arrays: true }): Promise<AsyncStatement<R>>;
  prepare<R = Row>(sql: string, options?: { arrays?: false }): Promise<AsyncStatement<R>>;
  /** Calls that the work makes are part of the transaction. All others wait for its end, so it must not await them. */
  transaction<T>(work: () => T | Promise<T>): Promise<T>;
  /** Makes the statement under way fail with code 9. */
  interrupt(): void;
  close(): Promise<void>;
}
