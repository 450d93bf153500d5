import { toText, ValueMap, type DataType } from '../../../expressions/values/index.ts';
import { toGroupKey } from '../model/group-id.ts';
import type { Query } from '../model/query.ts';
import type { Path } from '../model/row.ts';

/** The aggregates of some rows, by id, and those of each key at the next pivot level. */
export interface TotalsCell {
  key?: unknown;
  results: Record<string, unknown>;
  cells?: ValueMap<TotalsCell>;
}

/** One group of a reply, with its shape checked. */
export interface GroupReply<T> {
  keys: Path;
  data: Partial<T> | undefined;
  totals: TotalsCell;
  leafCount: number | undefined;
  /** The group's first children, if the server sent them ahead. */
  dataset: Reply<T> | undefined;
}

/** A server's reply, with its shape checked. */
export interface Reply<T> {
  items: T[] | GroupReply<T>[];
  totalCount: number | undefined;
  totalCountUnfiltered: number | undefined;
  leafCount: number | undefined;
  cache: boolean;
  totals: TotalsCell | undefined;
  /** What finds the children after these. */
  cursor: string | undefined;
  /** Whether `totalCount` is only a lower bound, and the totals are left out. */
  countsPending: boolean;
}

type Fields = Record<string, unknown>;

/** The names that a reply's pivots use for their two fields. */
interface Mappings {
  totals: string;
  values: string;
}

const DEFAULT_MAPPINGS: Mappings = { totals: 'totals', values: 'values' };
const MAX_QUOTED_LENGTH = 80;

/** Reads the reply for the children of a group that has `depth` keys. Throws an error that says what was expected. */
export function readReply<T>(
  raw: unknown,
  depth: number,
  query: Query<T>,
  outerMappings = DEFAULT_MAPPINGS,
): Reply<T> {
  const envelope = Array.isArray(raw) ? { data: raw } : raw;
  if (!isObject(envelope) || !Array.isArray(envelope.data))
    throw malformed('{ data: [...], totalCount }', raw);
  const mappings = { ...outerMappings, ...readObject(envelope.mappings, 'mappings') };
  const reply = {
    totalCount: readCount(envelope, 'totalCount'),
    totalCountUnfiltered: readCount(envelope, 'totalCountUnfiltered'),
    leafCount: readCount(envelope, 'leafCount'),
    cache: envelope.cache === true,
    cursor: typeof envelope.cursor === 'string' ? envelope.cursor : undefined,
    countsPending: envelope.countsPending === true,
    totals: readTotals(envelope, query, mappings),
  };
  // The copy has no holes, which `map` would skip.
  const items: unknown[] = Array.from(envelope.data);
  if (depth < query.groupBy.length) {
    return { ...reply, items: items.map((item) => readGroup(item, depth + 1, query, mappings)) };
  }
  if (!query.pivotBy) return { ...reply, items: items.map(readRow<T>) };

  // A pivot with no groups is its one total row, which may also come as a group with no keys.
  const totals = reply.totals ?? (isObject(items[0]) ? readTotals(items[0], query, mappings) : undefined);
  if (!totals) {
    if (items.length > 0)
      throw malformed('aggregations and pivot beside data, for a pivot with no groups', raw);
    return { ...reply, items: [], totalCount: 0 };
  }
  const totalRow = { keys: [], data: undefined, totals, leafCount: reply.leafCount, dataset: undefined };
  return { ...reply, totals, items: [totalRow], totalCount: 1 };
}

function readRow<T>(item: unknown): T {
  if (!isObject(item)) throw malformed('each row to be an object', item);
  return item as T;
}

function readGroup<T>(item: unknown, depth: number, query: Query<T>, mappings: Mappings): GroupReply<T> {
  if (!isObject(item) || !Array.isArray(item.keys) || item.keys.length !== depth) {
    throw malformed(
      `a group, { keys, data, aggregations }, with ${depth} ${depth === 1 ? 'key' : 'keys'}`,
      item,
    );
  }
  const canOpen = !query.pivotBy || depth < query.groupBy.length;
  return {
    keys: item.keys.map(toGroupKey),
    data: readObject(item.data, "a group's data") as Partial<T> | undefined,
    totals: readTotals(item, query, mappings) ?? { results: {} },
    leafCount: readCount(item, 'leafCount'),
    dataset: item.dataset && canOpen ? readReply(item.dataset, depth, query, mappings) : undefined,
  };
}

function readTotals<T>(fields: Fields, query: Query<T>, mappings: Mappings): TotalsCell | undefined {
  const aggregations = readObject(fields.aggregations, 'aggregations');
  const pivot = readObject(fields.pivot, 'pivot');
  if (!aggregations && !pivot) return undefined;
  const { results, cells } = readCell(pivot ?? {}, query.pivotBy ?? [], mappings);
  return { results: { ...results, ...aggregations }, cells };
}

function readCell(fields: Fields, levels: readonly { type?: DataType }[], mappings: Mappings): TotalsCell {
  const results = readObject(fields[mappings.totals], `a pivot's ${mappings.totals}`) ?? {};
  if (levels.length === 0) return { results };
  const [level, ...deeperLevels] = levels;
  const values = readObject(fields[mappings.values], `a pivot's ${mappings.values}`) ?? {};
  const cells = new ValueMap<TotalsCell>();
  for (const [name, value] of Object.entries(values)) {
    if (!isObject(value)) {
      throw malformed(`the pivot cell "${name}" to be { ${mappings.totals}, ${mappings.values}? }`, value);
    }
    const key = toGroupKey(Object.hasOwn(value, 'key') ? value.key : parseKey(name, level.type));
    cells.set(key, { ...readCell(value, deeperLevels, mappings), key });
  }
  return { results, cells };
}

/** Returns the value that a property name stands for. */
function parseKey(name: string, type: DataType | undefined): unknown {
  if (type === 'text') return name;
  if (name === 'null' && type !== undefined) return null;
  if (type === 'boolean' && (name === 'true' || name === 'false')) return name === 'true';
  const number = Number(name);
  return Number.isFinite(number) && String(number) === name ? number : name;
}

function readCount(fields: Fields, name: string): number | undefined {
  const value = fields[name];
  if (value === undefined || value === null) return undefined;
  // Drivers give a COUNT(*) as digits or as a BigInt.
  const isDigits = typeof value === 'bigint' || (typeof value === 'string' && /^\d+$/.test(value));
  const count = isDigits ? Number(value) : value;
  if (typeof count === 'number' && Number.isSafeInteger(count) && count >= 0) return count;
  throw malformed(`${name} to be a whole number, 0 or more`, value);
}

function readObject(value: unknown, description: string): Fields | undefined {
  if (value === undefined || value === null) return undefined;
  if (!isObject(value)) throw malformed(`${description} to be an object`, value);
  return value;
}

/** Instances of classes count too, since a driver or the host may make the rows. */
function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function malformed(expected: string, found: unknown): Error {
  return new Error(`The server's reply is malformed: expected ${expected}, but found ${describe(found)}.`);
}

function describe(value: unknown): string {
  if (value === undefined) return 'nothing';
  const text = typeof value === 'string' || value === null ? JSON.stringify(value) : toText(value);
  const shortText = text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;
  return Array.isArray(value) ? `the list ${shortText}` : shortText;
}
