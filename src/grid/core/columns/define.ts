import { getOwn } from '../../../../expressions/values/index.ts';
import type { ColumnDefinition } from '../contract/index.ts';
import { findDataType } from '../rows/accessors.ts';
import type { InfiniteTableColumn, InfiniteTablePropColumnTypes } from '../types/index.ts';

/** Lays columns over each other. A later one wins, `components` merge by name, and a later width ends an earlier flex. */
export function mergeColumns<T, Column extends InfiniteTableColumn<T> = InfiniteTableColumn<T>>(
  ...layers: (Partial<Column> | undefined)[]
): Column {
  const merged: Record<string, unknown> & InfiniteTableColumn<T> = {};
  for (const layer of layers) {
    if (!layer) continue;
    const components = { ...merged.components, ...layer.components };
    const width = layer.defaultWidth ?? layer.width;
    if (width !== undefined) {
      merged.defaultWidth = width;
      merged.defaultFlex = undefined;
    }
    for (const [name, value] of Object.entries(layer)) {
      if (value !== undefined) merged[name] = value;
    }
    if (layer.components) merged.components = components;
  }
  return merged as Column;
}

/** Returns a column with its types merged in. */
export function defineColumn<T>(
  id: string,
  column: Partial<ColumnDefinition<T>>,
  types?: InfiniteTablePropColumnTypes<T>,
): ColumnDefinition<T> {
  const typeNames = column.type === undefined ? ['default'] : [column.type ?? []].flat();
  const merged = mergeColumns<T, ColumnDefinition<T>>(
    ...typeNames.map((name) => getOwn(types, name)),
    column,
  );
  return { ...merged, id, valueType: findDataType(merged.dataType, merged.type, merged.sortType) };
}

/** A column's name as plain text. */
export function getColumnLabel<T>({
  name,
  header,
  field,
  id,
}: InfiniteTableColumn<T> & { id: string }): string {
  const isHeaderText = typeof header === 'string' || typeof header === 'number';
  return name ?? (isHeaderText ? String(header) : (field ?? id));
}
