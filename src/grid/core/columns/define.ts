import { dataTypeOf } from '../data/accessors.ts';
import { entryOf } from '../props/same.ts';
import type { ColumnDefinition, InfiniteTableColumn, InfiniteTablePropColumnTypes } from './types.ts';

export type Definitions<T> = ReadonlyMap<string, ColumnDefinition<T>>;

/** Lays columns over each other. A later one wins, `components` merge by name, and a later width ends an earlier flex. */
export function mergeColumns<T, C extends InfiniteTableColumn<T> = InfiniteTableColumn<T>>(
  ...layers: (Partial<C> | undefined)[]
): C {
  const merged: Record<string, unknown> & InfiniteTableColumn<T> = {};
  for (const layer of layers) {
    if (!layer) continue;
    const components = { ...merged.components, ...layer.components };
    const width = layer.defaultWidth ?? layer.width;
    if (width !== undefined) Object.assign(merged, { defaultWidth: width, defaultFlex: undefined });
    for (const [name, value] of Object.entries(layer)) if (value !== undefined) merged[name] = value;
    if (layer.components) merged.components = components;
  }
  return merged as C;
}

/** A column with its types merged in. */
export function defineColumn<T>(
  id: string,
  column: Partial<ColumnDefinition<T>>,
  types?: InfiniteTablePropColumnTypes<T>,
): ColumnDefinition<T> {
  const names = column.type === undefined ? ['default'] : [column.type ?? []].flat();
  const merged = mergeColumns<T, ColumnDefinition<T>>(...names.map((name) => entryOf(types, name)), column);
  return { ...merged, id, valueType: dataTypeOf(merged.dataType, merged.type, merged.sortType) };
}

/** A column's name as plain text. */
export function labelOf<T>({ name, header, field, id }: InfiniteTableColumn<T> & { id: string }): string {
  return name ?? (typeof header === 'string' || typeof header === 'number' ? String(header) : (field ?? id));
}
