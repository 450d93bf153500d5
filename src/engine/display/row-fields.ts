import type { Query } from '../model/query.ts';
import type { GroupRow, Path, Row, Totals } from '../model/row.ts';

/** How a row object reaches the rows around it. */
export interface RowLookup<T> {
  groupAt(keys: Path): GroupRow<T> | undefined;
  rowAt(index: number): Row<T> | undefined;
}

type BaseFields = Pick<Row<unknown>, 'id' | 'indexInAll' | 'rowSelected' | 'rowDisabled' | 'selfLoaded'>;
type GroupingFields<T> = Pick<GroupRow<T>, 'groupBy' | 'rootGroupBy' | 'groupNesting' | 'groupKeys'>;

/** The fields that every row starts with. */
export function baseFields(id: unknown, indexInAll: number): BaseFields {
  return { id, indexInAll, rowSelected: false, rowDisabled: false, selfLoaded: true };
}

/** The fields that describe the group with these keys. */
export function groupingFields<T>(keys: Path, query: Query<T>): GroupingFields<T> {
  const rootGroupBy = query.groupBy.map((level) => ({ field: level.field as keyof T & string }));
  return {
    groupBy: rootGroupBy.slice(0, keys.length),
    rootGroupBy,
    // The grand total of a pivot has no keys, and stands where a top group would.
    groupNesting: Math.max(1, keys.length),
    groupKeys: [...keys],
  };
}

/** The `data` of a group row: its aggregates and its keys, each under its field. */
export function groupRowData<T>(keys: Path, totals: Totals, query: Query<T>): Partial<T> {
  const keysByField = Object.fromEntries(keys.map((key, depth) => [query.groupBy[depth].field, key]));
  return { ...resultsByField(totals, query), ...keysByField };
}

/** The `reducerData` of a group row. */
export function resultsByField<T>({ resultOf }: Totals, query: Query<T>): Partial<T> {
  const entries: [field: string, value: unknown][] = [];
  for (const [id, { field }] of Object.entries(query.aggregates)) {
    if (field !== undefined) entries.push([field, resultOf(id)]);
  }
  return Object.fromEntries(entries) as Partial<T>;
}

/** The `reducerResults` of a group row. */
export function resultsById<T>({ resultOf }: Totals, query: Query<T>): Record<string, unknown> {
  return Object.fromEntries(Object.keys(query.aggregates).map((id) => [id, resultOf(id)]));
}
