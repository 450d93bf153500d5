/** What an expression may not exceed. Past a limit, the error names it. */
export const LIMITS = {
  /** Characters in one expression. */
  length: 20_000,
  /** Parentheses, calls and CASEs inside one another. */
  nesting: 100,
  /** Operations that each use the result of the next, as in a long sum, with named queries written out. */
  depth: 500,
  /** Values and operations in one expression, with named queries written out. */
  parts: 20_000,
  /** The depths of calculated columns that each use the next, added up. */
  columnDepth: 1000,
  /** Steps in a REGEX pattern, with counted repeats written out. */
  patternSteps: 2000,
  /** Characters in a text that an expression builds. */
  textLength: 1_000_000,
  /** The buckets of QUANT. */
  buckets: 1_000_000,
  /** The longest TIMEFRAME, in hours. */
  timeframeHours: 24,
  /** The largest number of events that an observable expression can wait for. */
  eventCount: 10_000,
} as const;
