import type { Aggregator, Dialect, Parameter } from '../../core/database.ts';
import { DAY_MS } from '../../../../expressions/values/index.ts';
import { type StoredType } from '../../core/stored-type.ts';
import { doubleQuoted, remainderByDivision } from '../syntax.ts';
import { describe } from './catalogue.ts';

const TYPES = { text: 'text', float: 'float8', integer: 'bigint', boolean: 'boolean' };
const WORD_EDGES: Record<string, string> = { '\\b': '\\y', '\\B': '\\Y' };

const timestamp = (date: string): string => `(timestamp 'epoch' + ${date} * interval '1 millisecond')`;
const millis = (stamp: string): string => `floor(extract(epoch FROM ${stamp}) * 1000)::float8`;
const isMoney = (type: StoredType): boolean => type.name === 'money';
const withoutNaN = (number: string): string => `nullif(${number}, 'NaN')`;
const collationName = (language: string): string => `${language}-x-icu`;

function collate(text: string, language: string): string {
  return `(${text} COLLATE ${doubleQuoted(collationName(language))})`;
}

/** The database's own locale may know the capitals of ASCII alone. */
const unicode = (text: string): string => collate(text, 'und');

/** PostgreSQL has its own escapes for a word's edge, and no named groups. */
function toPosix(pattern: string): string {
  return pattern.replace(/\[(?:[^\\\]]|\\[^])*\]|\\[^]|\(\?<\w+>/g, (token) =>
    token.startsWith('(') ? '(' : (WORD_EDGES[token] ?? token),
  );
}

function castsOf({ type, storedAs }: Parameter): string[] {
  // The text of money depends on the server's locale, and that of a number does not.
  if (storedAs) return isMoney(storedAs) ? ['numeric', 'money'] : [storedAs.name].filter(Boolean);
  return type === 'host' ? [] : [TYPES[type]];
}

function placeholder(position: number, parameter: Parameter): string {
  const brackets = typeof parameter.value === 'string' ? '' : '[]';
  const casts = castsOf(parameter).map((name) => `::${name}${brackets}`);
  return `$${position}${casts.join('')}`;
}

function columnExact(column: string, type: StoredType): string {
  return isMoney(type) ? `CAST(${column} AS numeric)` : column;
}

/** Rounds a double to so many binary places, by adding a number that has no more and taking it away again. */
function roundToBits(value: string, places: number): string {
  const shift = `${1.5 * 2 ** (52 - places)}::float8`;
  return `(${value} + ${shift} - ${shift})`;
}

/**
 * PostgreSQL has no compensated sum, and one of `numeric` is slow. So each value is cut in three: the first two parts add
 * up exactly, and the last is too small for its errors to show.
 */
function floatSum(value: string, aggregate: Aggregator): string {
  const coarse = roundToBits(value, 8);
  const fine = roundToBits(value, 36);
  const rest = `${aggregate('sum', `${fine} - ${coarse}`)} + ${aggregate('sum', `${value} - ${fine}`)}`;
  // An infinite value leaves NaN in the rest.
  return `(${aggregate('sum', coarse)} + coalesce(${withoutNaN(rest)}, 0))`;
}

