import type { RemoteReply, RemoteRequest, RemoteValues } from '../engine/request.ts';
import { Answer } from './answer.ts';
import type { SqlCondition } from './bindings.ts';
import { SqlRequestError } from './errors.ts';
import { DEFAULT_LIMITS, type SqlLimits } from './limits.ts';
import { readRequest } from './read-request.ts';
import { declareTable, type SqlTable } from './table.ts';
import { View } from './view.ts';

export interface SqlSourceOptions extends SqlTable {
  limits?: Partial<SqlLimits>;
}

export interface SqlQueryOptions {
  /** Limits every query of the request, counts and lists of values included, to the rows that pass. */
  where?: SqlCondition;
  signal?: AbortSignal;
}

/** Answers requests. It rejects with a `SqlRequestError` for a bad or slow one, and with the driver's error if the database fails. */
export interface SqlSource {
  (
    request: RemoteRequest & Required<Pick<RemoteRequest, 'distinct'>>,
    options?: SqlQueryOptions,
  ): Promise<RemoteValues>;
  (request: RemoteRequest, options?: SqlQueryOptions): Promise<RemoteReply>;
}

export function limitsOf({ limits = {} }: SqlSourceOptions): SqlLimits {
  const given = Object.entries(limits).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(DEFAULT_LIMITS, name))
      throw new Error(`There is no limit "${name}". Use ${Object.keys(DEFAULT_LIMITS).join(', ')}.`);
    if (!Number.isInteger(value) || value < 1 || value >= 2 ** 31)
      throw new Error(`limits.${name} must be a whole number from 1 to ${2 ** 31 - 1}.`);
  }
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(given) };
}

/** Answers requests from a table, with no HTTP in between. */
export function createSqlSource(options: SqlSourceOptions): SqlSource {
  const { database } = options;
  const table = declareTable(options);
  const limits = limitsOf(options);
  const { timeoutMs } = limits;

  async function answer(
    input: unknown,
    { where, signal }: SqlQueryOptions = {},
  ): Promise<RemoteReply | RemoteValues> {
    signal?.throwIfAborted();
    const request = readRequest(input);
    const view = new View(database.dialect, table, request, where);
    const work = new AbortController();
    const stopped = new Promise<never>((_, reject) =>
      work.signal.addEventListener('abort', () => reject(work.signal.reason)),
    );
    const cancel = (): void => work.abort(signal?.reason);
    const giveUp = (): void =>
      work.abort(new SqlRequestError(`The query took longer than ${timeoutMs} ms, which is the limit.`, 504));
    const timer = setTimeout(giveUp, timeoutMs);
    signal?.addEventListener('abort', cancel);
    const plan = new Answer(view, limits, async (marked) => {
      work.signal.throwIfAborted();
      return database.run(view.writer.bindings.finish(marked), { signal: work.signal, timeoutMs });
    });
    try {
      return await Promise.race([stopped, request.distinct ? plan.values(request.distinct) : plan.rows()]);
    } catch (error) {
      // The request's other queries are of no more use.
      work.abort(error);
      throw error;
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
    }
  }
  return answer as SqlSource;
}
