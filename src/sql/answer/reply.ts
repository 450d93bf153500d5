import type { RemotePlace, RemoteReply, RemoteTotals } from '../../engine/request.ts';
import type { Condition } from '../query/condition.ts';
import { hasKeyAmong } from '../query/filters.ts';
import { countRows, type Context, type Page } from './context.ts';
import { readFilteredTotals } from './filtered-totals.ts';
import { countGroups, readGroups } from './groups.ts';
import { readRows } from './rows.ts';
import { showTotalsAs } from './show-as.ts';

type Items = Page<{ data: object; place: RemotePlace }>;
type ViewTotals = RemoteTotals & { leafCount: number; totalCountUnfiltered: number };

const NO_ITEMS: Items = { items: [], hasMore: false };

function conditionsOf({ view }: Context): Condition[] {
  const { groupBy, groupKeys, scan } = view.request;
  const conditions = [...view.filters, ...view.under(groupBy, groupKeys)];
  if (scan?.among)
    conditions.push(hasKeyAmong(view.writer, view.column(groupBy[groupKeys.length].field), scan.among));
  return conditions;
}

/** What the requested level holds. A pivot shows no rows. */
function levelKind({ view }: Context): 'groups' | 'rows' | 'nothing' {
  const { groupBy, groupKeys, pivotBy, scan } = view.request;
  if (groupKeys.length + (scan?.depth ?? 0) < groupBy.length) return 'groups';
  return pivotBy.length ? 'nothing' : 'rows';
}

async function readItems(context: Context, conditions: readonly Condition[]): Promise<Items> {
  const kind = levelKind(context);
  if (kind === 'nothing' || context.view.request.counts === 'only') return NO_ITEMS;
  return kind === 'groups' ? readGroups(context, conditions) : readRows(context, conditions);
}

async function readViewTotals(context: Context): Promise<ViewTotals> {
  const { view } = context;
  const unfiltered = view.filters.length ? countRows(context, view.fromAllowed()) : undefined;
  const [totals, totalCountUnfiltered] = await Promise.all([readFilteredTotals(context), unfiltered]);
  showTotalsAs(view, totals.pivot ?? { totals: totals.aggregations });
  return { ...totals, totalCountUnfiltered: totalCountUnfiltered ?? totals.leafCount };
}

/** The number of items of the level, if the page shows where they end. */
function countFromPage({ view }: Context, { items, hasMore }: Items): number | undefined {
  const { lazyLoadStartIndex: start, cursor, counts } = view.request;
  const isEnd = !hasMore && counts !== 'only' && (items.length > 0 || start === 0);
  // A cursor may come without the index that it stands for.
  return isEnd && !(cursor && start === 0) ? start + items.length : undefined;
}

function countLevel(
  context: Context,
  conditions: readonly Condition[],
  totals?: ViewTotals,
): Promise<number> | number {
  const kind = levelKind(context);
  if (kind === 'nothing') return 0;
  if (kind === 'groups') return countGroups(context, conditions);
  return totals?.leafCount ?? countRows(context, context.view.from(conditions));
}

/** A pivot's columns come from its totals, so its first rows are of no use without those. */
function mayLeaveCounts({ view }: Context): boolean {
  const { counts, pivotBy, groupBy, groupKeys, lazyLoadStartIndex, cursor } = view.request;
  const isFirstPage = groupKeys.length === 0 && lazyLoadStartIndex === 0 && !cursor;
  return counts === 'later' && !(pivotBy.length && (isFirstPage || groupBy.length === 0));
}

/** Answers a request for rows, groups or counts. */
export async function readReply(context: Context): Promise<RemoteReply> {
  const { groupKeys, lazyLoadStartIndex: start, cursor, scan } = context.view.request;
  const conditions = conditionsOf(context);
  const isTop = groupKeys.length === 0 && !scan?.among;
  const leavesCounts = mayLeaveCounts(context);
  const [page, earlyTotals] = await Promise.all([
    readItems(context, conditions),
    isTop && !leavesCounts ? readViewTotals(context) : undefined,
  ]);
  const reply = {
    data: page.items.map(({ data }) => data) as RemoteReply['data'],
    cache: true,
    ...(page.cursor && { cursor: page.cursor }),
    ...(scan && { places: page.items.map(({ place }) => place) }),
  };

  const known = countFromPage(context, page);
  // An empty page past the end says nothing of where the end is, and has no rows to keep waiting.
  const isPastEnd = page.items.length === 0 && start > 0 && !cursor;
  if (leavesCounts && !isPastEnd && (isTop || known === undefined)) {
    const atLeast = start + page.items.length + Number(page.hasMore);
    return { ...reply, totalCount: atLeast, countsPending: true };
  }
  const totals = earlyTotals ?? (isTop ? await readViewTotals(context) : undefined);
  return { ...reply, totalCount: known ?? (await countLevel(context, conditions, totals)), ...totals };
}
