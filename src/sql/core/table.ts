import { DAY_MS } from '../../../expressions/values/index.ts';
import type { Catalogue, Dialect, OrderedIndex, Statement, StoredColumn } from './database.ts';
import type { DeclaredColumn, DeclaredTable, SqlColumnType } from './declaration.ts';
import type { StoredType } from './stored-type.ts';

/** A declared column, with what the catalogue says of it. */
export interface Column<Type extends StoredType = StoredType> {
  field: string;
  /** Its quoted name. */
  name: string;
  /** The column as its indexes know it. */
  sql: string;
  declared: SqlColumnType;
  type: Type;
  /** False if the real type is of another family than the declared one, so that each value has to be converted. */
  isAsDeclared: boolean;
  isNullable: boolean;
  /** False if the host has promised that it holds no blank of any kind. */
  mayBeBlank: boolean;
  /** The language that orders its text, if one does. */
  language: string | undefined;
  indexes: readonly OrderedIndex[];
}

/** A declared table, with what the catalogue says of it. */
export interface Table {
  /** What follows FROM. */
  sql: string;
  /** By field. */
  columns: ReadonlyMap<string, Column>;
  primaryKey: readonly Column[];
  /** The language that orders calculated text, if one does. */
  language: string | undefined;
  versionQuery: Statement | undefined;
}

const NUMBERS = ['exact', 'float'] as const;

const FAMILIES: Record<SqlColumnType, readonly StoredType['kind'][]> = {
  text: ['text', 'enum', 'uuid', 'address', 'other', 'list'],
  list: ['list'],
  float: NUMBERS,
  integer: NUMBERS,
  decimal: NUMBERS,
  boolean: ['boolean'],
  date: ['date'],
  datetime: ['date'],
  instant: ['date'],
};

/** Narrows a column by the kind of its real type. */
export function isOfKind<Kind extends StoredType['kind']>(
  column: Column | undefined,
  kind: Kind,
): column is Column<Extract<StoredType, { kind: Kind }>> {
  return column?.type.kind === kind;
}

/** The declaration that fits a real type best. */
export function declaredTypeOf(type: StoredType): SqlColumnType {
  switch (type.kind) {
    case 'exact':
      return type.range?.scale === 0 && !/decimal/i.test(type.name) ? 'integer' : 'decimal';
    case 'date':
      if (type.step === DAY_MS) return 'date';
      return type.hasZone ? 'instant' : 'datetime';
    case 'float':
    case 'boolean':
    case 'list':
      return type.kind;
    default:
      return 'text';
  }
}

function findColumn({ columns, ignoresCase }: Catalogue, name: string): StoredColumn | undefined {
  const exact = columns.get(name);
  if (exact || !ignoresCase) return exact;
  return [...columns].find(([each]) => each.toLowerCase() === name.toLowerCase())?.[1];
}

function resolveColumn(declared: DeclaredColumn, catalogue: Catalogue, dialect: Dialect): Column {
  const { field, mayBeBlank, language } = declared;
  // A catalogue leaves out the columns that every table has, such as `rowid`.
  const stored = findColumn(catalogue, declared.name);
  const name = dialect.quote(declared.name);
  const type = stored?.type ?? { kind: 'other', name: '' };
  const isAsDeclared = FAMILIES[declared.type].includes(type.kind);
  if (declared.type === 'list' && !isAsDeclared) {
    throw new Error(`The column "${field}" is declared as a list, but the table has no such array.`);
  }
  return {
    field,
    name,
    sql: stored?.needsCast ? `CAST(${name} AS ${type.name})` : name,
    declared: declared.type,
    type,
    isAsDeclared,
    isNullable: mayBeBlank && (stored?.isNullable ?? true),
    mayBeBlank,
    language,
    indexes: stored?.indexes ?? [],
  };
}

export function resolveTable(declared: DeclaredTable, catalogue: Catalogue, dialect: Dialect): Table {
  const columns = declared.columns.map((column) => resolveColumn(column, catalogue, dialect));
  const isFinal = declared.final ?? catalogue.keepsOldVersions;
  return {
    sql: isFinal ? `${declared.name.sql} FINAL` : declared.name.sql,
    columns: new Map(columns.map((column) => [column.field, column])),
    primaryKey: declared.primaryKey.flatMap((field) => columns.filter((column) => column.field === field)),
    language: declared.language,
    versionQuery: catalogue.versionQuery,
  };
}
