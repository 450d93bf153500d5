import type { RemotePlace } from '../../engine/request.ts';
import type { TextRows } from '../core/database.ts';
import type { Table } from '../core/table.ts';
import type { Condition } from '../query/condition.ts';
import { afterCursor, readCursor, writeCursor } from '../query/cursor.ts';
import { rowKeysOf } from '../query/sort-keys.ts';
import { columnTerm } from '../translate/columns.ts';
import type { Writer } from '../translate/writer.ts';
import { pageSize, toPage, type Context, type Page } from './context.ts';
import { groupId } from './group-levels.ts';
import { IndexWalk } from './index-walk.ts';
import { rowsQuery, type RowsQuery } from './rows-query.ts';
import { Selection, type PrintedRow, type Reader } from './selection.ts';

export interface PlacedRow {
  data: Record<string, unknown>;
  place: RemotePlace;
}

/** The field that stands for a primary key of several columns, since a grid tells its rows apart by one. */
const ROW_KEY = 'rowKey';

function needsRowKey({ primaryKey, columns }: Table): boolean {
  return primaryKey.length > 1 && !columns.has(ROW_KEY);
}

function selectRowKey({ table, dialect }: Writer, selection: Selection): Reader<string> {
  const parts = table.primaryKey.map(({ sql, type }) => selection.add(dialect.columnLiteral(sql, type)));
  return (row) => JSON.stringify(parts.map(({ read }) => read(row)));
}

/** Copying a row that has all the fields is much quicker than adding each, and makes `__proto__` a field like any other. */
function readCells(
  cells: readonly { field: string; read: Reader }[],
  blankRow: PlacedRow['data'],
  row: PrintedRow,
): PlacedRow['data'] {
  const data = { ...blankRow };
  for (const { field, read } of cells) data[field] = read(row);
  return data;
}

function findRows(context: Context, query: RowsQuery): Promise<TextRows> {
  const { view } = context;
  const { lazyLoadStartIndex: offset, scan } = view.request;
  const { keys, conditions } = query;
  // Where only ORDER BY knows a language, a cursor sorts all the different texts. A scroll is better off with its offset.
  const prefersOffset = offset > 0 && !scan && keys.some(({ collateClause }) => collateClause);
  const cursor = prefersOffset ? undefined : readCursor(view, keys);

  const { indexed } = keys[0];
  if (indexed && keys.length > 1 && !view.hasWindows)
    return new IndexWalk(context, query, indexed).read(cursor, offset);
  if (!cursor) return context.run(rowsQuery(view, query, offset));
  const after = afterCursor(view, keys, cursor, view.from(conditions));
  return context.run(rowsQuery(view, { ...query, conditions: [...conditions, after] }, 0));
}

/** A page of the rows that pass the conditions. */
export async function readRows(context: Context, conditions: readonly Condition[]): Promise<Page<PlacedRow>> {
  const { view } = context;
  const { writer, request } = view;
  const selection = new Selection(writer);
  const declared = [...writer.table.columns].map(
    ([field, column]) => [field, columnTerm(writer, column)] as const,
  );
  const calculated = [...request.select].map(([field, name]) => [field, view.column(name)] as const);
  const cells = [...calculated, ...declared].map(([field, term]) => ({ field, read: selection.cell(term) }));
  if (needsRowKey(writer.table)) cells.push({ field: ROW_KEY, read: selectRowKey(writer, selection) });
  const levels = request.groupBy.slice(request.groupKeys.length);
  const parents = levels.map(({ field }) => selection.key(view.column(field)));

  const keys = rowKeysOf(view, conditions.length > 0 || view.isRestricted);
  const printedKeys = keys.map(({ printed }) => selection.add(printed));
  const readKeys: RowsQuery['readKeys'] = (row) => printedKeys.map(({ read }) => read(row));
  const query = { select: selection.sql, conditions, keys, readKeys, limit: pageSize(context) + 1 };
  const { items: rows, hasMore } = toPage(context, await findRows(context, query));

  const blankRow = Object.fromEntries(cells.map(({ field }) => [field, null]));
  const items = rows.map((row) => ({
    data: readCells(cells, blankRow, row),
    place: { parent: groupId(parents, row) },
  }));
  return { items, hasMore, cursor: hasMore ? writeCursor(view, readKeys(rows[rows.length - 1])) : undefined };
}
