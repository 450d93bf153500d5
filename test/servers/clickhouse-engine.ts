import { SIDES } from '../sql/support/engine.ts';

export const CURRENT_TYPES = {
  integer: 'Int64',
  small: 'Int16',
  float: 'Float64',
  single: 'Float32',
  decimal: 'Decimal(32, 10)',
  short: 'Decimal(9, 2)',
  long: 'Decimal(38, 18)',
  text: 'String',
  side: `Enum8(${SIDES.map((side, index) => `'${side}' = ${index}`)})`,
  uuid: 'UUID',
  address: 'IPv4',
  texts: 'Array(Nullable(String))',
  numbers: 'Array(Int64)',
  boolean: 'Bool',
  date: 'Date32',
  datetime: "DateTime64(3, 'UTC')",
  // No result may depend on the zone that a column is shown in.
  instant: "DateTime64(6, 'Asia/Tokyo')",
};

function literal(value, kind) {
  if (value === null) return 'NULL';
  if (Array.isArray(value))
    return `[${value.map((item) => literal(item, kind === 'numbers' ? 'integer' : 'text'))}]`;
  if (kind === 'instant') return `toDateTime64('${value.replace('T', ' ').replace('Z', '')}', 6, 'UTC')`;
  if (typeof value === 'boolean') return Number(value);
  if (typeof value === 'number' || kind === 'integer' || kind === 'long')
    return String(value).toLowerCase().replace('infinity', 'inf');
  return `'${value.replace(/['\\]/g, '\\$&')}'`;
}

export function createStatement(table, kinds, types) {
  const columns = Object.entries(kinds).map(([field, kind]) => {
    const isNullable = field !== 'id' && !types[kind].startsWith('Array');
    return `${field} ${isNullable ? `Nullable(${types[kind]})` : types[kind]}`;
  });
  return `CREATE TABLE ${table} (${columns}) ENGINE = MergeTree ORDER BY -id`;
}

export function insertStatement(table, kinds, rows) {
  const values = rows.map(
    (row) => `(${Object.entries(kinds).map(([field, kind]) => literal(row[field], kind))})`,
  );
  return `INSERT INTO ${table} VALUES ${values}`;
}
