import { refuse } from '../core/errors.ts';
import { allOf, anyOf, FALSE } from '../translate/term.ts';
import type { Condition } from './condition.ts';
import type { SortKey } from './sort-keys.ts';
import type { View } from './view.ts';

/** The printed values of a row's sort keys. */
export type KeyValues = readonly (string | null)[];

/** FNV-1a. It catches a cursor that is damaged or belongs to another order. It is no signature, and need not be one. */
function checksum(view: View, values: unknown): number {
  const { sortInfo, groupBy, groupKeys, scan } = view.request;
  const text = JSON.stringify([values, sortInfo, groupBy, groupKeys.length, scan?.depth ?? 0]);
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash >>> 0;
}

export function writeCursor(view: View, values: KeyValues): string {
  return JSON.stringify([checksum(view, values), ...values]);
}

function parseList(text: string): unknown[] {
  try {
    return [JSON.parse(text)].flat();
  } catch {
    return [];
  }
}

/** The values in the request's cursor, if it has one. */
export function readCursor(view: View, keys: readonly SortKey[]): KeyValues | undefined {
  const { cursor } = view.request;
  if (!cursor) return undefined;
  const [sum, ...values] = parseList(cursor);
  const isPrinted = (value: unknown): value is string | null => value === null || typeof value === 'string';
  if (values.length === keys.length && values.every(isPrinted) && sum === checksum(view, values))
    return values;
  return refuse('The cursor is not one that the server gave for this sort and grouping.');
}

export const beyondOperator = ({ dir }: SortKey): string => (dir === 1 ? '>' : '<');

/**
 * Whether a text comes after another in a language, for a database that knows that order only in ORDER BY.
 * It sorts the different texts together with the other one, and takes those that follow it.
 */
function followsInOrderBy(key: SortKey, value: string, from: string): string {
  const direction = key.dir === 1 ? 'ASC' : 'DESC';
  const texts = `SELECT DISTINCT ${key.sql} AS gs_text ${from} UNION DISTINCT SELECT ${value}`;
  const order = `gs_text ${direction} NULLS LAST ${key.collateClause}, hex(gs_text) ${direction}`;
  const passed = `max(gs_text = ${value}) OVER (ORDER BY ${order} ROWS UNBOUNDED PRECEDING)`;
  const marked = `SELECT gs_text, ${passed} AS gs_passed FROM (${texts})`;
  return `${key.sql} GLOBAL IN (SELECT gs_text FROM (${marked}) WHERE gs_passed = 1 AND gs_text <> ${value})`;
}

function follows(view: View, keys: readonly SortKey[], values: KeyValues, from: string): string {
  if (keys.length === 0) return FALSE;
  const [key, ...laterKeys] = keys;
  const [printed, ...laterValues] = values;
  if (printed === null) return allOf([`${key.sql} IS NULL`, follows(view, laterKeys, laterValues, from)]);

  const operator = beyondOperator(key);
  const isOneRange = keys.every(({ dir, mayBeNull }) => dir === key.dir && !mayBeNull);
  if (view.writer.dialect.comparesRows && isOneRange) {
    const bound = keys.map((each, index) => each.bind(values[index] ?? ''));
    return `((${keys.map(({ sql }) => sql).join(', ')}) ${operator} (${bound.join(', ')}))`;
  }

  const value = key.bind(printed);
  const ways = [key.collateClause ? followsInOrderBy(key, value, from) : `${key.sql} ${operator} ${value}`];
  if (key.mayBeNull) ways.push(`${key.sql} IS NULL`);
  if (laterKeys.length)
    ways.push(allOf([`${key.sql} = ${value}`, follows(view, laterKeys, laterValues, from)]));
  return anyOf(ways);
}

/** The condition for what comes after the row that has `values`, among the rows that `from` gives. */
export function afterCursor(
  view: View,
  keys: readonly SortKey[],
  values: KeyValues,
  from: string,
): Condition {
  return { sql: follows(view, keys, values, from), isSafe: keys.every(({ isSafe }) => isSafe) };
}
