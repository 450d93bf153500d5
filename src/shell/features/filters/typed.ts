import {
  localTime,
  readNumber,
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

/** The first and the last day of a year, a month or a day. */
function readDays(text: string, locale?: string): [string, string] | undefined {
  const [, year, month] = /^(\d{4})(?:-(\d\d))?$/.exec(text) ?? [];
  const start = year ? localTime(+year, +(month ?? 1), 1) : readTime(text, locale);
  if (Number.isNaN(start)) return undefined;
  return [dayAt(start), dayAt(year ? new Date(start).setMonth(+(month ?? 12), 0) : start)];
}

function readRange(ends: string[], type: DataType, locale?: string): Predicate | undefined {
  const read = (end: string, index: number): SavedValue | undefined =>
    !end ? null : type === 'date' ? readDays(end, locale)?.[index] : readNumber(end, locale);
  const inputs = ends.map((end, index) => read(end.trim(), index));
  if (inputs.length !== 2 || inputs.some((input) => input === undefined || Number.isNaN(input)))
    return undefined;
  return { predicateId: type === 'date' ? 'InRange' : 'Between', inputs: inputs as SavedValue[] };
}

function readDate(sign: string, text: string, i18n: I18n): Predicate | undefined {
  const relative = RELATIVE_DATES.find(
    (id) => i18n.strings(FILTERS_STRINGS).operators[id].toLowerCase() === text.toLowerCase(),
  );
  if (relative && !sign) return { predicateId: relative };
  const days = readDays(text, i18n.locale);
  if (!days) return undefined;
  const [first, last] = days;
  if (sign === '>=' || sign === '<=')
    return { predicateId: 'InRange', inputs: sign === '>=' ? [first, null] : [null, last] };
  const predicateId = SIGNS.date[sign];
  if (first !== last && predicateId === 'On') return { predicateId: 'InRange', inputs: days };
  return first !== last && predicateId === 'NotOn'
    ? undefined
    : { predicateId, inputs: [sign === '>' ? last : first] };
}

/** What is typed under a header, as predicates: none for an empty box or a lone sign, and undefined if it cannot be read. */
export function readTyped(typed: string, type: DataType, i18n: I18n): Predicate[] | undefined {
  const isText = type === 'text' || type === 'array';
  const whole = isText ? typed : typed.trim();
  const [sign] = (
    type === 'text' ? /^(?:!=|[=!])?/ : type === 'array' ? /^!?/ : /^(?:[<>!]=|<>|[<>=!])?/
  ).exec(whole)!;
  const text = whole.slice(sign.length);
  if (!text.trim()) return [];
  if (isText) return [{ predicateId: SIGNS[type][sign], inputs: [text] }];
  let predicate: Predicate | undefined;
  if (type === 'boolean') {
    const { value } = readValue(
      ['true', 'false', 'yes'].find((word) => word.startsWith(whole.toLowerCase())) ?? whole,
      type,
    );
    predicate = value === undefined ? undefined : { predicateId: value ? 'True' : 'False' };
  } else if (whole.includes('..')) predicate = readRange(whole.split('..'), type, i18n.locale);
  else if (type === 'date') predicate = readDate(sign, text.trim(), i18n);
  else if (!Number.isNaN(readNumber(text, i18n.locale)))
    predicate = { predicateId: SIGNS.number[sign], inputs: [readNumber(text, i18n.locale)] };
  return predicate && [predicate];
}

export const inputText = (input: SavedValue | undefined, type: DataType, locale?: string): string =>
  type === 'number' ? toTypedText(input, type, locale) : toText(input, type);

/** The text that would give this filter, or `''` if typing cannot say it. */
export function toTyped(filter: ColumnFilter | undefined, type: DataType, i18n: I18n): string {
  if (filter?.predicates.length !== 1) return '';
  const { predicateId, inputs = [] } = filter.predicates[0];
  const [first, second] = [0, 1].map((index) => inputText(inputs[index], type, i18n.locale));
  const sign = Object.keys(SIGNS[type]).find((key) => SIGNS[type][key] === predicateId);
  const word =
    type === 'boolean' ? predicateId.toLowerCase() : i18n.strings(FILTERS_STRINGS).operators[predicateId];
  const text = sign !== undefined ? sign + first : inputs.length ? `${first}..${second}` : word;
  return readTyped(text, type, i18n)?.[0]?.predicateId === predicateId ? text : '';
}
