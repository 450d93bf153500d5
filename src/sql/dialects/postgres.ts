import type { Dialect, SqlDatabase, TextRows } from '../database.ts';
import { doubleQuoted, remainderByDivision } from './shared.ts';

/** What is used of a `Pool` from `pg`. */
export interface PostgresPool {
  connect(): Promise<{
    query(config: any): Promise<{ rows: unknown[] }>;
    release(destroy?: boolean): void;
    on(event: 'error', listener: () => void): unknown;
    off(event: 'error', listener: () => void): unknown;
  }>;
}

const TYPES = { text: 'text', float: 'float8', integer: 'bigint', boolean: 'boolean' };
const timestamp = (date: string): string => `(timestamp 'epoch' + ${date} * interval '1 millisecond')`;
const millis = (stamp: string): string => `floor(extract(epoch FROM ${stamp}) * 1000)::float8`;

/** The database's own locale may know the capitals of ASCII alone. */
const unicode = (text: string): string => `(${text} COLLATE "und-x-icu")`;

/** PostgreSQL has its own escapes for a word's edge, and no named groups. */
const toPosix = (pattern: string): string =>
  pattern.replace(
    /\[(?:[^\\\]]|\\[^])*\]|\\[^]|\(\?<\w+>/g,
    (token) => ({ '\\b': '\\y', '\\B': '\\Y' })[token] ?? (token[0] === '(' ? '(' : token),
  );

const dialect: Dialect = {
  quote: doubleQuoted,
  placeholder: (position, { type, value }) =>
    `$${position}${type === 'host' ? '' : `::${TYPES[type]}`}${typeof value === 'string' ? '' : '[]'}`,
  among: (value, list, bind) => `(${value} = ANY(${bind(list)}))`,
  cast: (value, type) => `CAST(${value} AS ${TYPES[type]})`,
  decimal: (text) => `CAST(${text} AS numeric)`,
  sumOfIntegers: (value) => `sum(${value})`,
  withoutNaN: (number) => `nullif(${number}, 'NaN')`,
  remainder: remainderByDivision,
  // power() raises an error where others give NaN or infinity, so it never gets such a base.
  power: (a, b) =>
    `power(CASE WHEN (${a} = 0 AND ${b} >= 0) OR ((${a} > 0 OR ${b} = trunc(${b})) AND abs(${b} * ln(abs(nullif(${a}, 0)))) < 709) THEN ${a} END, ${b})`,
  numberText: (number) => `CAST(${number} AS numeric)::text`,

  collation: (language) => `COLLATE ${doubleQuoted(`${language}-x-icu`)}`,
  collatesAnywhere: true,
  changeCase: (text, to) => `${to}${unicode(text)}`,
  search(text, part, where) {
    if (where === 'anywhere') return `(strpos(${text}, ${part}) > 0)`;
    return where === 'start'
      ? `starts_with(${text}, ${part})`
      : `starts_with(reverse(${text}), reverse(${part}))`;
  },
  matches: (text, pattern, ignoreCase, bind) =>
    `(${unicode(text)} ~ ${bind(`(?${ignoreCase ? 'i' : ''}p)${toPosix(pattern)}`)})`,
  length: (text) => `length(${text})`,
  substring: (text, start, length) => `substr(${text}, CAST(${start} AS int), CAST(${length} AS int))`,
  replace: (text, find, replacement) => `replace(${text}, ${find}, ${replacement})`,

  millis,
  inZone: (date, zone) => millis(`timezone(${zone}, timezone('UTC', ${timestamp(date)}))`),
  storedDate: (text, zone) =>
    zone ? `timezone(${zone}, CAST(${text} AS timestamp))` : `CAST(${text} AS timestamp)`,
  datePart: (date, part) => `date_part('${part}', ${timestamp(date)})`,
  addMonths: (date, months) => millis(`${timestamp(date)} + ${months} * interval '1 month'`),
  dateText: (date) => `to_char(${timestamp(date)}, 'YYYY-MM-DD HH24:MI:SS.MS')`,
};

const AS_TEXT = { getTypeParser: () => (text: string) => text };

/** Runs requests on a `pg` Pool, each query in a read-only transaction that the server ends at the time limit. */
export function postgres(pool: PostgresPool): SqlDatabase {
  return {
    dialect,
    async run({ text, parameters }, { signal, timeoutMs }) {
      const client = await pool.connect();
      if (!client?.release) throw new Error('postgres() takes a Pool, not a Client.');
      let broken = false;
      // With no listener, a lost connection would end the process.
      const onError = (): void => void (broken = true);
      client.on('error', onError);
      try {
        // Compiling a long expression takes longer than running it, and cannot be interrupted.
        await client.query(
          `BEGIN READ ONLY; SET LOCAL jit = off; SET LOCAL statement_timeout = ${Math.ceil(timeoutMs)}`,
        );
        signal.throwIfAborted();
        const { rows } = await client.query({
          text,
          values: parameters.map(({ value }) => value),
          rowMode: 'array',
          types: AS_TEXT,
        });
        return rows as TextRows;
      } finally {
        await client.query('ROLLBACK').catch(onError);
        client.off('error', onError);
        client.release(broken);
      }
    },
  };
}
