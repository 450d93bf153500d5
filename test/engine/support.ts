import { onTestFinished } from 'vitest';
import { pace } from '../../src/base/index.ts';
import { createLocalSource, createTreeSource } from '../../src/engine/index.ts';

export const COLLAPSED = { expandedByDefault: false, exceptPaths: [] };
export const BY_VALUE = { sort: [{ value: 'v', dir: 1 }] };

export const query = (parts = {}) => ({ filters: [], sort: [], groupBy: [], aggregates: {}, ...parts });
export const level = (field, more = {}) => ({ field, value: field, ...more });
export const filter = (value, test) => ({ meaning: [test], value, test });
export const remove = (id) => ({ type: 'remove', at: { id } });

/** An update of the row with this id, or of the node at this path. */
export function update(id, patch) {
  return { type: 'update', at: Array.isArray(id) ? { path: id } : { id }, patch };
}

/** Rows `{ id, v }` with these values. */
export const rowsOf = (values) => values.map((v, id) => ({ id, v }));

export const range = (start, end) =>
  Array.from({ length: Math.max(end - start, 0) }, (_, index) => start + index);

/** The numbers from 0 up to `count`, out of order. 7919 is prime, so each comes once. */
export const shuffled = (count) => range(0, count).map((index) => (index * 7919) % count);

/** A source that has been given its inputs, and has done no work yet. */
export function idleSource(create, rows, parts?, options?) {
  const source = create({ primaryKey: 'id', nodesKey: 'children', onChange() {}, ...options });
  source.setRows(rows);
  source.setQuery(query(parts));
  return source;
}

function refreshed(source) {
  source.refresh();
  return source;
}

export const table = (rows, parts?, options?) =>
  refreshed(idleSource(createLocalSource, rows, parts, options));
export const tree = (rows, parts?, options?) => refreshed(idleSource(createTreeSource, rows, parts, options));

/** A table whose groups are all collapsed. */
export function groups(rows, parts) {
  const source = idleSource(createLocalSource, rows, parts);
  source.setExpansion(COLLAPSED);
  return refreshed(source);
}

/** All displayed rows, as a render gets them. */
export function shown(source) {
  source.refresh();
  return range(0, source.count).map((index) => source.peek(index));
}

export const ids = (source) => shown(source).map((row) => row.id);
export const groupKeys = (source) => shown(source).map((row) => row.value);
export const problemsOf = (source) => refreshed(source).problems;

/** Changes how work is sliced, until the test ends. */
export function setPace(changes) {
  const before = { ...pace };
  Object.assign(pace, changes);
  onTestFinished(() => {
    Object.assign(pace, before);
  });
}

export function fail(): never {
  throw new Error('boom');
}

/** Stands for the classes of decimal.js, big.js and Prisma. */
export class Decimal {
  readonly #digits: string;

  constructor(digits: string) {
    this.#digits = digits;
  }

  toString() {
    return this.#digits;
  }
}
