import type { Dialect, Parameter, SqlDatabase, TextRows } from '../database.ts';
import { remainderByDivision, toRe2 } from './shared.ts';

/** What is used of a client from `@clickhouse/client`. */
export interface ClickHouseClient {
  query(params: {
    query: string;
    format: 'TabSeparated';
    query_params: Record<string, unknown>;
    clickhouse_settings: Record<string, any>;
    abort_signal: AbortSignal;
    use_multipart_params_auto: boolean;
  }): Promise<{ text(): Promise<string> }>;
}

const TYPES = { text: 'String', host: 'String', float: 'Float64', integer: 'Int64', boolean: 'UInt8' };
const SEARCHES = { anywhere: 'position', start: 'startsWith', end: 'endsWith' };
const PARTS = { year: 'toYear', month: 'toMonth', day: 'toDayOfMonth', doy: 'toDayOfYear' };
const timestamp = (date: string, zone = "'UTC'"): string =>
  `fromUnixTimestamp64Milli(toInt64(${date}), ${zone})`;
const millis = (stamp: string): string => `toFloat64(toUnixTimestamp64Milli(${stamp}))`;

const dialect: Dialect = {
  quote: (identifier) => `\`${identifier.replace(/[\\`]/g, '\\$&')}\``,
  placeholder: (position, { type, value }) =>
    `{p${position}:${typeof value === 'string' ? TYPES[type] : `Array(${TYPES[type]})`}}`,
  among: (value, list, bind) => `(${value} IN ${bind(list)})`,
  cast: (value, type) =>
    value === 'NULL' ? `CAST(NULL AS Nullable(${TYPES[type]}))` : `to${TYPES[type]}(${value})`,
  decimal: (text, scale) => `toDecimal128(${text}, ${scale})`,
  sumOfIntegers: (value) => `sum(toDecimal128(${value}, 0))`,
  withoutNaN: (number) => `if(isNaN(${number}), NULL, ${number})`,
  remainder: remainderByDivision,
  power: (a, b) => `if(isFinite(pow(${a}, ${b})), pow(${a}, ${b}), NULL)`,
  numberText: (number) => `printf('%.15g', ${number})`,

  collation: (language) => `COLLATE '${language}'`,
  collatesAnywhere: false,
  changeCase: (text, to) => `${to}UTF8(${text})`,
  search: (text, part, where) => `(${SEARCHES[where]}(${text}, ${part}) > 0)`,
  matches: (text, pattern, ignoreCase, bind) => `match(${text}, ${bind(toRe2(pattern, ignoreCase))})`,
  length: (text) => `lengthUTF8(${text})`,
  substring: (text, start, length) => `substringUTF8(${text}, toInt64(${start}), toInt64(${length}))`,
  replace: (text, find, replacement) => `replaceAll(${text}, ${find}, ${replacement})`,

  millis: (column, storage) =>
    storage === 'date' ? `(toFloat64(toInt32(${column})) * 86400000)` : millis(`toDateTime64(${column}, 3)`),
  inZone: (date, zone) => `(${date} + 1000 * timeZoneOffset(${timestamp(date, zone)}))`,
  datePart: (date, part) => `toFloat64(${PARTS[part]}(${timestamp(date)}))`,
  addMonths: (date, months) => millis(`addMonths(${timestamp(date)}, toInt64(${months}))`),
  dateText: (date) => `toString(${timestamp(date)})`,
};

const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', 0: '\0' };

function readRows(text: string): TextRows {
  const read = (field: string): string | null =>
    field === '\\N' ? null : field.replace(/\\(.)/g, (_, letter: string) => ESCAPES[letter] ?? letter);
  return text
    .split('\n')
    .slice(0, -1)
    .map((line) => line.split('\t').map(read));
}

/** The client would put the items of a list of numbers in quotes, as they are text here. */
const valueOf = ({ type, value }: Parameter): unknown =>
  typeof value === 'string' || type === 'text' ? value : `[${value.join()}]`;

/** Runs requests through a client from `@clickhouse/client`. Its user must be allowed to change settings (`readonly` 0 or 2). */
export function clickhouse(client: ClickHouseClient): SqlDatabase {
  return {
    dialect,
    async run({ text, parameters }, { signal, timeoutMs }) {
      const result = await client.query({
        query: text,
        format: 'TabSeparated',
        query_params: Object.fromEntries(
          parameters.map((parameter, index) => [`p${index + 1}`, valueOf(parameter)]),
        ),
        clickhouse_settings: {
          max_execution_time: Math.ceil(timeoutMs / 1000),
          // Or an error in mid-query would arrive as if it were a row.
          wait_end_of_query: 1,
          // Moving a constant out of an aggregate fails when it is null.
          optimize_arithmetic_operations_in_aggregate_functions: 0,
        },
        abort_signal: signal,
        // A long list of values does not fit in a URL.
        use_multipart_params_auto: true,
      });
      return readRows(await result.text());
    },
  };
}
