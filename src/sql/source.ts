import type { RemoteReply, RemoteRequest, RemoteValues } from '../engine/request.ts';
import type { Context } from './answer/context.ts';
import { readReply } from './answer/reply.ts';
import { readValues } from './answer/values.ts';
import type { SqlCondition } from './core/condition.ts';
import type { TextRows } from './core/database.ts';
import { declareTable, type SqlTable } from './core/declaration.ts';
import { SqlRequestError } from './core/errors.ts';
import { resolveLimits, type SqlLimits } from './core/limits.ts';
import { readRequest, type CheckedRequest } from './core/read-request.ts';
import { View } from './query/view.ts';
import { withDeadline } from './run/deadline.ts';
import { Runner } from './run/runner.ts';
import { SchemaLoader } from './run/schema-loader.ts';

/** A table, and how requests on it are answered. */
export interface SqlSourceOptions extends SqlTable {
  /** The limits to change. */
  limits?: Partial<SqlLimits>;
  /**
   * How long counts and totals are remembered, in PostgreSQL, provided that nothing has been written since. Give 0 if
   * `where` reads a setting of the session, and a shorter time if it reads the clock. Views, foreign tables and tables
   * with row security are counted each time.
   * @default 60_000
   */
  countCacheMs?: number;
}

/** What goes with one request. */
export interface SqlQueryOptions {
  /**
   * Limits every query of the request, counts and lists of values included, to the rows that pass.
   * @default all rows
   */
  where?: SqlCondition;
  /** Gives the request up, and stops its queries in the database. */
  signal?: AbortSignal;
}

/** Answers requests. It rejects with a `SqlRequestError` for a bad or slow one, and with the driver's error if the database fails. */
export interface SqlSource {
  /** Lists the values of a column. */
  (
    request: RemoteRequest & Required<Pick<RemoteRequest, 'distinct'>>,
    options?: SqlQueryOptions,
  ): Promise<RemoteValues>;
  /** Gives rows, groups or counts. */
  (request: RemoteRequest, options?: SqlQueryOptions): Promise<RemoteReply>;
}

type Answer = RemoteReply | RemoteValues;

/** What a request may name in `requires`. */
const SUPPORTED = new Set(['absolute', 'groupFilters', 'showAs', 'median', 'only', 'weightedAvg']);

/**
 * Answers requests from a table, with no HTTP in between. The first request reads the database's catalogue. It is read
 * again when it is five seconds old, or a query has failed.
 */
export function createSqlSource(options: SqlSourceOptions): SqlSource {
  const { database, countCacheMs = 60_000 } = options;
  const table = declareTable(options);
  const limits = resolveLimits(options.limits);
  if (typeof countCacheMs !== 'number' || !(countCacheMs >= 0))
    throw new Error('countCacheMs must be a number, 0 or more.');
  const runner = new Runner(database, limits, countCacheMs);
  const schemas = new SchemaLoader(database.dialect, table, (statement) =>
    withDeadline(limits.timeoutMs, undefined, (signal) => runner.run(statement, signal)),
  );

  async function answer(
    request: CheckedRequest,
    where: SqlCondition | undefined,
    signal: AbortSignal,
  ): Promise<Answer> {
    const schema = await schemas.get();
    const view = new View(schema, request, where);
    const runTotals = runner.forTotals(schema.table.versionQuery, signal);
    // Shares are taken of the totals that the first page also brings.
    const totalsBySql = new Map<string, Promise<TextRows>>();
    const context: Context = {
      view,
      limits,
      run: async (sql) => runner.run(await view.writer.finish(sql), signal),
      runTotals(sql) {
        const rows = totalsBySql.get(sql) ?? view.writer.finish(sql).then(runTotals);
        totalsBySql.set(sql, rows);
        return rows;
      },
    };
    try {
      return await (request.distinct ? readValues(context, request.distinct) : readReply(context));
    } catch (error) {
      if (!signal.aborted && !(error instanceof SqlRequestError)) schemas.forget();
      throw error;
    }
  }

  async function ask(input: unknown, { where, signal }: SqlQueryOptions = {}): Promise<Answer> {
    const request = readRequest(input);
    const reply = await withDeadline(limits.timeoutMs, signal, (stopped) => answer(request, where, stopped));
    const supports = request.requires.filter((name) => SUPPORTED.has(name));
    return supports.length ? { ...reply, supports } : reply;
  }
  return ask as SqlSource;
}
