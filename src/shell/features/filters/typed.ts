// The short language of the box under a header, such as `>100`, `10..20` or `2024-03`.
import {
  localTime,
  readExactNumber,
  readTime,
  readValue,
  toText,
  toTypedText,
  type DataType,
} from '../../../../expressions/values/index.ts';
import type { ColumnFilter, Predicate, PredicateId, SavedValue } from '../../../../state/index.ts';
import type { I18n } from '../../core/services/i18n.ts';
import { dayAt } from './calendar.ts';
import { RELATIVE_DATES } from './operators.ts';
import { FILTERS_STRINGS } from './strings.ts';

/** What each sign before a value means. The first sign of an operator is the one that is shown. */
const SIGNS: Record<DataType, Record<string, PredicateId>> = {
  text: { '': 'Contains', '=': 'Is', '!=': 'IsNot', '!': 'NotContains' },
  array: { '': 'Contains', '!': 'NotContains' },
  number: {
    '': 'Equals',
    '=': 'Equals',
    '!=': 'NotEquals',
    '<>': 'NotEquals',
    '!': 'NotEquals',
    '>': 'GreaterThan',
    '>=': 'GreaterThanOrEqual',
    '<': 'LessThan',
    '<=': 'LessThanOrEqual',
  },
  date: { '': 'On', '=': 'On', '!=': 'NotOn', '<>': 'NotOn', '!': 'NotOn', '>': 'After', '<': 'Before' },
  boolean: {},
};

const SIGN_PATTERNS: Partial<Record<DataType, RegExp>> = { text: /^(?:!=|[=!])/, array: /^!/ };
const COMPARISON_SIGN = /^(?:[<>!]=|<>|[<>=!])/;
const RANGE_MARK = '..';

/** Reads a year, a month or a day as its first and its last day. */
function readDays(text: string, locale?: string): [first: string, last: string] | undefined {
  const [, year, month] = /^(\d{4})(?:-(\d\d))?$/.exec(text) ?? [];
  const start = year ? localTime(Number(year), Number(month ?? 1), 1) : readTime(text, locale);
  if (Number.isNaN(start)) return undefined;
  // Day 0 of the next month is the last day of this one.
  const end = year ? new Date(start).setMonth(Number(month ?? 12), 0) : start;
  return [dayAt(start), dayAt(end)];
}

/** An end that is left out is null, and one that cannot be read is undefined. */
function readRangeEnd(text: string, side: 0 | 1, type: DataType, locale?: string): SavedValue | undefined {
  if (!text) return null;
  return type === 'date' ? readDays(text, locale)?.[side] : readExactNumber(text, locale);
}

function readRange(text: string, type: DataType, locale?: string): Predicate | undefined {
  const ends = text.split(RANGE_MARK);
  if (ends.length !== 2) return undefined;
  const from = readRangeEnd(ends[0].trim(), 0, type, locale);
  const to = readRangeEnd(ends[1].trim(), 1, type, locale);
  if (from === undefined || to === undefined) return undefined;
  return { predicateId: type === 'date' ? 'InRange' : 'Between', inputs: [from, to] };
}

function readDate(sign: string, text: string, i18n: I18n): Predicate | undefined {
  const names = i18n.strings(FILTERS_STRINGS).operators;
  const relative = RELATIVE_DATES.find((id) => names[id].toLowerCase() === text.toLowerCase());
  if (relative && !sign) return { predicateId: relative };

  const days = readDays(text, i18n.locale);
  if (!days) return undefined;
  const [first, last] = days;
  if (sign === '>=') return { predicateId: 'InRange', inputs: [first, null] };
  if (sign === '<=') return { predicateId: 'InRange', inputs: [null, last] };
  const predicateId = SIGNS.date[sign];
  if (predicateId === 'After') return { predicateId, inputs: [last] };
  if (predicateId === 'Before' || first === last) return { predicateId, inputs: [first] };
  // No predicate leaves out a whole month or year.
  return predicateId === 'On' ? { predicateId: 'InRange', inputs: days } : undefined;
}

/** The start of a word is enough, so that the filter applies from the first letter. */
function readBoolean(text: string): Predicate | undefined {
  const completed = ['true', 'false', 'yes'].find((word) => word.startsWith(text.toLowerCase()));
  const { value } = readValue(completed ?? text, 'boolean');
  if (value === undefined) return undefined;
  return { predicateId: value ? 'True' : 'False' };
}

function readPredicate(sign: string, text: string, type: DataType, i18n: I18n): Predicate | undefined {
  if (type === 'text' || type === 'array') return { predicateId: SIGNS[type][sign], inputs: [text] };
  if (type === 'boolean') return readBoolean(sign + text);
  if (text.includes(RANGE_MARK)) return readRange(sign + text, type, i18n.locale);
  if (type === 'date') return readDate(sign, text.trim(), i18n);
  const number = readExactNumber(text, i18n.locale);
  return number === undefined ? undefined : { predicateId: SIGNS.number[sign], inputs: [number] };
}

/** What is typed under a header, as predicates: none for an empty box or a lone sign, and undefined if it cannot be read. */
export function readTyped(typed: string, type: DataType, i18n: I18n): Predicate[] | undefined {
  const whole = type === 'text' || type === 'array' ? typed : typed.trim();
  const sign = (SIGN_PATTERNS[type] ?? COMPARISON_SIGN).exec(whole)?.[0] ?? '';
  const text = whole.slice(sign.length);
  if (!text.trim()) return [];
  const predicate = readPredicate(sign, text, type, i18n);
  return predicate && [predicate];
}

/** A predicate's input as a user would type it. */
export function inputText(input: SavedValue | undefined, type: DataType, locale?: string): string {
  return type === 'number' ? toTypedText(input, type, locale) : toText(input, type);
}

function spellPredicate({ predicateId, inputs = [] }: Predicate, type: DataType, i18n: I18n): string {
  const first = inputText(inputs[0], type, i18n.locale);
  const sign = Object.keys(SIGNS[type]).find((key) => SIGNS[type][key] === predicateId);
  if (sign !== undefined) return sign + first;
  if (inputs.length > 0) return first + RANGE_MARK + inputText(inputs[1], type, i18n.locale);
  return type === 'boolean'
    ? predicateId.toLowerCase()
    : i18n.strings(FILTERS_STRINGS).operators[predicateId];
}

/** The text that would give this filter, or `''` if typing cannot say it. */
export function toTyped(filter: ColumnFilter | undefined, type: DataType, i18n: I18n): string {
  if (filter?.predicates.length !== 1) return '';
  const [predicate] = filter.predicates;
  const text = spellPredicate(predicate, type, i18n);
  const readBack = readTyped(text, type, i18n)?.[0];
  return readBack?.predicateId === predicate.predicateId ? text : '';
}
