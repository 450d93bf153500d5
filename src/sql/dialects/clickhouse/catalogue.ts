import type { Catalogue, Dialect, Statement, StoredColumn, TableName } from '../../core/database.ts';
import { DAY_MS } from '../../../../expressions/values/index.ts';
import { decimalRange, integerRange, type StoredType } from '../../core/stored-type.ts';
import { isIPv4, isIPv6 } from '../addresses.ts';
import { unescape } from './escapes.ts';

const WRAPPER = /^(?:Nullable\(|LowCardinality\(|SimpleAggregateFunction\(\w+, )([^]+)\)$/;

const LAST_NANOSECOND_TIME = 9_223_372_036_854;
const FOUR_DIGIT_YEARS = [Date.parse('0001-01-01T00:00Z'), Date.parse('9999-12-31T23:59:59.999Z')] as const;
const FROM_1900 = Date.UTC(1900, 0, 1);
const UNTIL_2300 = Date.UTC(2300, 0, 1);

function toDateType(family: string, args: string): StoredType | undefined {
  switch (family) {
    case 'Date':
      return { kind: 'date', name: family, step: DAY_MS, range: [0, 65_535 * DAY_MS] };
    case 'Date32':
      return { kind: 'date', name: family, step: DAY_MS, range: [FROM_1900, UNTIL_2300 - DAY_MS] };
    // A bound is written in UTC, whatever zone the column shows its values in.
    case 'DateTime':
      return { kind: 'date', name: "DateTime('UTC')", step: 1000, range: [0, (2 ** 32 - 1) * 1000] };
    case 'DateTime64': {
      const digits = Number.parseInt(args);
      const range = digits === 9 ? ([FROM_1900, LAST_NANOSECOND_TIME] as const) : FOUR_DIGIT_YEARS;
      return { kind: 'date', name: `DateTime64(${digits}, 'UTC')`, step: 10 ** (3 - digits), range };
    }
    default:
      return undefined;
  }
}

function toStoredType(name: string): StoredType {
  const wrapped = WRAPPER.exec(name);
  if (wrapped) return toStoredType(wrapped[1]);

  const integer = /^(U?)Int(\d+)$/.exec(name);
  if (integer) return { kind: 'exact', name, range: integerRange(Number(integer[2]), !integer[1]) };

  const [, family = name, args = ''] = /^(\w+)\(([^]*)\)$/.exec(name) ?? [];
  switch (family) {
    case 'String':
      return { kind: 'text', name };
    case 'Array':
      return { kind: 'list', name, item: toStoredType(args) };
    case 'Enum8':
    case 'Enum16':
      return {
        kind: 'enum',
        name,
        labels: [...args.matchAll(/'((?:[^'\\]|\\.)*)'/g)].map(([, label]) => unescape(label)),
      };
    // ClickHouse orders a UUID by its second half.
    case 'UUID':
      return { kind: 'uuid', name, isOrderedAsText: false };
    case 'IPv4':
      return { kind: 'address', name, accepts: isIPv4 };
    case 'IPv6':
      return { kind: 'address', name, accepts: isIPv6 };
    case 'Decimal': {
      const [precision, scale] = args.split(',').map(Number);
      return { kind: 'exact', name, range: decimalRange(precision, scale) };
    }
    case 'Float32':
      return { kind: 'float', name, bits: 32 };
    case 'Float64':
      return { kind: 'float', name, bits: 64 };
    case 'Bool':
      return { kind: 'boolean', name };
    default:
      return toDateType(family, args) ?? { kind: 'other', name };
  }
}

function engineQuery({ parts }: TableName): Statement {
  const database = parts.length > 1 ? '{p2:String}' : 'currentDatabase()';
  return {
    text: `SELECT engine FROM system.tables WHERE name = {p1:String} AND database = ${database}`,
    parameters: parts.toReversed().map((value) => ({ type: 'text', value })),
  };
}

export const describe: Dialect['describe'] = async (table, run): Promise<Catalogue> => {
  const rows = await run({ text: `DESCRIBE TABLE ${table.sql}`, parameters: [] });
  const engines = await run(engineQuery(table));
  const columns = new Map<string, StoredColumn>();
  for (const [name, type] of rows) {
    columns.set(String(name), {
      type: toStoredType(String(type)),
      isNullable: String(type).includes('Nullable('),
    });
  }
  return {
    columns,
    keepsOldVersions: /(Replacing|Collapsing)MergeTree$/.test(engines[0]?.[0] ?? ''),
  };
};
