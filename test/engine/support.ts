import { createLocalSource, createTreeSource } from '../../src/engine/index.ts';

export const query = (parts = {}) => ({ filters: [], sort: [], groupBy: [], aggregates: {}, ...parts });
export const COLLAPSED = { expandedByDefault: false, exceptPaths: [] };
export const level = (field, order?) => ({ field, value: field, order });
export const filter = (value, test) => ({ meaning: [test], value, test });
export const update = (id, patch) => ({
  type: 'update',
  at: Array.isArray(id) ? { path: id } : { id },
  patch,
});

/** Rows `{ id, v }` with these values. */
export const rowsOf = (values) => values.map((v, id) => ({ id, v }));

function load(create, rows, parts, options) {
  const source = create({ primaryKey: 'id', nodesKey: 'children', onChange() {}, ...options });
  source.setRows(rows);
  source.setQuery(query(parts));
  source.refresh();
  return source;
}

export const table = (rows, parts?, options?) => load(createLocalSource, rows, parts, options);
export const tree = (rows, parts?, options?) => load(createTreeSource, rows, parts, options);

/** All displayed rows, as a render gets them. */
export function shown(source) {
  source.refresh();
  return Array.from({ length: source.count }, (_, index) => source.peek(index));
}
export const ids = (source) => shown(source).map((row) => row.id);

export function fail(): never {
  throw new Error('boom');
}
