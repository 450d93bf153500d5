import type { Dialect, SqlDatabase, TableName } from './database.ts';
import { collationLanguage } from './language.ts';

const TYPES = [
  'text',
  'float',
  'integer',
  'decimal',
  'boolean',
  'date',
  'datetime',
  'instant',
  'list',
] as const;

/**
 * What a column holds. Null, `''` and NaN are blanks.
 *
 * | Declared | Stored as | Sent as |
 * |---|---|---|
 * | `text` | Text, an enum, or whatever can be cast to text | Text |
 * | `integer`, `decimal` | An exact number, or `money` | A number, or its digits as text if it has more than a number holds. So are sums. |
 * | `float` | A binary fraction | A number. A single-precision 0.3 is 0.3. Infinity is the text `'Infinity'` or `'-Infinity'`. |
 * | `boolean` | A boolean | `true` or `false` |
 * | `date` | A calendar day | `'2024-03-10'` |
 * | `datetime` | A day and a time with no zone. One that has a zone is read as UTC shows it. | `'2024-03-10T14:30:00'` |
 * | `instant` | A moment, such as `timestamptz`. One with no zone is taken to be in UTC. | `'2024-03-10T19:30:00.000Z'`, in group keys too. It falls on a day in the user's time zone. |
 * | `list` | An array | An array. Filters and lists of values go by its items. |
 *
 * - A filter's bound that the stored type cannot hold, such as 25,000,000 for a `Decimal(9, 2)`, is no error.
 * - A double is compared and grouped at 15 significant digits, so 1.1 + 2.2 equals 3.3.
 * - An infinite date is the text `'infinity'` or `'-infinity'`. It sorts and compares outside all days, and functions
 *   of dates give a blank for it.
 * - Microseconds order rows, but cells, groups and filters go by the millisecond.
 * - In a `citext` column, texts that differ in case are one group and one value, and a pivot's keys are in lower case.
 * - A nondeterministic collation is set aside, so the column behaves as other text does.
 */
export type SqlColumnType = (typeof TYPES)[number];

/** A column, with more than its type. */
export interface SqlColumn {
  /** What it holds. Its exact type is read from the database's catalogue. */
  type: SqlColumnType;
  /**
   * Its name in the database.
   * @default its field
   */
  name?: string;
  /**
   * False promises no null, `''` or NaN. That helps where the catalogue cannot say so, as for a view.
   * @default true, but false for the primary key
   */
  blanks?: boolean;
  /**
   * The language that orders its text. False leaves the order to its type, such as that of an enum's labels.
   * @default the table's `locale`
   */
  locale?: string | false;
}

/** A table or view, and all that a request may know of it. */
export interface SqlTable {
  /** The database that has the table. */
  database: SqlDatabase;
  /** A name, or its parts: `['sales', 'trades']`. */
  table: string | readonly string[];
  /** By field. A request reaches no other column. */
  columns: Readonly<Record<string, SqlColumnType | SqlColumn>>;
  /**
   * The field, or the fields, that tell each row from all others. They break ties, so that pages never overlap.
   * With several, each row also gets the field `rowKey`, which stands for them all in the grid.
   */
  primaryKey: string | readonly string[];
  /**
   * The language that orders text. False leaves the order to the database. Its options, such as `-u-kn`, are not used.
   * @default 'en'
   */
  locale?: string | false;
  /**
   * In ClickHouse, reads the table with `FINAL`, which leaves out the old versions of rows. Turn it on for a
   * `Distributed` table over those.
   * @default true for a ReplacingMergeTree or a CollapsingMergeTree, and otherwise false
   */
  final?: boolean;
}

/** A column's declaration, with its defaults filled in. */
export interface DeclaredColumn {
  field: string;
  name: string;
  type: SqlColumnType;
  mayBeBlank: boolean;
  language: string | undefined;
}

/** A table whose declaration is checked. */
export interface DeclaredTable {
  name: TableName;
  columns: readonly DeclaredColumn[];
  primaryKey: readonly string[];
  language: string | undefined;
  final: boolean | undefined;
}

export function tableNameOf(table: SqlTable['table'], dialect: Dialect): TableName {
  const parts = [table].flat();
  return { parts, sql: parts.map((part) => dialect.quote(part)).join('.') };
}

/** Checks a declaration, and throws an error that names the fix. */
export function declareTable(options: SqlTable): DeclaredTable {
  const { database, locale = 'en', final } = options;
  if (!database?.dialect) throw new Error('database must come from duckdb(), postgres() or clickhouse().');
  if (final && !database.dialect.hasFinal) throw new Error('final is for tables in ClickHouse alone.');

  const primaryKey = [options.primaryKey].flat();
  const columns = Object.entries(options.columns).map(([field, given]): DeclaredColumn => {
    const column: SqlColumn = typeof given === 'string' ? { type: given } : given;
    if (!TYPES.includes(column.type)) {
      throw new Error(`The column "${field}" has the type "${column.type}". Use one of ${TYPES.join(', ')}.`);
    }
    return {
      field,
      name: column.name ?? field,
      type: column.type,
      mayBeBlank: column.blanks ?? !primaryKey.includes(field),
      language: collationLanguage(column.locale ?? locale),
    };
  });

  if (primaryKey.length === 0) throw new Error('The primaryKey needs at least one field.');
  for (const field of primaryKey) {
    if (Object.hasOwn(options.columns, field)) continue;
    throw new Error(`The primaryKey "${field}" is not one of the declared columns.`);
  }

  const name = tableNameOf(options.table, database.dialect);
  return { name, columns, primaryKey, language: collationLanguage(locale), final };
}
