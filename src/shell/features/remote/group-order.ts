import { parse, type ExpressionNode } from '../../../../expressions/index.ts';
import { childrenOf, printColumn } from '../../../../expressions/internal.ts';
import { parsePivotResultId, type ResolvedView } from '../../../../state/index.ts';
import { groupSlotsOf } from '../../core/view-grid/query.ts';
import { operandId, reducersOf } from '../../core/view-grid/reducers.ts';
import { reducedColumn } from './column-names.ts';
import type { Snapshot } from './snapshot.ts';
import type { AdaptableDataParams } from './types.ts';

type GroupOrder = NonNullable<AdaptableDataParams['groupOrder']>;
type ColumnNode = Extract<ExpressionNode, { kind: 'column' }>;

/** The order of one level's groups. The grid cannot say it: it knows a pivot's columns only after the first reply. */
export function groupOrderOf({ view, columns }: Snapshot, level: string): GroupOrder {
  const reducers = reducersOf(view, columns) ?? {};
  const groupColumnId = groupSlotsOf(view).find(({ levels }) => levels.includes(level))?.owner.id;
  const order = view.columnSorting.flatMap(({ columnId, dir: direction }): GroupOrder => {
    const dir = direction === 'asc' ? 1 : -1;
    if (columnId === level || columnId === groupColumnId) return [{ dir }];
    const result = parsePivotResultId(columnId);
    if (result) return [{ dir, aggregate: result.aggregationId, pivotKeys: result.keys }];
    const isTotal = Object.hasOwn(reducers, columnId) && !view.groupBy.includes(columnId);
    return isTotal ? [{ dir, aggregate: columnId, ...(view.pivot && { pivotKeys: [] }) }] : [];
  });
  return [...order, { dir: 1 }];
}

function columnsIn(node: ExpressionNode): ColumnNode[] {
  return node.kind === 'column' ? [node] : childrenOf(node).flatMap(columnsIn);
}

/** The id of the column that an expression means by a name, which may be a field. */
function idOfName({ columnsById }: ResolvedView, name: string): string {
  const column = columnsById[name] ?? Object.values(columnsById).find(({ field }) => field === name);
  return column?.id ?? name;
}

/** An expression with each column replaced by the reducer that aggregates it, and the ids of those reducers. */
function overReducers(view: ResolvedView, expression: string): { derive: string; operands: string[] } {
  const { tree } = parse(expression);
  // Replacing from the end keeps the positions of the earlier names right.
  const nodes = (tree ? columnsIn(tree) : []).sort((a, b) => b.start - a.start);
  const operands: string[] = [];
  let derive = expression;
  for (const { name, start, end } of nodes) {
    const operand = operandId(idOfName(view, name));
    derive = derive.slice(0, start) + printColumn(operand) + derive.slice(end);
    operands.push(operand);
  }
  return { derive, operands };
}

/** The `expression` aggregations that order groups, written over their operands' reducers. The browser derives all others. */
export function derivedReducers(
  { view, columns }: Snapshot,
  order: GroupOrder,
): AdaptableDataParams['aggregationReducers'] {
  const reducers = reducersOf(view, columns) ?? {};
  const derived = new Map<string, { derive: string }>();

  function add(id: string | undefined): void {
    if (id === undefined || !reducers[id]?.derive || derived.has(id)) return;
    const { expression = '' } = view.columnsById[reducedColumn(view, id)];
    const { derive, operands } = overReducers(view, expression);
    derived.set(id, { derive });
    for (const operand of operands) add(operand);
  }

  for (const { aggregate } of order) add(aggregate);
  return Object.fromEntries(derived);
}
