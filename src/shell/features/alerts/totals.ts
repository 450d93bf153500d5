import { operandsOf, type CheckedAggregate, type CheckedNode } from '../../../../expressions/internal.ts';

/** The aggregates whose result is in the unit of the column that they read. */
const TOTALS = ['SUM', 'AVG', 'MIN', 'MAX', 'MEDIAN', 'MODE', 'ONLY', 'STD_DEVIATION'];

const isColumn = (node: CheckedNode, id: string): boolean => node.kind === 'column' && node.id === id;

/** Whether an expression reads the column's value in a single row, or as the key of a group. */
function readsOwnValue(node: CheckedNode, columnId: string): boolean {
  const parts = node.kind === 'aggregate' ? node.groupBy : operandsOf(node);
  return isColumn(node, columnId) || parts.some((part) => readsOwnValue(part, columnId));
}

/** The outermost aggregates, from left to right. */
function listAggregates(node: CheckedNode): CheckedAggregate[] {
  return node.kind === 'aggregate' ? [node] : operandsOf(node).flatMap(listAggregates);
}

/** The first total of a column in a condition. There is none if the condition also reads the column's own value. */
export function findTotal(condition: CheckedNode, columnId: string): CheckedAggregate | undefined {
  if (readsOwnValue(condition, columnId)) return undefined;
  return listAggregates(condition).find(
    ({ name, args }) => TOTALS.includes(name) && isColumn(args[0], columnId),
  );
}
