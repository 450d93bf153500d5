import type { Level, Ordering, SortKey } from '../../../engine/index.ts';
import {
  getSortType,
  toAccessor,
  toOrdering,
  type ColumnDefinition,
  type SourceCore,
  type ValueGetter,
} from '../../core/index.ts';
import type { DataSourceSingleSortInfo } from './types.ts';

/** One field of a sort item, with its column and its order found. */
export interface SortTerm<T> {
  field?: string;
  column?: ColumnDefinition<T>;
  ordering: Ordering;
  valueGetter?: ValueGetter<T>;
}

/** An item has one term, unless it sorts by a column that shows several levels of grouping. */
export function toSortTerms<T>(
  source: SourceCore<T>,
  item: DataSourceSingleSortInfo<T>,
  levels: readonly Level<T>[],
): SortTerm<T>[] {
  const named = item.id === undefined ? undefined : source.columns.get(item.id);
  const groupFields = named?.groupLevels?.map((level) => levels[level]?.field);
  const fields = [item.field ?? groupFields ?? named?.field].flat();
  return fields.map((field, index) => {
    const column = named && !groupFields ? named : source.findColumn({ field });
    const sortType = [item.type ?? named?.sortType].flat()[index] ?? getSortType(column);
    return {
      field: field as string | undefined,
      column,
      ordering: toOrdering(item.dir, sortType, column, source.props.sortTypes),
      valueGetter: item.valueGetter ?? column?.valueGetter,
    };
  });
}

/** Terms that name no value are left out. */
export function toSortKeys<T>(terms: SortTerm<T>[]): SortKey<T>[] {
  return terms.flatMap((term) => {
    const value = toAccessor<T>(term);
    return value === undefined ? [] : [{ value, name: term.field ?? term.column?.id, ...term.ordering }];
  });
}
