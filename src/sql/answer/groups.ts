import type { RemoteGroup, RemotePivot, RemotePlace } from '../../engine/request.ts';
import type { Condition } from '../query/condition.ts';
import { afterCursor, readCursor, writeCursor } from '../query/cursor.ts';
import { hasKeyAmong } from '../query/filters.ts';
import { groupOrderOf } from '../query/group-order.ts';
import { orderBy, orderingOf, textKey } from '../query/sort-keys.ts';
import type { Term } from '../translate/term.ts';
import { countRows, pageSize, toPage, type Context, type Page } from './context.ts';
import { fillPivots } from './pivot.ts';
import { Selection, type PrintedRow, type Selected } from './selection.ts';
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

/** What tells a group from all the others beneath the request's `groupKeys`. */
export function groupId(keys: readonly Selected[], row: PrintedRow): string {
  return keys.length ? JSON.stringify(keys.map(({ read }) => read(row))) : '';
}

/** The levels from that of the children of `groupKeys` down to the one that is wanted. */
function levelsOf({ view }: Context): Term[] {
  const { groupBy, groupKeys, scan } = view.request;
  const levels = groupBy.slice(groupKeys.length, groupKeys.length + (scan?.depth ?? 0) + 1);
  return levels.map(({ field }) => view.column(field));
}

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

async function addPivots(
  context: Context,
  conditions: readonly Condition[],
  page: Page<PlacedGroup>,
): Promise<void> {
  const { view, limits } = context;
  const { groupKeys, lazyLoadStartIndex, cursor } = view.request;
  const pivots = new Map<string, RemotePivot>();
  for (const { data, place } of page.items) {
    data.pivot = { totals: data.aggregations ?? {} };
    pivots.set(place.id, data.pivot);
  }
  const levels = levelsOf(context);
  const isWhole = !page.hasMore && lazyLoadStartIndex === 0 && !cursor;
  const onPage = (isWhole ? [] : levels).map((term, index) => {
    const keys = page.items.map(({ data }) => data.keys[groupKeys.length + index]);
    return hasKeyAmong(view.writer, term, [...new Set(keys)]);
  });
  await fillPivots(view, {
    conditions: [...conditions, ...onPage],
    levels,
    findPivot: (keys, row) => pivots.get(groupId(keys, row)),
    limit: limits.pivotCells,
    refusal: `The reply would have more than ${limits.pivotCells} pivot cells, which is the limit. Use a smaller batchSize.`,
    run: context.run,
  });
}

/** A page of the groups of the rows that pass the conditions. */
export async function readGroups(
  context: Context,
  conditions: readonly Condition[],
): Promise<Page<PlacedGroup>> {
  const { view } = context;
  const { writer } = view;
  const { groupBy, groupKeys, pivotBy, scan } = view.request;
  const levels = levelsOf(context);
  const selection = new Selection(writer);
  const keys = levels.map((term) => selection.groupKey(term));
  const readTotals = selectTotals(view, selection);
  const depth = levels.length - 1;
  const orderings = groupOrderOf(view, groupKeys.length + depth).map(({ dir, aggregate }) =>
    aggregate
      ? orderingOf(writer, aggregate, selection.add(aggregate.sql).alias, dir)
      : orderingOf(writer, levels[depth], keys[depth].alias, dir),
  );
  const aliases = [...new Set(keys.map(({ alias }) => alias))].join(', ');
  const from = `FROM (${selection.sql} ${view.from(conditions)} GROUP BY ${aliases}) AS gs`;
  const found = await (scan ? readByKey : readByOffset)(context, {
    selection,
    keys,
    from,
    order: orderBy(orderings),
  });

  const items = found.items.map(({ row, position }): PlacedGroup => {
    const path = [...groupKeys, ...keys.map(({ label }) => label(row))];
    const data = Object.fromEntries(path.map((key, level) => [groupBy[level].field, key]));
    const place = { parent: groupId(keys.slice(0, -1), row), id: groupId(keys, row), position };
    return { data: { keys: path, data, ...readTotals(row) }, place };
  });
  const page = { ...found, items };
  if (pivotBy.length && items.length) await addPivots(context, conditions, page);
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
