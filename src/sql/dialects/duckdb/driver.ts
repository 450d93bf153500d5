import type { RunOptions, SqlDatabase, Statement, TextRows } from '../../core/database.ts';
import { dialect } from './dialect.ts';

/** What is used of a `DuckDBInstance` from `@duckdb/node-api`. */
export interface DuckDbInstance {
  /** Opens a connection, which runs one query at a time. */
  connect(): Promise<{
    runAndReadAll(sql: string, values?: string[]): Promise<{ getRows(): unknown[][] }>;
    interrupt(): void;
    closeSync(): void;
  }>;
}

/** An interrupt that comes before the query has started is lost, so it is repeated this often. */
const INTERRUPT_MS = 5;

async function run(
  instance: DuckDbInstance,
  statement: Statement,
  { signal }: RunOptions,
): Promise<TextRows> {
  const connection = await instance.connect();
  let interrupts: ReturnType<typeof setInterval> | undefined;
  const interrupt = (): void => {
    interrupts = setInterval(() => connection.interrupt(), INTERRUPT_MS);
  };
  signal.addEventListener('abort', interrupt);
  try {
    signal.throwIfAborted();
    const values = statement.parameters.map(({ value }) => String(value));
    const result = await connection.runAndReadAll(statement.text, values);
    return result.getRows().map((row) => row.map((value) => (value === null ? null : String(value))));
  } finally {
    signal.removeEventListener('abort', interrupt);
    clearInterval(interrupts);
    connection.closeSync();
  }
}

/** Runs requests on a `DuckDBInstance`, each query on a connection of its own. */
export function duckdb(instance: DuckDbInstance): SqlDatabase {
  return { dialect, run: (statement, options) => run(instance, statement, options) };
}
