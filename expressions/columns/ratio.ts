import { nodesOf, type CheckedNode } from '../model/checked.ts';
import type { ColumnSet } from './column-set.ts';

function isConstant(node: CheckedNode): boolean {
  return nodesOf(node).every(({ kind }) => kind !== 'column' && kind !== 'field');
}

function yieldsRatio(node: CheckedNode, set: ColumnSet): boolean {
  const areRatios = (parts: readonly CheckedNode[]): boolean => {
    const varying = parts.filter((part) => !isConstant(part));
    return varying.length > 0 && varying.every((part) => yieldsRatio(part, set));
  };
  if (node.kind === 'column') return isRatio(set, node.id);
  if (node.kind === 'case') {
    const results = node.branches.map(({ result }) => result);
    return areRatios(node.otherwise ? [...results, node.otherwise] : results);
  }
  if (node.kind !== 'call') return false;
  if (node.name === 'DIV' && !isConstant(node.args[1])) return true;
  return areRatios(node.name === 'IF' ? node.args.slice(1) : node.args);
}

/**
 * Whether a calculated column divides by another column, as a margin or a unit price does, so that its sum means nothing
 * and `aggregation: 'expression'` suits it. A ratio stays one when it is scaled, rounded, guarded by a condition or
 * combined with other ratios, but not when it multiplies an amount.
 */
export function isRatio(set: ColumnSet, columnId: string): boolean {
  const checked = set.checked(columnId);
  if (checked?.type !== 'number' || !set.groupReader(columnId)) return false;
  return yieldsRatio(checked.tree, set);
}
