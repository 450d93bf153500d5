import type { RemoteGroup, RemotePlace } from '../../engine/request.ts';
import type { Condition } from '../query/condition.ts';
import { afterCursor, readCursor, writeCursor } from '../query/cursor.ts';
import { hasKeyAmong } from '../query/filters.ts';
import { orderBy, textKey } from '../query/sort-keys.ts';
import { countRows, pageSize, toPage, type Context, type Page } from './context.ts';
import { groupByKeys, groupId, levelsOf, selectOrder } from './group-levels.ts';
import { cellLimitOf, fillPivots } from './pivot.ts';
import { Selection, type PrintedRow, type Selected } from './selection.ts';
import { showGroupsAs } from './show-as.ts';
import type { PageGroup } from './sibling-figures.ts';
import { selectTotals } from './totals.ts';

export interface PlacedGroup {
  data: RemoteGroup;
  place: Required<RemotePlace>;
}

/** The query that makes the groups, and their order over its aliases. */
interface Grouping {
  selection: Selection;
  keys: readonly Selected[];
  from: string;
  order: string;
}

/** A page of groups, each with its position. */
type GroupRows = Page<{ row: PrintedRow; position: number }>;

/** Each page of groups is made from all the rows anyway, so it is found by its offset. */
async function readByOffset(context: Context, { selection, from, order }: Grouping): Promise<GroupRows> {
  const offset = context.view.request.lazyLoadStartIndex;
  const rows = await context.run(
    `SELECT ${selection.aliases} ${from} ${order} LIMIT ${pageSize(context) + 1} OFFSET ${offset}`,
  );
  return toPage(
    context,
    rows.map((row, index) => ({ row, position: offset + index })),
  );
}

/** A write can move a group in the order of its totals, but not in that of its keys. So a scan goes by the keys. */
async function readByKey(context: Context, { selection, keys, from, order }: Grouping): Promise<GroupRows> {
  const { view } = context;
  const { writer } = view;
  const sortKeys = keys.map(({ alias }) => textKey(writer, writer.dialect.cast(alias, 'text'), 1));
  const cursor = readCursor(view, sortKeys);
  const placed = `FROM (SELECT ${selection.aliases}, row_number() OVER (${order}) AS gs_position ${from}) AS gs_placed`;
  const where = cursor ? `WHERE ${afterCursor(view, sortKeys, cursor, placed).sql}` : '';
  const select = `SELECT ${selection.aliases}, gs_position, ${sortKeys.map(({ printed }) => printed).join(', ')}`;
  const rows = await context.run(
    `${select} ${placed} ${where} ${orderBy(sortKeys)} LIMIT ${pageSize(context) + 1}`,
  );
  const page = toPage(
    context,
    rows.map((row) => ({ row, position: Number(row[selection.size]) })),
  );
  const last = page.hasMore ? page.items.at(-1) : undefined;
  return { ...page, cursor: last && writeCursor(view, last.row.slice(selection.size + 1)) };
}

/** For each level, the condition for the rows whose key is that of a group on the page. There are none if it holds all groups. */
function conditionsOfPage(context: Context, page: Page<PlacedGroup>): Condition[] {
  const { view } = context;
  const { groupKeys, lazyLoadStartIndex, cursor } = view.request;
  const isWhole = !page.hasMore && lazyLoadStartIndex === 0 && !cursor;
  return (isWhole ? [] : levelsOf(context)).map((term, index) => {
    const keys = page.items.map(({ data }) => data.keys[groupKeys.length + index]);
    return hasKeyAmong(view.writer, term, [...new Set(keys)]);
  });
}

/** Gives the groups of a page their pivot cells, and then turns results into the figures that are to be shown. */
async function completePage(
  context: Context,
  conditions: readonly Condition[],
  page: Page<PlacedGroup>,
): Promise<void> {
  const { view } = context;
  const isPivot = view.request.pivotBy.length > 0;
  const hasShowAs = view.aggregates.some(({ showAs }) => showAs);
  if (!isPivot && !hasShowAs) return;
  const groups = new Map<string, PageGroup>();
  for (const { data, place } of page.items) {
    const pivot = { totals: data.aggregations ?? {} };
    if (isPivot) data.pivot = pivot;
    groups.set(place.id, { pivot, parentId: place.parent });
  }
  const onPage = conditionsOfPage(context, page);
  await fillPivots(view, {
    conditions: [...conditions, ...onPage],
    levels: levelsOf(context),
    findPivot: (keys, row) => groups.get(groupId(keys, row))?.pivot,
    ...cellLimitOf(context),
    run: context.run,
  });
  if (hasShowAs) await showGroupsAs(context, { groups, conditions, onPage });
}

/** A page of the groups of the rows that pass the conditions. */
export async function readGroups(
  context: Context,
  conditions: readonly Condition[],
): Promise<Page<PlacedGroup>> {
  const { view } = context;
  const { writer } = view;
  const { groupBy, groupKeys, scan } = view.request;
  const levels = levelsOf(context);
  const selection = new Selection(writer);
  const keys = levels.map((term) => selection.groupKey(term));
  const readTotals = selectTotals(view, selection);
  const order = selectOrder(context, selection, keys);
  const from = `FROM (${selection.sql} ${view.from(conditions)} ${groupByKeys(keys)}) AS gs`;
  const found = await (scan ? readByKey : readByOffset)(context, { selection, keys, from, order });

  const items = found.items.map(({ row, position }): PlacedGroup => {
    const path = [...groupKeys, ...keys.map(({ label }) => label(row))];
    const data = Object.fromEntries(path.map((key, level) => [groupBy[level].field, key]));
    const place = { parent: groupId(keys.slice(0, -1), row), id: groupId(keys, row), position };
    return { data: { keys: path, data, ...readTotals(row) }, place };
  });
  const page = { ...found, items };
  if (items.length) await completePage(context, conditions, page);
  return page;
}

export function countGroups(context: Context, conditions: readonly Condition[]): Promise<number> {
  const { view } = context;
  const selection = new Selection(view.writer);
  for (const term of levelsOf(context)) selection.key(term);
  return countRows(
    context,
    `FROM (${selection.sql} ${view.from(conditions)} GROUP BY ${selection.aliases}) AS gs`,
  );
}
