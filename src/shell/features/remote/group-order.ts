import { parse, type ExpressionNode } from '../../../../expressions/index.ts';
import { childrenOf, printColumn } from '../../../../expressions/internal.ts';
import { parsePivotResultId } from '../../../../state/index.ts';
import { groupSlotsOf } from '../../core/view-grid/query.ts';
import { operandId, reducersOf } from '../../core/view-grid/reducers.ts';
import { reducedColumn } from './names.ts';
import type { Snapshot } from './request.ts';
import type { AdaptableDataParams } from './types.ts';

type GroupOrder = NonNullable<AdaptableDataParams['groupOrder']>;

/** The order of one level's groups. The grid cannot say it: it knows a pivot's columns only after the first reply. */
export function groupOrderOf({ view, columns }: Snapshot, level: string): GroupOrder {
  const reducers = reducersOf(view, columns) ?? {};
  const { pivot, groupBy } = view;
  const { owner } = groupSlotsOf(view).find(({ levels }) => levels.includes(level))!;
  const order = view.columnSorting.flatMap(({ columnId, dir: word }): GroupOrder => {
    const dir = word === 'asc' ? 1 : -1;
    if (columnId === level || columnId === owner.id) return [{ dir }];
    const result = parsePivotResultId(columnId);
    if (result) return [{ dir, aggregate: result.aggregationId, pivotKeys: result.keys }];
    return Object.hasOwn(reducers, columnId) && !groupBy.includes(columnId)
      ? [{ dir, aggregate: columnId, ...(pivot && { pivotKeys: [] }) }]
      : [];
  });
  return [...order, { dir: 1 }];
}

/** The `expression` aggregations that order groups, written over their operands' reducers. The browser derives all others. */
export function derivedReducers(
  { view, columns }: Snapshot,
  order: GroupOrder,
): AdaptableDataParams['aggregationReducers'] {
  const reducers = reducersOf(view, columns) ?? {};
  const derived = new Map<string, { derive: string }>();
  const idOf = (name: string): string =>
    (view.columnsById[name] ?? Object.values(view.columnsById).find(({ field }) => field === name))?.id ??
    name;

  function add(id: string | undefined): void {
    if (id === undefined || !reducers[id]?.derive || derived.has(id)) return;
    const entry = { derive: view.columnsById[reducedColumn(view, id)].expression! };
    derived.set(id, entry);
    const { tree } = parse(entry.derive);
    const nodes: ExpressionNode[] = tree ? [tree] : [];
    for (const node of nodes) nodes.push(...childrenOf(node));
    for (const { name, start, end } of nodes
      .filter((node) => node.kind === 'column')
      .sort((a, b) => b.start - a.start)) {
      const operand = operandId(idOf(name));
      entry.derive = entry.derive.slice(0, start) + printColumn(operand) + entry.derive.slice(end);
      add(operand);
    }
  }

  for (const { aggregate } of order) add(aggregate);
  return Object.fromEntries(derived);
}