export const dialect: Dialect = {
  describe,
  timeZonesQuery: 'SELECT name FROM pg_timezone_names',

  columnText(column, type) {
    // The cast would add `/32` to the address of a host.
    if (type.kind === 'address') return `abbrev(${column})`;
    const text = `CAST(${column} AS text)`;
    return type.kind === 'text' && type.hasLooseCollation ? unicode(text) : text;
  },
  columnFloat(column, type) {
    const isSingle = type.kind === 'float' && type.bits === 32;
    return `CAST(${isSingle ? `CAST(${column} AS text)` : columnExact(column, type)} AS float8)`;
  },
  columnExact,
  columnMillis: (column, { step }) =>
    step === DAY_MS ? `(date_part('epoch', ${column}) * 1000)` : millis(column),
  columnLiteral: columnExact,

  listJson: (column) => `to_json(CAST(${column} AS text[]))`,
  listText: (column) => `array_to_string(${column}, ', ', '')`,
  someItem: (column, test) =>
    `EXISTS (SELECT FROM unnest(CAST(${column} AS text[])) AS gs_item WHERE ${test("coalesce(gs_item, '')")})`,
  eachItem(column) {
    const items = `ARRAY(SELECT DISTINCT coalesce(gs_item, '') FROM unnest(CAST(${column} AS text[])) AS gs_item)`;
    return `unnest(CASE WHEN cardinality(${column}) > 0 THEN ${items} ELSE ARRAY[''] END)`;
  },
  overlaps: (column, values) => `(CAST(${column} AS text[]) && ${values})`,

  collate,
  collationName,
  extremeText: (which, text, language, aggregate) => aggregate(which, collate(text, language)),

  quote: doubleQuoted,
  placeholder,
  among: (value, list, bind) => `(${value} = ANY(${bind(list)}))`,
  hostList(keyword, list, bind) {
    // An array is only hashed if it has the column's very type, which a number's may not be.
    if (list.type !== 'host') return `${keyword} (SELECT unnest(${bind(list)}))`;
    return `${keyword === 'IN' ? '= ANY' : '<> ALL'}(${bind(list)})`;
  },
  comparesRows: true,

  cast: (value, type) => `CAST(${value} AS ${TYPES[type]})`,
  widen: (exact) => exact,
  exactSum: (value, _type, aggregate) => aggregate('sum', value),
  floatSum,
  median: (value) => `percentile_cont(0.5) WITHIN GROUP (ORDER BY ${value})`,
  isNaN: (number) => `(${number} = 'NaN')`,
  withoutNaN,
  roundToShown: (number) => `CAST(CAST(${number} AS numeric) AS float8)`,
  remainder: remainderByDivision,
  // power() raises an error where others give NaN or infinity, so it never gets such a base.
  power(a, b) {
    const isReal = `(${a} > 0 OR ${b} = trunc(${b}))`;
    const isFinite = `abs(${b} * ln(abs(nullif(${a}, 0)))) < 709`;
    return `power(CASE WHEN (${a} = 0 AND ${b} >= 0) OR (${isReal} AND ${isFinite}) THEN ${a} END, ${b})`;
  },
  numberText: (number) => `CAST(${number} AS numeric)::text`,
  exactText: (exact) => `trim_scale(CAST(${exact} AS numeric))::text`,

  changeCase: (text, to) => `${to}${unicode(text)}`,
  search(text, part, place) {
    if (place === 'anywhere') return `(strpos(${text}, ${part}) > 0)`;
    if (place === 'start') return `starts_with(${text}, ${part})`;
    return `starts_with(reverse(${text}), reverse(${part}))`;
  },
  searchByIndex(text, part, place, bind) {
    const before = place === 'start' ? '' : '%';
    const after = place === 'end' ? '' : '%';
    const pattern = before + part.replace(/[\\%_]/g, '\\$&') + after;
    return `(${text} LIKE ${bind({ type: 'text', value: pattern })})`;
  },
  matches(text, pattern, ignoreCase, bind) {
    const value = `(?${ignoreCase ? 'i' : ''}p)${toPosix(pattern)}`;
    return `(${unicode(text)} ~ ${bind({ type: 'text', value })})`;
  },
  length: (text) => `length(${text})`,
  substring: (text, start, length) => `substr(${text}, CAST(${start} AS int), CAST(${length} AS int))`,
  replace: (text, find, replacement) => `replace(${text}, ${find}, ${replacement})`,

  inZone: (date, zone) => millis(`timezone(${zone}, timezone('UTC', ${timestamp(date)}))`),
  datePart: (date, part) => `date_part('${part}', ${timestamp(date)})`,
  addMonths: (date, months) => millis(`${timestamp(date)} + ${months} * interval '1 month'`),
  dateText: (date) => `to_char(${timestamp(date)}, 'YYYY-MM-DD HH24:MI:SS.MS')`,
};
