import type { SqlDatabase, Statement, TextRows } from '../core/database.ts';
import type { SqlLimits } from '../core/limits.ts';
import { Gate } from './gate.ts';
import { TotalsCache } from './totals-cache.ts';

/** Runs the queries of all the requests of one source. */
export class Runner {
  private readonly database: SqlDatabase;
  private readonly timeoutMs: number;
  private readonly all: Gate;
  /** One place fewer, so that slow counts never keep all rows waiting. */
  private readonly totals: Gate;
  private readonly cache: TotalsCache | undefined;

  constructor(database: SqlDatabase, { concurrentQueries, timeoutMs }: SqlLimits, countCacheMs: number) {
    this.database = database;
    this.timeoutMs = timeoutMs;
    this.all = new Gate(concurrentQueries);
    this.totals = new Gate(Math.max(concurrentQueries - 1, 1));
    this.cache = countCacheMs > 0 ? new TotalsCache(countCacheMs) : undefined;
  }

  run(statement: Statement, signal: AbortSignal): Promise<TextRows> {
    return this.all.run(signal, () => this.database.run(statement, { signal, timeoutMs: this.timeoutMs }));
  }

  /** A way for one request to run its counts and totals. They are remembered if the table has a `versionQuery`. */
  forTotals(
    versionQuery: Statement | undefined,
    signal: AbortSignal,
  ): (statement: Statement) => Promise<TextRows> {
    let version: Promise<TextRows> | undefined;
    return async (statement) => {
      const run = (): Promise<TextRows> => this.totals.run(signal, () => this.run(statement, signal));
      if (!this.cache || !versionQuery) return run();
      version ??= this.run(versionQuery, signal);
      return this.cache.get(JSON.stringify(await version), statement, run);
    };
  }
}
