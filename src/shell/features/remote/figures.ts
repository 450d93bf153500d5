// The figures of a request that only a lazily loaded view needs.
import { parse, type ExpressionNode } from '../../../../expressions/index.ts';
import { childrenOf, printColumn } from '../../../../expressions/internal.ts';
import { getOwn } from '../../../../expressions/values/index.ts';
import type { ResolvedView } from '../../../../state/index.ts';
import type { RemoteGroupFilter } from '../../../grid/index.ts';
import { figuresOf, operandId, type Figures } from '../../core/view-grid/reducers.ts';
import { nameOf } from './column-names.ts';
import { toAggregates } from './request.ts';
import type { Snapshot } from './snapshot.ts';
import type { AdaptableDataParams } from './types.ts';

type Aggregates = AdaptableDataParams['aggregationReducers'];
type ColumnNode = Extract<ExpressionNode, { kind: 'column' }>;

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

/** The `expression` figures among `ids`, and those that they read, written over their operands' reducers. */
function toDerived({ view, columns }: Snapshot, figures: Figures, ids: readonly string[]): Aggregates {
  const derived = new Map<string, Aggregates[string]>();

  function add(id: string): void {
    const figure = getOwn(figures, id);
    if (figure?.aggregation !== 'expression' || derived.has(id)) return;
    const { columnId, showAs } = figure;
    const expression = columns.groupReader(columnId) && view.columnsById[columnId].expression;
    const { derive, operands } = overReducers(view, expression || 'NULL');
    derived.set(id, { derive, ...(showAs && { showAs }) });
    operands.forEach(add);
  }

  ids.forEach(add);
  return Object.fromEntries(derived);
}

/** The `expression` aggregations that a server has to compute, to order groups or to compare them. The browser derives all others. */
export function derivedReducers(
  snapshot: Snapshot,
  order: AdaptableDataParams['groupOrder'] = [],
): Aggregates {
  const figures = figuresOf(snapshot.view, snapshot.columns);
  const compared = Object.keys(figures).filter((id) => figures[id].showAs);
  return toDerived(snapshot, figures, [...order.flatMap(({ aggregate }) => aggregate ?? []), ...compared]);
}

/** The view's group filters, or undefined if it has none. */
export function remoteGroupFilters(snapshot: Snapshot): RemoteGroupFilter[] | undefined {
  const { view, filters } = snapshot;
  if (filters.groupFilters.length === 0) return undefined;
  return filters.groupFilters.map(({ levels, figureId, figures, condition, top, bottom }) => {
    const fields = levels.map((id) => nameOf(view, id));
    const aggregates = { ...toAggregates(view, figures), ...toDerived(snapshot, figures, [figureId]) };
    return {
      field: fields[fields.length - 1],
      within: fields.slice(0, -1),
      aggregate: figureId,
      aggregates: aggregates as RemoteGroupFilter['aggregates'],
      expression: condition,
      top,
      bottom,
    };
  });
}
