import type { Dialect, Parameter } from '../../core/database.ts';
import { DAY_MS } from '../../../../expressions/values/index.ts';
import { fitsDouble, type ExactType } from '../../core/stored-type.ts';
import { remainderByDivision, toRe2 } from '../syntax.ts';
import { describe } from './catalogue.ts';

const TYPES = { text: 'String', host: 'String', float: 'Float64', integer: 'Int64', boolean: 'UInt8' };
const SEARCHES = { anywhere: 'position', start: 'startsWith', end: 'endsWith' };
const PARTS = { year: 'toYear', month: 'toMonth', day: 'toDayOfMonth', doy: 'toDayOfYear' };

const timestamp = (date: string, zone = "'UTC'"): string =>
  `fromUnixTimestamp64Milli(toInt64(${date}), ${zone})`;
const millis = (stamp: string): string => `toFloat64(toUnixTimestamp64Milli(${stamp}))`;
const withoutNaN = (number: string): string => `if(isNaN(${number}), NULL, ${number})`;
const numberText = (number: string): string => `printf('%.15g', ${number})`;
const items = (list: string): string => `arrayMap(gs_item -> ifNull(toString(gs_item), ''), ${list})`;

function placeholder(position: number, { type, value, storedAs }: Parameter): string {
  const typeName = (item: string): string => (typeof value === 'string' ? item : `Array(${item})`);
  const parameter = `{p${position}:${typeName(TYPES[type])}}`;
  const needsCast = storedAs?.name && storedAs.kind !== 'text';
  return needsCast ? `CAST(${parameter} AS ${typeName(storedAs.name)})` : parameter;
}

/** A sum wraps around in the type of its values, so they are widened first. */
function widenForSum(value: string, type: ExactType | undefined): string {
  const { scale = 0, most = 0n } = type?.range ?? {};
  if (most < 2n ** 64n) return `toDecimal128(${value}, ${scale})`;
  return scale === 0 ? `toInt256(${value})` : `toDecimal256(${value}, ${scale})`;
}

export const dialect: Dialect = {
  describe,
  timeZonesQuery: 'SELECT time_zone FROM system.time_zones',
  hasFinal: true,

  columnText: (column, type) => (type.kind === 'text' ? column : `toString(${column})`),
  columnFloat(column, type) {
    // A cast rounds a long decimal twice, and shows the noise of a single-precision number.
    const isInexact = type.kind === 'float' ? type.bits === 32 : type.name.startsWith('Decimal');
    return `toFloat64(${isInexact && !fitsDouble(type) ? `toString(${column})` : column})`;
  },
  columnExact: (column) => column,
  columnMillis(column, { step }) {
    if (step === DAY_MS) return `(toFloat64(toInt32(${column})) * ${DAY_MS})`;
    if (step >= 1) return millis(`toDateTime64(${column}, 3)`);
    // A conversion rounds towards zero, and a time before 1970 has to be rounded down.
    const micros = `toUnixTimestamp64Micro(toDateTime64(${column}, 6))`;
    return `toFloat64(intDiv(${micros} - if(${micros} < 0, 999, 0), 1000))`;
  },
  columnLiteral: (column, type) =>
    type.kind === 'date' && type.step !== DAY_MS ? `toString(${column}, 'UTC')` : column,

  listJson: (column) => `toJSONString(arrayMap(gs_item -> toString(gs_item), ${column}))`,
  listText: (column) => `arrayStringConcat(${items(column)}, ', ')`,
  someItem: (column, test) => `arrayExists(gs_text -> ifNull(${test('gs_text')}, 0), ${items(column)})`,
  eachItem: (column) => `arrayJoin(if(empty(${column}), [''], arrayDistinct(${items(column)})))`,

  collateClause: (language) => `COLLATE '${language.replace('-', '_')}'`,
  extremeText: (which, text, _language, aggregate) => aggregate(which, text),

  quote: (identifier) => `\`${identifier.replace(/[\\`]/g, '\\$&')}\``,
  placeholder,
  among: (value, list, bind) => `(${value} IN ${bind(list)})`,
  hostList: (keyword, list, bind) => `${keyword} ${list.value.length ? bind(list) : '[]'}`,

  cast: (value, type) =>
    value === 'NULL' ? `CAST(NULL AS Nullable(${TYPES[type]}))` : `to${TYPES[type]}(${value})`,
  widen: (exact) => `toDecimal256(${exact}, 36)`,
  exactSum: (value, type, aggregate) => aggregate('sum', widenForSum(value, type)),
  // Over a window, `sumKahan` adds whatever number lies beneath a null. Where it has no answer, the plain sum has.
  floatSum(value, aggregate) {
    const plain = aggregate('sum', value);
    return `if(isFinite(${plain}), ${aggregate('sumKahan', `ifNull(${value}, 0)`)}, ${plain})`;
  },
  median: (value) => withoutNaN(`quantileExactInclusive(0.5)(${value})`),
  // Without GLOBAL, each shard of a distributed table would run the subquery itself.
  inSubquery: 'GLOBAL IN',
  isNaN: (number) => `isNaN(${number})`,
  withoutNaN,
  roundToShown: (number) => `toFloat64OrNull(${numberText(number)})`,
  remainder: remainderByDivision,
  power: (a, b) => `if(isFinite(pow(${a}, ${b})), pow(${a}, ${b}), NULL)`,
  numberText,
  exactText: (exact) => `toString(${exact})`,

  changeCase: (text, to) => `${to}UTF8(${text})`,
  search: (text, part, place) => `(${SEARCHES[place]}(${text}, ${part}) > 0)`,
  matches: (text, pattern, ignoreCase, bind) =>
    `match(${text}, ${bind({ type: 'text', value: toRe2(pattern, ignoreCase) })})`,
  length: (text) => `lengthUTF8(${text})`,
  substring: (text, start, length) => `substringUTF8(${text}, toInt64(${start}), toInt64(${length}))`,
  replace: (text, find, replacement) => `replaceAll(${text}, ${find}, ${replacement})`,

  // `timeZoneOffset` is a day off in the zones that have crossed the date line.
  inZone: (date, zone) => millis(`toDateTime64(toString(${timestamp(date, zone)}), 3, 'UTC')`),
  datePart: (date, part) => `toFloat64(${PARTS[part]}(${timestamp(date)}))`,
  addMonths: (date, months) => millis(`addMonths(${timestamp(date)}, toInt64(${months}))`),
  dateText: (date) => `toString(${timestamp(date)})`,
};
