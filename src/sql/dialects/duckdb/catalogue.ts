import type { Catalogue, Dialect, StoredColumn } from '../../core/database.ts';
import { DAY_MS } from '../../../../expressions/values/index.ts';
import { decimalRange, integerRange, type StoredType } from '../../core/stored-type.ts';

const INTEGER_BITS: Record<string, number> = {
  TINYINT: 8,
  SMALLINT: 16,
  INTEGER: 32,
  BIGINT: 64,
  HUGEINT: 128,
};

const DATE_STEPS: Record<string, number> = {
  DATE: DAY_MS,
  TIMESTAMP_S: 1000,
  TIMESTAMP_MS: 1,
  TIMESTAMP: 1e-3,
  'TIMESTAMP WITH TIME ZONE': 1e-3,
  TIMESTAMP_NS: 1e-6,
};

/** The times that 64 bits of nanoseconds hold. */
const NANOSECOND_RANGE = [Date.UTC(1677, 8, 22), 9_223_372_036_854] as const;

/** Reads a type's name, as `DESCRIBE` gives it. */
function toStoredType(name: string): StoredType {
  const list = /^([^]+)\[\d*\]$/.exec(name);
  if (list) return { kind: 'list', name, item: toStoredType(list[1]) };

  if (name.startsWith('ENUM(')) {
    const labels = [...name.matchAll(/'((?:[^']|'')*)'/g)].map(([, label]) => label.replaceAll("''", "'"));
    return { kind: 'enum', name, labels };
  }

  const decimal = /^DECIMAL\((\d+), ?(\d+)\)$/.exec(name);
  if (decimal) return { kind: 'exact', name, range: decimalRange(Number(decimal[1]), Number(decimal[2])) };

  const bits = INTEGER_BITS[name.replace(/^U/, '')];
  if (bits) return { kind: 'exact', name, range: integerRange(bits, !name.startsWith('U')) };

  const step = DATE_STEPS[name];
  if (step) {
    const range = name === 'TIMESTAMP_NS' ? NANOSECOND_RANGE : undefined;
    return { kind: 'date', name, step, range, hasZone: name.endsWith('ZONE'), hasInfinity: true };
  }

  switch (name) {
    case 'VARCHAR':
      return { kind: 'text', name };
    case 'UUID':
      return { kind: 'uuid', name, isOrderedAsText: true };
    case 'FLOAT':
      return { kind: 'float', name, bits: 32 };
    case 'DOUBLE':
      return { kind: 'float', name, bits: 64 };
    case 'BOOLEAN':
      return { kind: 'boolean', name };
    default:
      return { kind: 'other', name };
  }
}

export const describe: Dialect['describe'] = async (table, run): Promise<Catalogue> => {
  const rows = await run({ text: `DESCRIBE ${table.sql}`, parameters: [] });
  const columns = new Map<string, StoredColumn>();
  for (const [name, type, nullable] of rows) {
    columns.set(String(name), { type: toStoredType(String(type)), isNullable: nullable !== 'NO' });
  }
  const primaryKey = rows.filter(([, , , key]) => key === 'PRI').map(([name]) => String(name));
  return { columns, primaryKey, ignoresCase: true };
};
