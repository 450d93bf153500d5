import { valueOrder, type DataType } from '../../../../expressions/values/index.ts';
import {
  matchesScope,
  type ActiveRules,
  type SavedValue,
  type ScopeColumn,
} from '../../../../state/index.ts';
import { toValueKey } from '../filters/index.ts';

export type ActiveSort = ActiveRules['customSort'][number];

/** Of the sorts that cover a column, the last to be switched on applies. */
export function findSort(sorts: ActiveSort[], column: ScopeColumn): ActiveSort | undefined {
  return sorts.findLast(({ scope }) => matchesScope(scope, column));
}

/** Orders listed values by their position, and then the rest in the usual order. */
export function createListOrder(
  values: SavedValue[],
  type: DataType,
  locale?: string,
): (a: unknown, b: unknown) => number {
  // A host may list a boolean as its text.
  const keyType = type === 'boolean' ? 'text' : type;
  const ranks = new Map<SavedValue, number>();
  for (const [rank, value] of values.entries()) {
    const key = toValueKey(value, keyType);
    if (!ranks.has(key)) ranks.set(key, rank);
  }
  const getRank = (value: unknown): number => ranks.get(toValueKey(value, keyType)) ?? values.length;
  const usualOrder = valueOrder(type, 1, locale);
  return (a, b) => (a === b ? 0 : getRank(a) - getRank(b) || usualOrder(a, b));
}
