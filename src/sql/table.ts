import type { DateStorage, SqlDatabase } from './database.ts';

/** How a column is stored. `float` is a binary fraction; `integer` and `decimal` are exact. */
export type SqlColumnType = 'text' | 'float' | 'integer' | 'decimal' | 'boolean' | DateStorage;

export interface SqlColumn {
  type: SqlColumnType;
  /** Its name in the database, if that is not its field. */
  name?: string;
  /** False promises no null, `''` or NaN, which lets a plain index serve a sort. */
  blanks?: boolean;
}

/** A table or view, and all that a request may know of it. */
export interface SqlTable {
  database: SqlDatabase;
  /** A name, or its parts: `['sales', 'trades']`. */
  table: string | readonly string[];
  /** By field. Rows have these fields and no others. */
  columns: Readonly<Record<string, SqlColumnType | SqlColumn>>;
  /** The field that breaks ties, so that pages never overlap. */
  primaryKey: string;
  /** The language that orders text, by default `'en'`. False leaves the order to the database. */
  locale?: string | false;
}

const TYPES: readonly SqlColumnType[] = [
  'text',
  'float',
  'integer',
  'decimal',
  'boolean',
  'date',
  'datetime',
  'instant',
];

/** A table whose declaration is checked and whose names are quoted. */
export interface DeclaredTable {
  from: string;
  columns: ReadonlyMap<string, { sql: string; type: SqlColumnType; blanks: boolean }>;
  primaryKey: string;
  language: string | undefined;
}

export function declareTable({
  database,
  table,
  columns,
  primaryKey,
  locale = 'en',
}: SqlTable): DeclaredTable {
  if (!database?.dialect) throw new Error('database must come from duckdb(), postgres() or clickhouse().');
  const { quote } = database.dialect;
  const declared = Object.entries(columns).map(([field, column]) => {
    const {
      type,
      name = field,
      blanks = field !== primaryKey,
    } = typeof column === 'string' ? ({ type: column } as SqlColumn) : column;
    if (!TYPES.includes(type))
      throw new Error(`The column "${field}" has the type "${type}". Use one of ${TYPES.join(', ')}.`);
    return [field, { sql: quote(name), type, blanks }] as const;
  });
  if (!Object.hasOwn(columns, primaryKey))
    throw new Error(`The primaryKey "${primaryKey}" is not one of the declared columns.`);
  const language = locale === false ? undefined : new Intl.Locale(locale).language;
  return { from: [table].flat().map(quote).join('.'), columns: new Map(declared), primaryKey, language };
}
