import type { TextRows } from './core/database.ts';
import type { SqlTable } from './core/declaration.ts';
import { describeTable } from './describe-table.ts';
import { duckdb, type DuckDbInstance } from './dialects/duckdb/driver.ts';
import { doubleQuoted } from './dialects/syntax.ts';

/** How a file is read. */
export interface DuckDbFileOptions {
  /**
   * The file's own key: a column, or several.
   * @default a new field `rowNumber`, counted from 1
   */
  primaryKey?: string | readonly string[];
  /**
   * The kind of file.
   * @default 'parquet' for a name that ends in `.parquet`, and otherwise 'csv'
   */
  format?: 'parquet' | 'csv';
}

type Ask = (text: string) => Promise<TextRows>;

interface FileColumn {
  name: string;
  type: string;
}

const ROW_NUMBER = 'rowNumber';

/** The digits that a double holds for certain, and those that a decimal holds. */
const DOUBLE_DIGITS = 15;
const DECIMAL_DIGITS = 38;

/** A view cannot hold bound values, and these texts are the host's own. */
const literal = (text: string): string => `'${text.replaceAll("'", "''")}'`;

async function columnsOf(source: string, ask: Ask): Promise<FileColumn[]> {
  const rows = await ask(`DESCRIBE SELECT * FROM ${source}`);
  return rows.map(([name, type]) => ({ name: String(name), type: String(type) }));
}

/** SQL for the decimal type that a column of text needs, which is null if a double serves or no decimal does. */
function decimalTypeOf(name: string): string {
  const column = doubleQuoted(name);
  const [whole, fraction] = [1, 2].map((part) => `max(length(split_part(${column}, '.', ${part})))`);
  const isPlain = `bool_and(regexp_full_match(${column}, '-?[0-9]*[.]?[0-9]*'))`;
  const needsDecimal = `${whole} + ${fraction} BETWEEN ${DOUBLE_DIGITS + 1} AND ${DECIMAL_DIGITS}`;
  return `CASE WHEN ${isPlain} AND ${needsDecimal} THEN 'DECIMAL(${DECIMAL_DIGITS}, ' || ${fraction} || ')' END`;
}

/** DuckDB reads every fraction, and every integer past 64 bits, as a double. Those with more digits than it holds become decimals. */
async function csvSource(path: string, ask: Ask): Promise<string> {
  const read = (option: string): string => `read_csv(${literal(path)}, ${option})`;
  const columns = await columnsOf(read('sample_size = -1'), ask);
  const needs = columns.map(({ name, type }) => (type === 'DOUBLE' ? decimalTypeOf(name) : 'NULL'));
  const hasDoubles = columns.some(({ type }) => type === 'DOUBLE');
  const [decimals] = hasDoubles
    ? await ask(`SELECT ${needs.join(', ')} FROM ${read('all_varchar = true')}`)
    : [];
  const types = columns.map(
    ({ name, type }, index) => `${literal(name)}: ${literal(decimals?.[index] ?? type)}`,
  );
  return read(`types = {${types.join(', ')}}`);
}

/** A query for the rows of a file that has no key, each with its number. */
async function numberedRows(path: string, source: string, isParquet: boolean, ask: Ask): Promise<string> {
  const columns = await columnsOf(source, ask);
  const taken = columns.find(({ name }) => name.toLowerCase() === ROW_NUMBER.toLowerCase());
  if (taken) throw new Error(`${path} has a column "${taken.name}" of its own. Name its primaryKey.`);
  const files = isParquet ? await ask(`SELECT 1 FROM glob(${literal(path)})`) : [];
  if (files.length > 1)
    throw new Error(`${path} is several files, whose row numbers would repeat. Name their primaryKey.`);
  return `SELECT ${isParquet ? 'file_row_number + 1' : 'row_number() OVER ()'} AS "${ROW_NUMBER}", * FROM ${source}`;
}

/** Declares a Parquet file, which is read in place, or a CSV file, which is loaded into the instance. */
export async function duckdbFile(
  instance: DuckDbInstance,
  path: string,
  options: DuckDbFileOptions = {},
): Promise<SqlTable> {
  const { primaryKey, format = /\.parquet$/i.test(path) ? 'parquet' : 'csv' } = options;
  const database = duckdb(instance);
  const ask: Ask = (text) =>
    database.run({ text, parameters: [] }, { signal: new AbortController().signal, timeoutMs: Infinity });
  const isParquet = format === 'parquet';
  const source = isParquet ? `read_parquet(${literal(path)})` : await csvSource(path, ask);
  const rows =
    primaryKey === undefined ? await numberedRows(path, source, isParquet, ask) : `SELECT * FROM ${source}`;
  await ask(`CREATE OR REPLACE ${isParquet ? 'VIEW' : 'TABLE'} ${doubleQuoted(path)} AS ${rows}`);
  return describeTable(database, path, primaryKey ?? ROW_NUMBER);
}
