import { toNumber, toText, toTime, valueOrder, type DataType } from '../../../../expressions/values/index.ts';
import {
  matchesScope,
  type ActiveRules,
  type SavedValue,
  type ScopeColumn,
} from '../../../../state/index.ts';

export type ActiveSort = ActiveRules['customSort'][number];

export const sortFor = (sorts: ActiveSort[], column: ScopeColumn): ActiveSort | undefined =>
  sorts.findLast(({ scope }) => matchesScope(scope, column));

/** What makes a cell's value and a saved one the same: a `Date` matches its ISO text, and `'5'` matches 5 among numbers. */
export function matchKey(value: unknown, type: DataType): string | number {
  const number = type === 'date' ? toTime(value) : type === 'number' ? toNumber(value) : NaN;
  return Number.isNaN(number) ? toText(value) : number;
}

/** Listed values by their position, then the rest in the usual order. */
export function listOrder(
  values: SavedValue[],
  type: DataType,
  locale?: string,
): (a: unknown, b: unknown) => number {
  const ranks = new Map(values.map((value, rank) => [matchKey(value, type), rank] as const).reverse());
  const rankOf = (value: unknown): number => ranks.get(matchKey(value, type)) ?? values.length;
  const usual = valueOrder(type, 1, locale);
  return (a, b) => (a === b ? 0 : rankOf(a) - rankOf(b) || usual(a, b));
}
