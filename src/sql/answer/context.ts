import type { TextRows } from '../core/database.ts';
import { refuse } from '../core/errors.ts';
import type { SqlLimits } from '../core/limits.ts';
import type { View } from '../query/view.ts';

/** What the parts of one answer share. */
export interface Context {
  view: View;
  limits: SqlLimits;
  /** Runs a query for rows or groups that the user is waiting to see. */
  run(sql: string): Promise<TextRows>;
  /** Runs a query for counts or totals. Its result is remembered while the table is unchanged, and it lets rows go first. */
  runTotals(sql: string): Promise<TextRows>;
}

/** A batch of rows or groups. */
export interface Page<Item> {
  items: Item[];
  hasMore: boolean;
  cursor?: string;
}

export function requireSize({ rows: most }: SqlLimits, size: number): number {
  return size <= most ? size : refuse(`The request asks for ${size} rows, and ${most} is the limit.`);
}

/** The number of rows or groups to send. A query asks for one more, to learn whether any follow. */
export function pageSize({ view, limits }: Context): number {
  const { lazyLoadBatchSize, scan } = view.request;
  const size = lazyLoadBatchSize ?? limits.rows;
  return scan ? Math.min(size, limits.rows) : requireSize(limits, size);
}

/** Cuts the one row too many off a result. */
export function toPage<Item>(context: Context, found: readonly Item[]): Page<Item> {
  const { lazyLoadBatchSize, scan } = context.view.request;
  const size = pageSize(context);
  const hasMore = found.length > size;
  if (hasMore && !lazyLoadBatchSize && !scan) {
    refuse(
      `There are more than ${size} rows, which is the limit for one request. Give lazyLoad a batchSize.`,
    );
  }
  return { items: found.slice(0, size), hasMore };
}

export async function countRows(context: Context, from: string): Promise<number> {
  const [row] = await context.runTotals(`SELECT count(*) ${from}`);
  return Number(row?.[0] ?? 0);
}
