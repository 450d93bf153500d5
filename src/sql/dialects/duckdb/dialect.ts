import type { Bind, Dialect, ListParameter } from '../../core/database.ts';
import { DAY_MS } from '../../../../expressions/values/index.ts';
import { fitsDouble } from '../../core/stored-type.ts';
import { doubleQuoted, toRe2 } from '../syntax.ts';
import { describe } from './catalogue.ts';

const TYPES = { text: 'VARCHAR', float: 'DOUBLE', integer: 'BIGINT', boolean: 'BOOLEAN' };
const SEARCHES = { anywhere: 'contains', start: 'starts_with', end: 'ends_with' };

const timestamp = (date: string): string => `epoch_ms(CAST(${date} AS BIGINT))`;
const millis = (stamp: string): string => `CAST(epoch_ms(${stamp}) AS DOUBLE)`;
const asText = (value: string): string => `CAST(${value} AS VARCHAR)`;
const withoutNaN = (number: string): string => `nullif(${number}, 'NaN'::DOUBLE)`;
const numberText = (number: string): string => `printf('%.15g', ${number})`;
const items = (list: string): string =>
  `list_transform(CAST(${list} AS VARCHAR[]), lambda gs_item: coalesce(gs_item, ''))`;

/** COLLATE knows fewer languages than the sort key does, and orders `nb` and `nn` as English. */
function collate(text: string, language: string): string {
  const locale = language === 'nb' || language === 'nn' ? 'no' : language.replace('-', '_');
  return `icu_sort_key(${text}, '${locale}')`;
}

/** Each item is a parameter of its own, which takes the type of the column where it has none. */
function bindItems(list: ListParameter, bind: Bind): string {
  return list.value.map((value) => bind({ ...list, value })).join(', ');
}

export const dialect: Dialect = {
  describe,
  timeZonesQuery: 'SELECT name FROM pg_timezone_names()',

  columnText: asText,
  columnFloat(column, type) {
    // A cast rounds a long decimal twice, and shows the noise of a single-precision number.
    const isInexact = type.kind === 'float' ? type.bits === 32 : type.name.startsWith('DECIMAL');
    return `CAST(${isInexact && !fitsDouble(type) ? asText(column) : column} AS DOUBLE)`;
  },
  columnExact: (column) => column,
  columnMillis(column, { step, hasZone }) {
    const micros = `epoch_us(${hasZone ? column : `CAST(${column} AS TIMESTAMP)`})`;
    // Division rounds towards zero, and a time before 1970 has to be rounded down.
    const rounded = `CAST((${micros} - CASE WHEN ${micros} < 0 THEN 999 ELSE 0 END) // 1000 AS DOUBLE)`;
    const finite = step === DAY_MS ? millis(column) : rounded;
    const infinite = `CASE ${column} WHEN 'infinity' THEN 'inf'::DOUBLE WHEN '-infinity' THEN '-inf'::DOUBLE END`;
    return `CASE WHEN isfinite(${column}) THEN ${finite} ELSE ${infinite} END`;
  },
  columnLiteral: asText,

  listJson: (column) => `to_json(CAST(${column} AS VARCHAR[]))`,
  listText: (column) => `array_to_string(${items(column)}, ', ')`,
  someItem: (column, test) => `(len(list_filter(${items(column)}, lambda gs_item: ${test('gs_item')})) > 0)`,
  eachItem: (column) =>
    `unnest(CASE WHEN len(${column}) > 0 THEN list_distinct(${items(column)}) ELSE [''] END)`,

  collate,
  extremeText: (which, text, language, aggregate) =>
    aggregate(`arg_${which}`, `${text}, ${collate(text, language)}`),

  quote: doubleQuoted,
  placeholder(position, { type, storedAs }) {
    if (storedAs?.name) return `$${position}::VARCHAR::${storedAs.name}`;
    return type === 'host' ? `$${position}` : `$${position}::${TYPES[type]}`;
  },
  among: (value, list, bind) => `(${value} IN (${bindItems(list, bind)}))`,
  hostList(keyword, list, bind) {
    if (list.value.length === 0) return `${keyword} (SELECT NULL WHERE false)`;
    if (list.type === 'host') return `${keyword} (${bindItems(list, bind)})`;
    const numbers = bind({ type: 'text', value: list.value.join() });
    return `${keyword} (SELECT unnest(string_split(${numbers}, ','))::${TYPES[list.type]})`;
  },

  cast: (value, type) => `CAST(${value} AS ${TYPES[type]})`,
  widen: (exact) => exact,
  exactSum: (value, _type, aggregate) => aggregate('sum', value),
  // `fsum` gives NaN if a value is infinite.
  floatSum: (value, aggregate) =>
    `coalesce(${withoutNaN(aggregate('fsum', value))}, ${aggregate('sum', value)})`,
  median: (value) => `median(${value})`,
  isNaN: (number) => `isnan(${number})`,
  withoutNaN,
  roundToShown: (number) => `CAST(${numberText(number)} AS DOUBLE)`,
  remainder: (a, b) => `(${a} % ${b})`,
  power: (a, b) => `CASE WHEN isfinite(pow(${a}, ${b})) THEN pow(${a}, ${b}) END`,
  numberText,
  exactText: (exact) => `regexp_replace(${asText(exact)}, '([.][0-9]*[1-9])0+$|[.]0+$', '\\1')`,

  changeCase: (text, to) => `${to}(${text})`,
  search: (text, part, place) => `${SEARCHES[place]}(${text}, ${part})`,
  matches: (text, pattern, ignoreCase, bind) =>
    `regexp_matches(${text}, ${bind({ type: 'text', value: toRe2(pattern, ignoreCase) })})`,
  length: (text) => `length(${text})`,
  substring: (text, start, length) =>
    `substring(${text}, CAST(${start} AS BIGINT), CAST(${length} AS BIGINT))`,
  replace: (text, find, replacement) => `replace(${text}, ${find}, ${replacement})`,

  inZone: (date, zone) => millis(`timezone(${zone}, timezone('UTC', ${timestamp(date)}))`),
  datePart: (date, part) => `CAST(date_part('${part}', ${timestamp(date)}) AS DOUBLE)`,
  addMonths: (date, months) => millis(`${timestamp(date)} + to_months(CAST(${months} AS INTEGER))`),
  dateText: (date) => `strftime(${timestamp(date)}, '%Y-%m-%d %H:%M:%S.%g')`,
};
