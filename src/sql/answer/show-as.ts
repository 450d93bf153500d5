// Turns the results in a reply into the figures that `showAs` asks for. A page has only some of the groups, so whatever it is
// compared with is asked of the database.
import { shareOf, WHOLES, type Whole } from '../../../expressions/values/index.ts';
import type { RemotePivot } from '../../engine/request.ts';
import type { Aggregate, View } from '../query/view.ts';
import type { Context } from './context.ts';
import { readFilteredTotals } from './filtered-totals.ts';
import { groupByKeys, groupId, levelsOf } from './group-levels.ts';
import { cellLimitOf, fillPivots, findCell } from './pivot.ts';
import { Selection } from './selection.ts';
import { readSiblingFigures, type GroupPage } from './sibling-figures.ts';
import { selectTotals } from './totals.ts';

/** The results that a group's shares are taken of. */
type Wholes = Record<Whole['rows'], RemotePivot | undefined>;

function wholeOf({ showAs }: Aggregate): Whole | undefined {
  return showAs && WHOLES[showAs];
}

/**
 * Writes the shares of a cell and of those beneath it, and blanks in place of the figures that depend on siblings. Inner cells
 * go first, because the outermost may be their whole.
 */
function writeShares(view: View, cell: RemotePivot, keys: readonly unknown[], wholes: Wholes): void {
  for (const inner of Object.values(cell.values ?? {}))
    writeShares(view, inner, [...keys, inner.key], wholes);
  for (const aggregate of view.aggregates) {
    const { id, showAs } = aggregate;
    if (!showAs) continue;
    const whole = wholeOf(aggregate);
    const wholeCell = whole && findCell(wholes[whole.rows], whole.isInColumn ? keys : []);
    cell.totals[id] = shareOf(cell.totals[id], wholeCell?.totals[id]);
  }
}

/** For the totals of the whole view, which have no siblings and are their own parent. */
export function showTotalsAs(view: View, totals: RemotePivot): void {
  writeShares(view, totals, [], { all: totals, parent: totals, own: totals });
}

async function readAll(context: Context): Promise<RemotePivot> {
  const { pivot, aggregations } = await readFilteredTotals(context);
  return pivot ?? { totals: aggregations };
}

/** The results of the parents of a page's groups, by their ids. */
async function readParents(context: Context, page: GroupPage): Promise<Map<string, RemotePivot>> {
  const { view } = context;
  const { groupBy, groupKeys } = view.request;
  const levels = levelsOf(context).slice(0, -1);
  // A scan's `among` would leave out some of the rows of the parent at `groupKeys`.
  const conditions = levels.length
    ? [...page.conditions, ...page.onPage.slice(0, -1)]
    : [...view.filters, ...view.under(groupBy, groupKeys)];
  const selection = new Selection(view.writer);
  const keys = levels.map((level) => selection.key(level));
  const readTotals = selectTotals(view, selection);
  const rows = await context.runTotals(
    `${selection.sql} ${view.from(conditions)} ${groupByKeys(keys)}`.trim(),
  );
  const parents = new Map(rows.map((row) => [groupId(keys, row), { totals: readTotals(row).aggregations }]));
  await fillPivots(view, {
    conditions,
    levels,
    findPivot: (parentKeys, row) => parents.get(groupId(parentKeys, row)),
    ...cellLimitOf(context),
    run: context.runTotals,
  });
  return parents;
}

/** For the groups of a page. */
export async function showGroupsAs(context: Context, page: GroupPage): Promise<void> {
  const { view } = context;
  const needs = (rows: Whole['rows']): boolean =>
    view.aggregates.some((each) => wholeOf(each)?.rows === rows);
  const [all, parents, siblingFigures] = await Promise.all([
    needs('all') ? readAll(context) : undefined,
    needs('parent') ? readParents(context, page) : undefined,
    readSiblingFigures(context, page),
  ]);
  for (const { pivot, parentId } of page.groups.values()) {
    writeShares(view, pivot, [], { all, parent: parents?.get(parentId), own: pivot });
  }
  for (const { cell, id, figure } of siblingFigures) cell.totals[id] = figure;
}
