import { isBlank, toText, ValueMap, type DataType } from '../../../expressions/values/index.ts';
import type { Query } from '../model/query.ts';
import type { Path } from '../model/row.ts';

/** The aggregates of some rows, by id, and those of each key at the next pivot level. */
export interface Cell {
  key?: unknown;
  results: Record<string, unknown>;
  cells?: ValueMap<Cell>;
}

export interface GroupReply<T> {
  keys: Path;
  data: Partial<T> | undefined;
  totals: Cell;
  leafCount: number | undefined;
  dataset: Reply<T> | undefined;
}

/** A server's reply, with its shape checked. */
export interface Reply<T> {
  items: T[] | GroupReply<T>[];
  totalCount: number | undefined;
  totalCountUnfiltered: number | undefined;
  leafCount: number | undefined;
  cache: boolean;
  totals: Cell | undefined;
}

type Fields = Record<string, unknown>;
type Mappings = { totals: string; values: string };

const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function malformed(expected: string, found: unknown): never {
  const text =
    found === undefined
      ? 'nothing'
      : typeof found === 'string' || found === null
        ? JSON.stringify(found)
        : toText(found);
  const shown = `${Array.isArray(found) ? 'the list ' : ''}${text.length > 80 ? `${text.slice(0, 80)}…` : text}`;
  throw new Error(`The server's reply is malformed: expected ${expected}, but found ${shown}.`);
}

function readCount(fields: Fields, name: string): number | undefined {
  const value = fields[name] ?? undefined;
  // Drivers give a COUNT(*) as digits or as a bigint.
  const count =
    typeof value === 'bigint' || (typeof value === 'string' && /^\d+$/.test(value)) ? Number(value) : value;
  if (count === undefined || (Number.isSafeInteger(count) && (count as number) >= 0))
    return count as number | undefined;
  return malformed(`${name} to be a whole number, 0 or more`, value);
}

function readObject(value: unknown, what: string): Fields | undefined {
  if (value === undefined || value === null) return undefined;
  return isObject(value) ? value : malformed(`${what} to be an object`, value);
}

/** The value that a property name stands for. */
function keyOfName(name: string, type: DataType | undefined): unknown {
  if (name === '' || (name === 'null' && type && type !== 'text')) return null;
  if (type === 'boolean' && (name === 'true' || name === 'false')) return name === 'true';
  return type !== 'text' && Number.isFinite(+name) && String(+name) === name ? +name : name;
}

function readCell(fields: Fields, levels: readonly { type?: DataType }[], mappings: Mappings): Cell {
  const cell: Cell = { results: readObject(fields[mappings.totals], `a pivot's ${mappings.totals}`) ?? {} };
  if (!levels.length) return cell;
  cell.cells = new ValueMap();
  for (const [name, value] of Object.entries(
    readObject(fields[mappings.values], `a pivot's ${mappings.values}`) ?? {},
  )) {
    const inner = isObject(value)
      ? value
      : malformed(`the pivot cell "${name}" to be { ${mappings.totals}, ${mappings.values}? }`, value);
    const key = Object.hasOwn(inner, 'key') ? inner.key : keyOfName(name, levels[0].type);
    cell.cells.set(key, { ...readCell(inner, levels.slice(1), mappings), key: isBlank(key) ? null : key });
  }
  return cell;
}

function readTotals<T>(fields: Fields, query: Query<T>, mappings: Mappings): Cell | undefined {
  const aggregations = readObject(fields.aggregations, 'aggregations');
  const pivot = readObject(fields.pivot, 'pivot');
  if (!aggregations && !pivot) return undefined;
  const { results, cells } = readCell(pivot ?? {}, query.pivotBy ?? [], mappings);
  return { results: { ...results, ...aggregations }, cells };
}

function readGroup<T>(item: unknown, depth: number, query: Query<T>, mappings: Mappings): GroupReply<T> {
  if (!isObject(item) || !Array.isArray(item.keys) || item.keys.length !== depth) {
    malformed(`a group, { keys, data, aggregations }, with ${depth} ${depth === 1 ? 'key' : 'keys'}`, item);
  }
  const opens = !query.pivotBy || depth < query.groupBy.length;
  return {
    keys: item.keys.map((key) => (isBlank(key) ? null : key)),
    data: readObject(item.data, "a group's data") as Partial<T> | undefined,
    totals: readTotals(item, query, mappings) ?? { results: {} },
    leafCount: readCount(item, 'leafCount'),
    dataset: item.dataset && opens ? readReply(item.dataset, depth, query, mappings) : undefined,
  };
}

/** Reads the reply for the children of a group that has `depth` keys. Throws an error that says what was expected. */
export function readReply<T>(
  raw: unknown,
  depth: number,
  query: Query<T>,
  outer: Mappings = { totals: 'totals', values: 'values' },
): Reply<T> {
  const envelope = Array.isArray(raw) ? { data: raw } : raw;
  if (!isObject(envelope) || !Array.isArray(envelope.data)) malformed('{ data: [...], totalCount }', raw);
  const mappings = { ...outer, ...readObject(envelope.mappings, 'mappings') };
  const reply = {
    totalCount: readCount(envelope, 'totalCount'),
    totalCountUnfiltered: readCount(envelope, 'totalCountUnfiltered'),
    leafCount: readCount(envelope, 'leafCount'),
    cache: envelope.cache === true,
    totals: readTotals(envelope, query, mappings),
  };
  const items = Array.from(envelope.data as unknown[]);
  if (depth < query.groupBy.length)
    return { ...reply, items: items.map((item) => readGroup(item, depth + 1, query, mappings)) };
  if (!query.pivotBy)
    return {
      ...reply,
      items: items.map((item) =>
        isObject(item) ? (item as T) : malformed('each row to be an object', item),
      ),
    };

  // A pivot with no groups is its one total row, which may also come as a group with no keys.
  const totals = reply.totals ?? (isObject(items[0]) ? readTotals(items[0], query, mappings) : undefined);
  if (!totals && items.length)
    malformed('aggregations and pivot beside data, for a pivot with no groups', raw);
  const rows = totals
    ? [{ keys: [], data: undefined, totals, leafCount: reply.leafCount, dataset: undefined }]
    : [];
  return { ...reply, totals, items: rows, totalCount: rows.length };
}
