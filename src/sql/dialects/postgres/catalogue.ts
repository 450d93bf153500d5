import type { Catalogue, Dialect, OrderedIndex, StoredColumn } from '../../core/database.ts';
import { DAY_MS } from '../../../../expressions/values/index.ts';
import { integerRange, type StoredType } from '../../core/stored-type.ts';
import { isIPv4, isIPv6 } from '../addresses.ts';

/** A type, as `describeType` gives it. */
interface TypeFacts {
  /** Its name in the catalogue, such as `int4`. */
  id: string;
  name: string;
  labels: string[] | null;
}

/** A column, as `COLUMNS_QUERY` gives it. */
interface ColumnFacts {
  name: string;
  isNullable: boolean;
  isDomain: boolean;
  hasLooseCollation: boolean | null;
  type: TypeFacts;
  item: TypeFacts | null;
  indexes: { isFirst: boolean; collation: string | null }[] | null;
}

const describeType = (type: string): string => `json_build_object(
  'id', ${type}.typname,
  'name', format_type(${type}.oid, -1),
  'labels', (SELECT json_agg(enumlabel ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = ${type}.oid))`;

/**
 * Domains are followed down to their base types. A view is taken to have the indexes of the tables that it reads, on the
 * columns of the same name.
 */
const COLUMNS_QUERY = `
WITH RECURSIVE typed AS (
  SELECT attnum, attname, attnotnull, attcollation, atttypid AS type, false AS is_domain
  FROM pg_attribute WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped
  UNION ALL
  SELECT attnum, attname, attnotnull, attcollation, typbasetype, true
  FROM typed JOIN pg_type ON pg_type.oid = type WHERE typtype = 'd'
), sources AS (
  SELECT $1::regclass::oid AS oid
  UNION
  SELECT refobjid FROM sources
  JOIN pg_class ON pg_class.oid = sources.oid AND relkind = 'v'
  JOIN pg_rewrite ON ev_class = sources.oid
  JOIN pg_depend ON classid = 'pg_rewrite'::regclass AND objid = pg_rewrite.oid
    AND refclassid = 'pg_class'::regclass
), indexed AS (
  SELECT attname, position = 1 AS is_first, (SELECT collname FROM pg_collation WHERE oid = ordering) AS ordering,
    ordering = attcollation AS is_own
  FROM pg_index
  CROSS JOIN unnest(indkey::int2[], indcollation::oid[]) WITH ORDINALITY AS keys (number, ordering, position)
  JOIN pg_attribute ON attrelid = indrelid AND attnum = number
  WHERE indrelid = ANY (ARRAY(SELECT oid FROM sources)) AND indisvalid AND position <= indnkeyatts
    AND pg_index_column_has_property(indexrelid, position::int, 'orderable') IS NOT FALSE
)
SELECT json_build_object(
  'name', attname,
  'isNullable', NOT attnotnull,
  'isDomain', is_domain,
  'hasLooseCollation', (SELECT NOT collisdeterministic FROM pg_collation WHERE oid = attcollation),
  'type', ${describeType('base')},
  'item', (SELECT ${describeType('item')} FROM pg_type item WHERE item.typarray = base.oid AND item.oid = base.typelem),
  'indexes', (
    SELECT json_agg(json_build_object('isFirst', is_first, 'collation', name))
    FROM indexed, LATERAL (SELECT ordering UNION ALL SELECT NULL WHERE is_own) AS names (name)
    WHERE indexed.attname = typed.attname AND (name IS NOT NULL OR is_own))),
  scale(0::money::numeric),
  (SELECT relkind IN ('r', 'p', 'm') AND NOT relrowsecurity FROM pg_class WHERE oid = $1::regclass),
  (SELECT json_agg(attname ORDER BY array_position(conkey, attnum)) FROM pg_constraint
    JOIN pg_attribute ON attrelid = conrelid AND attnum = ANY (conkey)
    WHERE conrelid = $1::regclass AND contype = 'p')
FROM typed JOIN pg_type base ON base.oid = type AND typtype <> 'd'
ORDER BY attnum`;

/** The snapshot changes whenever a transaction that wrote has ended. A role or a search path can show other rows. */
const VERSION_QUERY = 'SELECT txid_current_snapshot(), current_user, $1::regclass::oid';

const MICROSECOND = 0.001;

function isInet(text: string): boolean {
  const [, address = '', bits = '0'] = /^([^/]+)(?:\/(0|[1-9]\d{0,2}))?$/.exec(text) ?? [];
  return isIPv4(address) ? Number(bits) <= 32 : isIPv6(address) && Number(bits) <= 128;
}

function toStoredType({ id, name, labels }: TypeFacts, moneyScale: number): StoredType {
  if (labels) return { kind: 'enum', name, labels };
  switch (id) {
    case 'text':
    case 'varchar':
      return { kind: 'text', name: 'text' };
    case 'bpchar':
      return { kind: 'text', name };
    case 'citext':
      return { kind: 'text', name, isCaseBlind: true };
    case 'uuid':
      return { kind: 'uuid', name, isOrderedAsText: true };
    case 'inet':
      return { kind: 'address', name, accepts: isInet };
    case 'int2':
    case 'int4':
    case 'int8':
      return { kind: 'exact', name, range: integerRange(8 * Number(id.at(-1)), true) };
    case 'numeric':
      return { kind: 'exact', name, hasNaN: true };
    case 'money':
      return { kind: 'exact', name, range: { ...integerRange(64, true), scale: moneyScale } };
    case 'float4':
      return { kind: 'float', name, bits: 32 };
    case 'float8':
      return { kind: 'float', name, bits: 64 };
    case 'bool':
      return { kind: 'boolean', name };
    case 'date':
      return { kind: 'date', name, step: DAY_MS, hasInfinity: true };
    case 'timestamp':
    case 'timestamptz':
      return { kind: 'date', name, step: MICROSECOND, hasZone: id === 'timestamptz', hasInfinity: true };
    default:
      return { kind: 'other', name };
  }
}

function toStoredColumn(facts: ColumnFacts, moneyScale: number): StoredColumn {
  const type: StoredType = facts.item
    ? { kind: 'list', name: facts.type.name, item: toStoredType(facts.item, moneyScale) }
    : toStoredType(facts.type, moneyScale);
  const indexes = (facts.indexes ?? []).map(({ isFirst, collation }): OrderedIndex => ({
    isFirst,
    collation: collation ?? undefined,
  }));
  return {
    type: type.kind === 'text' && facts.hasLooseCollation ? { ...type, hasLooseCollation: true } : type,
    isNullable: facts.isNullable,
    needsCast: facts.isDomain && type.kind === 'enum',
    indexes,
  };
}

export const describe: Dialect['describe'] = async (table, run): Promise<Catalogue> => {
  const parameters = [{ type: 'text', value: table.sql } as const];
  const rows = await run({ text: COLUMNS_QUERY, parameters });
  const columns = new Map<string, StoredColumn>();
  const [, moneyScale, isPlainTable, primaryKey] = rows[0] ?? [];
  for (const [json] of rows) {
    const facts: ColumnFacts = JSON.parse(String(json));
    columns.set(facts.name, toStoredColumn(facts, Number(moneyScale)));
  }
  return {
    columns,
    primaryKey: JSON.parse(primaryKey ?? '[]'),
    // The rows of a view, a foreign table or a table with policies can change while no transaction writes here.
    versionQuery: isPlainTable === 't' ? { text: VERSION_QUERY, parameters } : undefined,
  };
};
