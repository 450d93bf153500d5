import { getOwn } from '../../../expressions/values/index.ts';
import type { RemotePivot } from '../../engine/request.ts';
import type { TextRows } from '../core/database.ts';
import { refuse } from '../core/errors.ts';
import type { Condition } from '../query/condition.ts';
import type { View } from '../query/view.ts';
import type { Term } from '../translate/term.ts';
import type { Context } from './context.ts';
import { Selection, type PrintedRow, type Selected } from './selection.ts';
import { selectTotals } from './totals.ts';

/** The pivots to fill with cells. */
export interface PivotQuery {
  conditions: readonly Condition[];
  /** The levels of the groups that have a pivot each. */
  levels: readonly Term[];
  /** The pivot of the group that has these keys. */
  findPivot(keys: readonly Selected[], row: PrintedRow): RemotePivot | undefined;
  /** The most cells of one pivot level, and the refusal past that. */
  limit: number;
  refusal: string;
  run(sql: string): Promise<TextRows>;
}

/** A pivot cell's property name. Unlike a key, it need only differ from its siblings'. */
const nameOf = (key: unknown): string => String(key ?? '');

/** The cell under some pivot keys, if any rows are there. */
export function findCell(pivot: RemotePivot | undefined, keys: readonly unknown[]): RemotePivot | undefined {
  return keys.reduce<RemotePivot | undefined>((cell, key) => getOwn(cell?.values, nameOf(key)), pivot);
}

/** The limit on the cells of the groups of one reply. */
export function cellLimitOf({ limits }: Context): Pick<PivotQuery, 'limit' | 'refusal'> {
  return {
    limit: limits.pivotCells,
    refusal: `The reply would have more than ${limits.pivotCells} pivot cells, which is the limit. Use a smaller batchSize.`,
  };
}

async function fillLevel(view: View, query: PivotQuery, pivotLevels: readonly Term[]): Promise<void> {
  const selection = new Selection(view.writer);
  const groupKeys = query.levels.map((term) => selection.key(term));
  const pivotKeys = pivotLevels.map((term) => selection.key(term));
  const grouping = selection.aliases;
  const readTotals = selectTotals(view, selection);
  const rows = await query.run(
    `${selection.sql} ${view.from(query.conditions)} GROUP BY ${grouping} LIMIT ${query.limit + 1}`,
  );
  if (rows.length > query.limit) refuse(query.refusal);

  for (const row of rows) {
    const path = pivotKeys.map(({ read }) => read(row));
    const key = path.pop();
    const parent = findCell(query.findPivot(groupKeys, row), path);
    // Rows written since the last query may have keys that it did not see.
    if (!parent) continue;
    const values: Record<string, RemotePivot> = parent.values ?? Object.create(null);
    values[nameOf(key)] = { key, totals: readTotals(row).aggregations };
    parent.values = values;
  }
}

/** Runs one query for each pivot level, because an average or a distinct count cannot be made from those of the level below. */
export async function fillPivots(view: View, query: PivotQuery): Promise<void> {
  const levels = view.request.pivotBy.map(({ field }) => view.column(field));
  for (let depth = 1; depth <= levels.length; depth++) await fillLevel(view, query, levels.slice(0, depth));
}
