/** The limits that a host can change. */
export interface SqlLimits {
  /**
   * Rows, groups or distinct values in one reply.
   * @default 10_000
   */
  rows: number;
  /**
   * Pivot cells in one reply.
   * @default 200_000
   */
  pivotCells: number;
  /**
   * The size of a request's body.
   * @default 1_000_000
   */
  requestBytes: number;
  /**
   * The time for all the queries of one request, their wait for a turn included.
   * @default 30_000
   */
  timeoutMs: number;
  /**
   * The queries that one handler or source runs at once, for all its requests. The others wait for their turn. The
   * default is half of a default `pg` pool. Counts and totals leave one place free, so that rows can pass them.
   * @default 5
   */
  concurrentQueries: number;
}

const DEFAULT_LIMITS: SqlLimits = {
  rows: 10_000,
  pivotCells: 200_000,
  requestBytes: 1_000_000,
  timeoutMs: 30_000,
  concurrentQueries: 5,
};

/** The longest time that a timer can wait. */
const LARGEST_LIMIT = 2 ** 31 - 1;

/** Checks the host's limits, and fills in the others. */
export function resolveLimits(limits: Partial<SqlLimits> = {}): SqlLimits {
  const given = Object.entries(limits).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(DEFAULT_LIMITS, name)) {
      throw new Error(`There is no limit "${name}". Use ${Object.keys(DEFAULT_LIMITS).join(', ')}.`);
    }
    if (!Number.isInteger(value) || value < 1 || value > LARGEST_LIMIT) {
      throw new Error(`limits.${name} must be a whole number from 1 to ${LARGEST_LIMIT}.`);
    }
  }
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(given) };
}

/** The limits on the shape of a view. */
export const VIEW_LIMITS = {
  /** Items in each of a request's sorts, filters, aggregates, columns and queries. */
  items: 500,
  /** Fields to group by, and to pivot by. */
  levels: 16,
  /** Group filters. Those of each level take a pass over the table. */
  groupFilters: 32,
  /** Combinations of pivot keys: as many as the grid makes columns for. */
  pivotKeys: 2000,
  /** Values in an `in` filter, and holidays. */
  listValues: 20_000,
  /** Calculated columns, or derived aggregates, that each use the next. */
  chain: 50,
  /** Values and operations in all the expressions of a request. */
  parts: 100_000,
  /** Characters in one statement, bound values aside. Functions that use an argument twice can double it at every step. */
  statement: 250_000,
} as const;
