// `readOnly` is the host's to set. These functions work on any form of a state, checked or not.
import { getOwn, type PlainObject } from '../../expressions/values/index.ts';
import { idOf, indexById, isRecord, objectFrom, patch, valueAt } from '../data/index.ts';

/** Where a state keeps the entries that can be read-only. The views are a list, and the others are records. */
const COLLECTIONS = [
  ['view', 'views'],
  ['globalEntities', 'availableColumns'],
  ['styledCell'],
  ['customSort'],
  ['flashingCell', 'flashingCells'],
  ['alert', 'alerts'],
];

const isReadOnly = (entry: unknown): boolean => valueAt(entry, 'readOnly') === true;

function entriesOf(collection: unknown): Map<string | undefined, unknown> {
  return isRecord(collection) ? new Map(Object.entries(collection)) : new Map(indexById(collection));
}

function withValueAt(data: unknown, [key, ...rest]: string[], value: unknown): PlainObject {
  const parent = isRecord(data) ? data : {};
  return { ...parent, [key]: rest.length > 0 ? withValueAt(getOwn(parent, key), rest, value) : value };
}

/** The collection with `entries` in place of those of the same id. Those that it lacks go last. */
function withEntries(
  collection: unknown,
  entries: [string | undefined, unknown][],
  isList: boolean,
): unknown {
  if (!isList) return { ...(isRecord(collection) && collection), ...Object.fromEntries(entries) };
  const items: unknown[] = Array.isArray(collection) ? collection : [];
  const byId = new Map(entries);
  const present = indexById(items);
  const missing = entries.filter(([id]) => !present.has(id)).map(([, entry]) => entry);
  return [...items.map((item) => byId.get(idOf(item)) ?? item), ...missing];
}

/**
 * `state`, with the read-only views, rules and columns of `source` as they are there. Those that are read-only in `except`
 * too are left alone.
 */
export function withReadOnlyOf<State extends object>(source: object, state: State, except?: unknown): State {
  let result: object = state;
  for (const path of COLLECTIONS) {
    const collection = valueAt(source, ...path);
    const excepted = entriesOf(valueAt(except, ...path));
    const entries = [...entriesOf(collection)].filter(
      ([id, entry]) => isReadOnly(entry) && !isReadOnly(excepted.get(id)),
    );
    if (entries.length === 0) continue;
    result = withValueAt(
      result,
      path,
      withEntries(valueAt(result, ...path), entries, Array.isArray(collection)),
    );
  }
  return result as State;
}

/** `state`, in which nothing is read-only. A private column of a view is freed too. */
export function withoutReadOnly<State extends object>(state: State): State {
  const free = (entry: unknown): unknown => {
    if (!isRecord(entry)) return entry;
    const withFreeColumns = freeAt(entry, ['privateEntities', 'availableColumns']);
    return 'readOnly' in entry
      ? patch<PlainObject>(withFreeColumns as PlainObject, { readOnly: undefined })
      : withFreeColumns;
  };
  function freeAt(owner: object, path: string[]): object {
    const collection = valueAt(owner, ...path);
    if (Array.isArray(collection)) return withValueAt(owner, path, collection.map(free));
    if (!isRecord(collection)) return owner;
    return withValueAt(
      owner,
      path,
      objectFrom(Object.keys(collection), (id) => free(collection[id])),
    );
  }
  return COLLECTIONS.reduce(freeAt, state) as State;
}
