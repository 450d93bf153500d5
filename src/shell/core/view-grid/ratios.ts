// How the shell aggregates a calculated ratio when nobody has chosen.
import { isRatio, type ColumnSet } from '../../../../expressions/index.ts';
import { nodesOf, type CheckedNode } from '../../../../expressions/internal.ts';
import type { Aggregation, ResolvedView } from '../../../../state/index.ts';
import { operandAggregation } from './reducers.ts';

const AVERAGES: readonly Aggregation[] = ['avg', 'weightedAvg', 'median'];

const readsColumn = (node: CheckedNode): boolean => nodesOf(node).some(({ kind }) => kind === 'column');

/** Whether it multiplies two amounts, as `[price] * [quantity]` does. The product of their totals is not its total. */
function isProduct(set: ColumnSet, node: CheckedNode): boolean {
  const divides = (part: CheckedNode): boolean =>
    part.kind === 'column'
      ? isRatio(set, part.id)
      : part.kind === 'call' && part.name === 'DIV' && readsColumn(part.args[1]);
  const isAmount = (factor: CheckedNode): boolean => readsColumn(factor) && !nodesOf(factor).some(divides);
  return node.kind === 'call' && node.name === 'MUL' && node.args.filter(isAmount).length > 1;
}

/**
 * Returns `expression` for a ratio whose formula gives a true figure on the view's totals, and otherwise `avg`. The
 * formula reads each operand by that operand's own aggregation, so it would mislead if it mixed averages with other
 * totals, summed another ratio, multiplied two totals, or read a column that has no total.
 *
 * `planned` holds the aggregations that some columns are about to get.
 */
export function ratioAggregation(
  view: ResolvedView,
  set: ColumnSet,
  columnId: string,
  planned?: ReadonlyMap<string, Aggregation>,
): Aggregation {
  const totals = new Set<Aggregation>();

  function suitsOperand(id: string): boolean {
    const total = planned?.get(id) ?? operandAggregation(view.columnsById[id]);
    if (total === 'expression') return suitsFormula(id);
    if (!total || (total === 'sum' && isRatio(set, id))) return false;
    totals.add(total);
    return true;
  }

  function suitsFormula(id: string): boolean {
    const checked = set.checked(id);
    if (!checked || nodesOf(checked.tree).some((node) => isProduct(set, node))) return false;
    return checked.columns.every(suitsOperand);
  }

  if (!suitsFormula(columnId)) return 'avg';
  const averageCount = AVERAGES.filter((average) => totals.has(average)).length;
  return averageCount > 0 && averageCount < totals.size ? 'avg' : 'expression';
}
