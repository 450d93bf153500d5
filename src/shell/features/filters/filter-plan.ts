import { printText } from '../../../../expressions/internal.ts';
import {
  isBlank,
  toExactNumber,
  toNumber,
  toText,
  toTime,
  type DataType,
} from '../../../../expressions/values/index.ts';
import type { ColumnFilter, Predicate, SavedValue } from '../../../../state/index.ts';
import { dayAt, daysOf, type Calendar, type Days } from './calendar.ts';
import { isComplete, isList } from './operators.ts';

/** What a column's filter asks: all of its lists of exact values, and its condition in AdaptableQL. */
export interface Plan {
  lists: Predicate[];
  condition?: string;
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

function literal(input: SavedValue, type: DataType): string {
  if (isBlank(input)) return 'NULL';
  if (type === 'number' && Number.isFinite(toNumber(input))) return String(toExactNumber(input));
  return type === 'boolean' && typeof input === 'boolean'
    ? String(input).toUpperCase()
    : printText(toText(input, type));
}

const both = (word: string, parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(` ${word} `);

/** A predicate in AdaptableQL, about the column written as `name`. The browser and the server both run this text. */
export function conditionOf(
  { predicateId: id, inputs = [] }: Predicate,
  name: string,
  type: DataType,
  calendar: Calendar,
): string {
  const [first, second] = inputs;
  const compare = (sign: string, input: SavedValue): string | false =>
    !isBlank(input) && `${name} ${sign} ${literal(input, type)}`;
  const within = ([from, until]: Days): string =>
    both('AND', [from && `${name} >= ${printText(from)}`, until && `${name} < ${printText(until)}`]);
  // What is not a date stays as it is, for the checker to name.
  const day = (input: SavedValue, offset = 0): string =>
    Number.isNaN(toTime(input)) ? toText(input) : dayAt(toTime(input), offset);
  const blank = type === 'array' ? `LEN(${name}) = 0` : `IS_BLANK(${name})`;
  const among = (): string => {
    const items = inputs.filter((input) => !isBlank(input)).map((input) => literal(input, type));
    const tests =
      type === 'array'
        ? items.map((item) => `${item} IN (${name})`)
        : [items.length > 0 && `${name} IN (${items.join(', ')})`];
    return both('OR', [...tests, inputs.some(isBlank) && blank]) || 'FALSE';
  };
  if (id in SIGNS) return compare(SIGNS[id as keyof typeof SIGNS], first) as string;
  if (id in SEARCHES) return `${SEARCHES[id as keyof typeof SEARCHES]}(${name}, ${printText(toText(first))})`;
  switch (id) {
    case 'Blanks':
      return blank;
    case 'NonBlanks':
      return `NOT ${blank}`;
    case 'In':
      return among();
    case 'NotIn':
      return `NOT (${among()})`;
    case 'Positive':
      return `${name} > 0`;
    case 'Negative':
      return `${name} < 0`;
    case 'Zero':
      return `${name} = 0`;
    case 'Between':
      return both('AND', [compare('>=', first), compare('<=', second)]);
    case 'NotBetween':
      return both('OR', [compare('<', first), compare('>', second)]);
    case 'True':
      return `${name} = TRUE`;
    case 'False':
      return `${name} = FALSE`;
    case 'On':
      return within([day(first), day(first, 1)]);
    case 'NotOn':
      return `NOT (${within([day(first), day(first, 1)])})`;
    case 'Before':
      return within([undefined, day(first)]);
    case 'After':
      return within([day(first, 1), undefined]);
    case 'InRange':
      return within([day(first), day(second, 1)]);
    case 'WorkDay':
      return `IS_WORKDAY(${name})`;
    case 'Holiday':
      return `IS_HOLIDAY(${name})`;
    default:
      return within(daysOf(id, calendar)!);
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
  const lists = predicatesOperator === 'AND' || complete.length === 1 ? complete.filter(isList) : [];
  const parts = complete
    .filter((predicate) => !lists.includes(predicate))
    .map((predicate) => conditionOf(predicate, name, type, calendar));
  return {
    lists,
    condition:
      parts.length > 1
        ? both(
            predicatesOperator,
            parts.map((part) => `(${part})`),
          )
        : parts[0],
  };
}
