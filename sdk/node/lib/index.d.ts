/** An integer is a number if one holds it exactly, and otherwise a BigInt. */
export type Value = null | number | bigint | string | Uint8Array;

/** A whole number up to 2^53 - 1 in size is stored as an integer, as is a boolean; any other number as a real. */
export type Parameter = Value | boolean;

/** Values by position, or one object of them by name, with or without the `:`, `@` or `$`. */
export type Parameters = Parameter[] | [Record<string, Parameter>];

export type Row = Record<string, Value>;

/** Tartan's options, such as `{ read_only: true }`. */
export type Options = Record<string, string | number | boolean>;

export interface RunResult {
  changes: number;
  lastInsertRowid: number | bigint;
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
  /** Rolls back any open transaction. Closing again does nothing. */
  close(): void;
}

export interface AsyncStatement<R = Row> {
  columns(): Promise<string[]>;
  run(...parameters: Parameters): Promise<RunResult>;
  get(...parameters: Parameters): Promise<R | undefined>;
  all(...parameters: Parameters): Promise<R[]>;
  iterate(...parameters: Parameters): AsyncIterableIterator<R>;
  close(): Promise<void>;
}

/** As {@link Database}, on a thread of its own. Calls run in the order in which they are made. */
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
