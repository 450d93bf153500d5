import type { RunOptions, SqlDatabase, Statement, TextRows } from '../../core/database.ts';
import { cancelQuery } from './cancel.ts';
import { dialect } from './dialect.ts';

/** What is used of a client of a `Pool` from `pg`. */
interface PostgresClient {
  /** Runs a query. The driver's many overloads match no narrower type. */
  query(config: any): Promise<{ rows: unknown[] }>;
  /** Gives the client back to its pool, which closes it if told to. */
  release(destroy?: boolean): void;
  /** Listens for a lost connection. */
  on(event: 'error', listener: () => void): unknown;
  /** Stops listening. */
  off(event: 'error', listener: () => void): unknown;
}

/** What is used of a `Pool` from `pg`. */
export interface PostgresPool {
  /** Lends a client until it is released. */
  connect(): Promise<PostgresClient>;
}

const AS_TEXT = { getTypeParser: () => (text: string) => text };

const SETTINGS = [
  // Compiling a long expression takes longer than running it, and cannot be interrupted.
  'SET LOCAL jit = off',
  // A cursor holds printed values, which must read back as the very same ones.
  'SET LOCAL extra_float_digits = 3',
  'SET LOCAL DateStyle = ISO',
].join('; ');

async function run(pool: PostgresPool, statement: Statement, options: RunOptions): Promise<TextRows> {
  const { signal, timeoutMs } = options;
  const client = await pool.connect();
  if (!client?.release) throw new Error('postgres() takes a Pool, not a Client.');
  let isBroken = false;
  const markBroken = (): void => {
    isBroken = true;
  };
  // With no listener, a lost connection would end the process.
  client.on('error', markBroken);

  const listening = new AbortController();
  let cancelled: Promise<boolean> | undefined;
  try {
    await client.query(`BEGIN READ ONLY; ${SETTINGS}; SET LOCAL statement_timeout = ${Math.ceil(timeoutMs)}`);
    signal.throwIfAborted();
    const values = statement.parameters.map(({ value }) => value);
    const query = client.query({ text: statement.text, values, rowMode: 'array', types: AS_TEXT });
    const cancel = (): void => {
      cancelled = cancelQuery(client, query);
    };
    signal.addEventListener('abort', cancel, { signal: listening.signal });
    return (await query).rows as TextRows;
  } finally {
    listening.abort();
    // A cancel request that is still on its way would hit the query of whoever gets the client next.
    if (cancelled && !(await cancelled)) markBroken();
    await client.query('ROLLBACK').catch(markBroken);
    client.off('error', markBroken);
    client.release(isBroken);
  }
}

/**
 * Runs requests on a `pg` Pool, each query in a read-only transaction. The server stops a query when its request is given
 * up, and at the time limit.
 */
export function postgres(pool: PostgresPool): SqlDatabase {
  return { dialect, run: (statement, options) => run(pool, statement, options) };
}
