import { printText } from '../../../../expressions/internal.ts';
import {
  getOwn,
  isBlank,
  toExactNumber,
  toNumber,
  toText,
  toTime,
  type DataType,
} from '../../../../expressions/values/index.ts';
import type { ColumnFilter, Predicate, SavedValue } from '../../../../state/index.ts';
import { dayAt, getRelativeDays, type Calendar, type Days } from './calendar.ts';
import { isComplete, isList } from './operators.ts';

/** What a column's filter asks: all of its lists of exact values, and its condition in AdaptableQL. */
export interface Plan {
  lists: Predicate[];
  condition?: string;
}

/** The column that a predicate is about. */
interface Subject {
  /** The column as AdaptableQL writes it. */
  name: string;
  type: DataType;
}

const SIGNS = {
  Equals: '=',
  Is: '=',
  NotEquals: '!=',
  IsNot: '!=',
  GreaterThan: '>',
  GreaterThanOrEqual: '>=',
  LessThan: '<',
  LessThanOrEqual: '<=',
};

const SEARCHES = {
  Contains: 'CONTAINS',
  NotContains: 'NOT CONTAINS',
  StartsWith: 'STARTS_WITH',
  EndsWith: 'ENDS_WITH',
  Regex: 'REGEX',
};

const FIXED_COMPARISONS = { Positive: '> 0', Negative: '< 0', Zero: '= 0', True: '= TRUE', False: '= FALSE' };

function printLiteral(input: SavedValue, type: DataType): string {
  if (type === 'number' && Number.isFinite(toNumber(input))) return String(toExactNumber(input));
  if (type === 'boolean' && typeof input === 'boolean') return input ? 'TRUE' : 'FALSE';
  return printText(toText(input, type));
}

/** Empty parts are left out. */
function join(operator: 'AND' | 'OR', parts: string[]): string {
  return parts.filter((part) => part !== '').join(` ${operator} `);
}

/** A comparison with nothing is empty, which leaves that end of a range open. */
function printComparison({ name, type }: Subject, sign: string, input: SavedValue): string {
  return isBlank(input) ? '' : `${name} ${sign} ${printLiteral(input, type)}`;
}

function printBlankTest({ name, type }: Subject): string {
  return type === 'array' ? `LEN(${name}) = 0` : `IS_BLANK(${name})`;
}

function printMembership(subject: Subject, inputs: SavedValue[]): string {
  const { name, type } = subject;
  const items = inputs.filter((input) => !isBlank(input)).map((input) => printLiteral(input, type));
  const tests = type === 'array' ? items.map((item) => `${item} IN (${name})`) : [];
  if (type !== 'array' && items.length > 0) tests.push(`${name} IN (${items.join(', ')})`);
  if (inputs.some(isBlank)) tests.push(printBlankTest(subject));
  return join('OR', tests) || 'FALSE';
}

/** What is not a date stays as it is, for the checker to name. */
function toDay(input: SavedValue, offset = 0): string {
  const time = toTime(input);
  return Number.isNaN(time) ? toText(input) : dayAt(time, offset);
}

/** The days that a predicate on dates names. */
export function getDays({ predicateId, inputs = [] }: Predicate, calendar: Calendar): Days {
  const [first, second] = inputs;
  switch (predicateId) {
    case 'On':
    case 'NotOn':
      return [toDay(first), toDay(first, 1)];
    case 'Before':
      return [undefined, toDay(first)];
    case 'After':
      return [toDay(first, 1), undefined];
    case 'InRange':
      return [toDay(first), toDay(second, 1)];
    default:
      return getRelativeDays(predicateId, calendar);
  }
}

function printDays(name: string, [from, until]: Days): string {
  const start = from ? `${name} >= ${printText(from)}` : '';
  const end = until ? `${name} < ${printText(until)}` : '';
  return join('AND', [start, end]);
}

/** A predicate in AdaptableQL, about the column written as `name`. The browser and the server both run this text. */
export function conditionOf(predicate: Predicate, name: string, type: DataType, calendar: Calendar): string {
  const { predicateId, inputs = [] } = predicate;
  const [first, second] = inputs;
  const subject = { name, type };
  const sign = getOwn(SIGNS, predicateId);
  if (sign) return printComparison(subject, sign, first);
  const search = getOwn(SEARCHES, predicateId);
  if (search) return `${search}(${name}, ${printText(toText(first))})`;
  const fixedComparison = getOwn(FIXED_COMPARISONS, predicateId);
  if (fixedComparison) return `${name} ${fixedComparison}`;
  switch (predicateId) {
    case 'Blanks':
      return printBlankTest(subject);
    case 'NonBlanks':
      return `NOT ${printBlankTest(subject)}`;
    case 'In':
      return printMembership(subject, inputs);
    case 'NotIn':
      return `NOT (${printMembership(subject, inputs)})`;
    case 'Between':
      return join('AND', [printComparison(subject, '>=', first), printComparison(subject, '<=', second)]);
    case 'NotBetween':
      return join('OR', [printComparison(subject, '<', first), printComparison(subject, '>', second)]);
    case 'WorkDay':
      return `IS_WORKDAY(${name})`;
    case 'Holiday':
      return `IS_HOLIDAY(${name})`;
    case 'NotOn':
      return `NOT (${printDays(name, getDays(predicate, calendar))})`;
    default:
      return printDays(name, getDays(predicate, calendar));
  }
}

/** Under `OR` a list cannot stand apart from the other predicates, so it joins the condition. */
export function planOf(
  { predicates, predicatesOperator = 'AND' }: Omit<ColumnFilter, 'columnId'>,
  name: string,
  type: DataType,
  calendar: Calendar,
): Plan {
  const complete = predicates.filter(isComplete);
  const mustAllHold = predicatesOperator === 'AND' || complete.length === 1;
  const lists = mustAllHold ? complete.filter(isList) : [];
  const parts = complete
    .filter((predicate) => !lists.includes(predicate))
    .map((predicate) => conditionOf(predicate, name, type, calendar));
  if (parts.length <= 1) return { lists, condition: parts[0] };
  const bracketed = parts.map((part) => `(${part})`);
  return { lists, condition: join(predicatesOperator, bracketed) };
}
