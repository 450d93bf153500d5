import type { PlacedRow } from '../contract/index.ts';
import { rowKey } from '../rows/row-identity.ts';

/** The React keys of one pane's rows. */
export interface RowKeys {
  /** One for each row, in page order. */
  inOrder: readonly number[];
  byRow: ReadonlyMap<unknown, number>;
  /** The least key that has never been used. */
  next: number;
}

const NO_KEYS: RowKeys = { inOrder: [], byRow: new Map(), next: 0 };

/**
 * Hands out React keys so that elements are recycled. A row that stays in view keeps its element. The others take the
 * free ones in page order, so a jump changes text and moves nothing.
 */
export function assignRowKeys<T>(rows: readonly PlacedRow<T>[], previous = NO_KEYS): RowKeys {
  const identities = rows.map(({ row }) => (row?.selfLoaded ? rowKey(row) : undefined));
  const inUse = new Set<number>();
  const kept = identities.map((identity) => {
    const key = previous.byRow.get(identity);
    // A repeated primary key finds its key taken.
    if (key === undefined || inUse.has(key)) return undefined;
    inUse.add(key);
    return key;
  });
  const free = previous.inOrder.filter((key) => !inUse.has(key)).reverse();
  let { next } = previous;
  const inOrder = kept.map((key) => key ?? free.pop() ?? next++);
  const byRow = new Map(identities.map((identity, index) => [identity, inOrder[index]]));
  byRow.delete(undefined);
  return { inOrder, byRow, next };
}
