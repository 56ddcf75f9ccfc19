// TeaVM's loader, which the build puts beside this file, and what the Java classes Exports and ExportedDatabase give.
import type { ErrorDetails, Part } from './index.js';

export type EngineValue = null | bigint | number | string | Int8Array;
export type Answer<T> = { value: T } | { error: ErrorDetails };

export interface EngineDatabase {
  exec(script: string): Answer<null>;
  run(sql: string, parameters: EngineValue[]): Answer<{ changes: number; lastInsertRowid: bigint }>;
  query(
    sql: string,
    parameters: EngineValue[],
    maxRows: number,
    timeoutMillis: number,
  ): Answer<{ columns: string[]; rows: EngineValue[][] }>;
  inTransaction(): Answer<boolean>;
  save(): Answer<Int8Array<ArrayBuffer>>;
  close(): Answer<null>;
}

export interface Engine {
  open(bytes: Int8Array, optionNames: string[], optionValues: string[]): Answer<EngineDatabase>;
  openStored(main: object, log: object, optionNames: string[], optionValues: string[]): Answer<EngineDatabase>;
  split(script: string): Part[];
}

export function load(module: ArrayBuffer): Promise<{ exports: Engine }>;
