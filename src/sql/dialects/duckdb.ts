import type { Dialect, SqlDatabase } from '../database.ts';
import { doubleQuoted, toRe2 } from './shared.ts';

/** What is used of a `DuckDBInstance` from `@duckdb/node-api`. */
export interface DuckDbInstance {
  connect(): Promise<{
    runAndReadAll(sql: string, values?: string[]): Promise<{ getRows(): unknown[][] }>;
    interrupt(): void;
    closeSync(): void;
  }>;
}

const TYPES = { text: 'VARCHAR', float: 'DOUBLE', integer: 'BIGINT', boolean: 'BOOLEAN' };
const SEARCHES = { anywhere: 'contains', start: 'starts_with', end: 'ends_with' };
const timestamp = (date: string): string => `epoch_ms(CAST(${date} AS BIGINT))`;
const millis = (stamp: string): string => `CAST(epoch_ms(${stamp}) AS DOUBLE)`;

const dialect: Dialect = {
  quote: doubleQuoted,
  placeholder: (position, { type }) => (type === 'host' ? `$${position}` : `$${position}::${TYPES[type]}`),
  among: (value, list, bind) =>
    `(${value} IN (${list.value.map((item) => bind({ type: list.type, value: item })).join(', ')}))`,
  cast: (value, type) => `CAST(${value} AS ${TYPES[type]})`,
  decimal: (text, scale) => `CAST(${text} AS DECIMAL(38, ${scale}))`,
  sumOfIntegers: (value) => `sum(${value})`,
  withoutNaN: (number) => `nullif(${number}, 'NaN'::DOUBLE)`,
  remainder: (a, b) => `(${a} % ${b})`,
  power: (a, b) => `CASE WHEN isfinite(pow(${a}, ${b})) THEN pow(${a}, ${b}) END`,
  numberText: (number) => `printf('%.15g', ${number})`,

  collation: (language) => `COLLATE ${doubleQuoted(language)}`,
  collatesAnywhere: true,
  changeCase: (text, to) => `${to}(${text})`,
  search: (text, part, where) => `${SEARCHES[where]}(${text}, ${part})`,
  matches: (text, pattern, ignoreCase, bind) =>
    `regexp_matches(${text}, ${bind(toRe2(pattern, ignoreCase))})`,
  length: (text) => `length(${text})`,
  substring: (text, start, length) =>
    `substring(${text}, CAST(${start} AS BIGINT), CAST(${length} AS BIGINT))`,
  replace: (text, find, replacement) => `replace(${text}, ${find}, ${replacement})`,

  millis: (column, storage) => millis(storage === 'instant' ? column : `CAST(${column} AS TIMESTAMP)`),
  inZone: (date, zone) => millis(`timezone(${zone}, timezone('UTC', ${timestamp(date)}))`),
  storedDate: (text, zone) =>
    zone ? `timezone(${zone}, CAST(${text} AS TIMESTAMP))` : `CAST(${text} AS TIMESTAMP)`,
  datePart: (date, part) => `CAST(date_part('${part}', ${timestamp(date)}) AS DOUBLE)`,
  addMonths: (date, months) => millis(`${timestamp(date)} + to_months(CAST(${months} AS INTEGER))`),
  dateText: (date) => `strftime(${timestamp(date)}, '%Y-%m-%d %H:%M:%S.%g')`,
};

/** Runs requests on a `DuckDBInstance`, each query on a connection of its own. */
export function duckdb(instance: DuckDbInstance): SqlDatabase {
  return {
    dialect,
    async run({ text, parameters }, { signal }) {
      const connection = await instance.connect();
      let interrupting: ReturnType<typeof setInterval> | undefined;
      // An interrupt that comes before the query has started is lost, so it is repeated.
      const interrupt = (): void => void (interrupting = setInterval(() => connection.interrupt(), 5));
      signal.addEventListener('abort', interrupt);
      try {
        signal.throwIfAborted();
        const result = await connection.runAndReadAll(
          text,
          parameters.map(({ value }) => value as string),
        );
        return result.getRows().map((row) => row.map((value) => (value === null ? null : String(value))));
      } finally {
        signal.removeEventListener('abort', interrupt);
        clearInterval(interrupting);
        connection.closeSync();
      }
    },
  };
}
