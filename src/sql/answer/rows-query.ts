import type { Condition } from '../query/condition.ts';
import type { KeyValues } from '../query/cursor.ts';
import { orderBy, type Ordering, type SortKey } from '../query/sort-keys.ts';
import type { View } from '../query/view.ts';
import type { Reader } from './selection.ts';

/** What a page of rows is, but for where it starts. */
export interface RowsQuery {
  /** SELECT and its list. */
  select: string;
  conditions: readonly Condition[];
  keys: readonly SortKey[];
  readKeys: Reader<KeyValues>;
  limit: number;
}

/** A language may take different texts for equal. A cursor needs those in a fixed order. */
function withByteOrder(key: SortKey): Ordering[] {
  return key.collateClause ? [key, { sql: `hex(${key.sql})`, dir: key.dir, mayBeNull: true }] : [key];
}

/** The inner query finds the rows, so that only those of the page are converted for the reply. */
export function rowsQuery(
  view: View,
  { select, conditions, keys, limit }: RowsQuery,
  offset: number,
): string {
  const order = orderBy(view.request.scan ? keys.flatMap(withByteOrder) : keys);
  const rows = `SELECT ${view.rowColumns.join(', ')} ${view.from(conditions)} ${order} LIMIT ${limit} OFFSET ${offset}`;
  return `${select} FROM (${rows}) AS gs ${order}`;
}
