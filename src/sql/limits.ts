/** The limits that a host can change. */
export interface SqlLimits {
  /** Rows, groups or distinct values in one reply. */
  rows: number;
  /** Pivot cells in one reply. */
  pivotCells: number;
  /** The body of a request. */
  requestBytes: number;
  /** All the queries of one request. */
  timeoutMs: number;
}

export const DEFAULT_LIMITS: SqlLimits = {
  rows: 10_000,
  pivotCells: 200_000,
  requestBytes: 1_000_000,
  timeoutMs: 30_000,
};

/** The limits on the shape of a view. */
export const VIEW_LIMITS = {
  /** Items in each of a request's sorts, filters, aggregates, columns and queries. */
  items: 500,
  /** Fields to group by, and to pivot by. */
  levels: 16,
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
