import { DAY_MS, isBlank, toText } from '../../../expressions/values/index.ts';
import type { SearchPlace } from '../core/database.ts';
import { refuse } from '../core/errors.ts';
import { isOfKind } from '../core/table.ts';
import { listHasOneOf } from '../translate/compare-text.ts';
import { among, compare } from '../translate/compare.ts';
import { holdsDays, startOfDay } from '../translate/date-functions.ts';
import { search } from '../translate/search.ts';
import { allOf, FALSE, not, text, TYPE_NAMES, type Operator, type Term } from '../translate/term.ts';
import type { Writer } from '../translate/writer.ts';
import { conditionOn, type Condition } from './condition.ts';

/** One of the grid's filters. */
interface Filter {
  type?: string | null;
  operator: string;
  value: unknown;
}

const OPERATORS = new Map<string, Operator>([
  ['eq', '='],
  ['neq', '='],
  ['gt', '>'],
  ['gte', '>='],
  ['lt', '<'],
  ['lte', '<='],
]);

const SEARCHES = new Map<string, SearchPlace>([
  ['includes', 'anywhere'],
  ['startsWith', 'start'],
  ['endsWith', 'end'],
]);

const FILTER_TYPES = new Map<unknown, Term['type']>([
  ['string', 'text'],
  ['number', 'number'],
  ['date', 'date'],
]);

/** JSON has no infinity, so a reply holds it as text. */
function infiniteConstant(writer: Writer, { type }: Term, value: unknown): Term | undefined {
  if ((type !== 'number' && type !== 'date') || !/^-?infinity$/i.test(String(value))) return undefined;
  const constant = String(value).startsWith('-') ? -Infinity : Infinity;
  return { type, constant, sql: writer.float(constant) };
}

/** A group's key, or an item of a list, as a value of the column. */
export function keyOf(writer: Writer, column: Term, value: unknown): Term {
  const key = writer.constant(value, column.type) ?? infiniteConstant(writer, column, value);
  return key ?? refuse(`${JSON.stringify(value)} is not ${TYPE_NAMES[column.type]}.`);
}

/** Whether a column has one of some keys. */
export function hasKeyAmong(writer: Writer, column: Term, keys: readonly unknown[]): Condition {
  const items = keys.map((key) => keyOf(writer, column, key));
  return conditionOn(column, among(writer, column, items));
}

function compareDays(writer: Writer, column: Term, operator: Operator, wanted: Term): string {
  const day = startOfDay(wanted, writer);
  if (holdsDays(column)) return compare(writer, column, operator, day);
  const nextDay = writer.dateAt(Number(day.constant) + DAY_MS);
  switch (operator) {
    case '=':
      return allOf([compare(writer, column, '>=', day), compare(writer, column, '<', nextDay)]);
    case '<=':
      return compare(writer, column, '<', nextDay);
    case '>':
      return compare(writer, column, '>=', nextDay);
    default:
      return compare(writer, column, operator, day);
  }
}

function listCondition(writer: Writer, column: Term, { operator, value }: Filter): Condition {
  if (!Array.isArray(value)) refuse(`The operator ${operator} takes a list.`);
  const found = isOfKind(column.column, 'list')
    ? conditionOn(
        column,
        listHasOneOf(
          writer,
          column.column,
          value.map((item) => toText(item)),
        ),
      )
    : hasKeyAmong(writer, column, value);
  return operator === 'in' ? found : { ...found, sql: not(found.sql) };
}

function comparison(writer: Writer, column: Term, { type: filterType, operator, value }: Filter): Condition {
  const sign = OPERATORS.get(operator) ?? refuse(`The operator "${operator}" cannot run on the server.`);
  const type = FILTER_TYPES.get(filterType) ?? column.type;
  const subject = type === 'text' && column.type !== 'text' ? text(writer.textOf(column)) : column;
  const wanted = writer.constant(value, type);
  const compareWith = type === 'date' ? compareDays : compare;
  // What is half typed, such as a lone minus, matches no row, as in the browser.
  const holds = wanted ? compareWith(writer, subject, sign, wanted) : FALSE;
  return conditionOn(subject, operator === 'neq' ? not(holds) : holds);
}

/** One of the grid's filters as a condition, or undefined if nothing is typed in it. */
export function filterCondition(writer: Writer, column: Term, filter: Filter): Condition | undefined {
  const { operator, value } = filter;
  if (isBlank(value)) return undefined;
  if (operator === 'in' || operator === 'notIn') return listCondition(writer, column, filter);
  if (Array.isArray(value)) refuse(`The operator ${operator} takes one value, not a list.`);
  const place = SEARCHES.get(operator);
  if (!place) return comparison(writer, column, filter);
  const sql = search(writer, column, writer.textConstant(toText(value)), place, place === 'anywhere');
  return { sql, isSafe: !!column.column && column.type === 'text' };
}
