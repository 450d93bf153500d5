import { duckdb, type DuckDbInstance } from './dialects/duckdb.ts';
import { doubleQuoted } from './dialects/shared.ts';
import type { SqlColumnType, SqlTable } from './table.ts';

export interface DuckDbFileOptions {
  /** The file's own key. Without one, rows get the field `rowNumber`, counted from 1. */
  primaryKey?: string;
  /** By default Parquet for a name that ends in `.parquet`, else CSV. */
  format?: 'parquet' | 'csv';
}

type Ask = (text: string) => Promise<(string | null)[][]>;

const ROW_NUMBER = 'rowNumber';

const TYPES: readonly [RegExp, SqlColumnType][] = [
  [/^U?(TINY|SMALL|BIG|HUGE)INT$|^U?INTEGER$/, 'integer'],
  [/^DECIMAL\([\d, ]+\)$/, 'decimal'],
  [/^(FLOAT|DOUBLE)$/, 'float'],
  [/^BOOLEAN$/, 'boolean'],
  [/^DATE$/, 'date'],
  [/^TIMESTAMP WITH TIME ZONE$/, 'instant'],
  [/^TIMESTAMP(_\w+)?$/, 'datetime'],
];

/** A view cannot hold bound values, and these texts are the host's own. */
const literal = (text: string): string => `'${text.replaceAll("'", "''")}'`;

const describe = async (source: string, ask: Ask): Promise<[name: string, type: string][]> =>
  (await ask(`DESCRIBE SELECT * FROM ${source}`)).map(([name, type]) => [name!, type!]);

/** DuckDB reads every fraction, and every integer past 64 bits, as a double. Those with more digits than it holds become decimals. */
async function csvSource(path: string, ask: Ask): Promise<string> {
  const read = (option: string): string => `read_csv(${literal(path)}, ${option})`;
  const columns = await describe(read('sample_size = -1'), ask);
  const doubles = columns.filter(([, type]) => type === 'DOUBLE');
  const measures = doubles.map(([name]) => {
    const longest = (part: number): string => `max(length(split_part(${doubleQuoted(name)}, '.', ${part})))`;
    return `bool_and(regexp_full_match(${doubleQuoted(name)}, '-?[0-9]*[.]?[0-9]*')), ${longest(1)}, ${longest(2)}`;
  });
  const [measured] = doubles.length
    ? await ask(`SELECT ${measures.join(', ')} FROM ${read('all_varchar = true')}`)
    : [[]];
  doubles.forEach((column, index) => {
    const [plain, whole, fraction] = measured.slice(index * 3);
    const digits = Number(whole) + Number(fraction);
    if (plain === 'true' && digits > 15 && digits <= 38) column[1] = `DECIMAL(38, ${fraction})`;
  });
  return read(`types = {${columns.map(([name, type]) => `${literal(name)}: ${literal(type)}`).join(', ')}}`);
}

/** Declares a Parquet file, which is read in place, or a CSV file, which is loaded into the instance. */
export async function duckdbFile(
  instance: DuckDbInstance,
  path: string,
  options: DuckDbFileOptions = {},
): Promise<SqlTable> {
  const { primaryKey = ROW_NUMBER, format = /\.parquet$/i.test(path) ? 'parquet' : 'csv' } = options;
  const database = duckdb(instance);
  const ask: Ask = (text) =>
    database.run({ text, parameters: [] }, { signal: new AbortController().signal, timeoutMs: Infinity });
  const isParquet = format === 'parquet';
  const source = isParquet ? `read_parquet(${literal(path)})` : await csvSource(path, ask);
  const table = doubleQuoted(path);

  let select = `SELECT * FROM ${source}`;
  if (options.primaryKey === undefined) {
    const taken = (await describe(source, ask)).find(
      ([name]) => name.toLowerCase() === ROW_NUMBER.toLowerCase(),
    );
    if (taken) throw new Error(`${path} has a column "${taken[0]}" of its own. Name its primaryKey.`);
    if (isParquet && (await ask(`SELECT 1 FROM glob(${literal(path)})`)).length > 1) {
      throw new Error(`${path} is several files, whose row numbers would repeat. Name their primaryKey.`);
    }
    select = `SELECT ${isParquet ? 'file_row_number + 1' : 'row_number() OVER ()'} AS "${ROW_NUMBER}", * FROM ${source}`;
  }
  await ask(`CREATE OR REPLACE ${isParquet ? 'VIEW' : 'TABLE'} ${table} AS ${select}`);
  const columns = (await describe(table, ask)).map(([name, stored]) => [
    name,
    TYPES.find(([pattern]) => pattern.test(stored))?.[1] ?? 'text',
  ]);
  return { database, table: path, primaryKey, columns: Object.fromEntries(columns) };
}
