import { withoutSign } from '../../../../expressions/values/index.ts';
import type { Accessor, Level, Ordering, SortKey } from '../../../engine/index.ts';
import {
  getSortType,
  shareAccessor,
  toAccessor,
  toOrdering,
  type ColumnDefinition,
  type SourceCore,
  type ValueGetter,
} from '../../core/index.ts';
import type { DataSourceSingleSortInfo } from './types.ts';

/** One field of a sort item, with its column and its order found. */
export interface SortTerm<T> {
  /** The id that the item gives. */
  id?: string;
  field?: string;
  column?: ColumnDefinition<T>;
  ordering: Ordering;
  absolute?: boolean;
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
      id: item.id,
      field: field as string | undefined,
      column,
      ordering: toOrdering(item.dir, sortType, column, source.props.sortTypes),
      absolute: item.absolute,
      valueGetter: item.valueGetter ?? column?.valueGetter,
    };
  });
}

/** Without a sign, as far as the values are numbers. */
function toSizeAccessor<T>(value: Accessor<T>): Accessor<T> {
  if (typeof value === 'string')
    return shareAccessor(withoutSign, value, (data: T) => withoutSign(data[value as keyof T]));
  return shareAccessor(value, withoutSign, (data: T) => withoutSign(value(data)));
}

/** Whether a term's own values are ordered by their size. Text that looks like a number keeps its sign. */
export function isBySize<T>({ absolute, ordering }: SortTerm<T>): boolean {
  return !!absolute && (ordering.type ?? 'number') === 'number';
}

/** Terms that name no value are left out. `findAggregate` names what the parents of a tree are sorted by. */
export function toSortKeys<T>(
  terms: SortTerm<T>[],
  findAggregate?: (term: SortTerm<T>) => string | undefined,
): SortKey<T>[] {
  return terms.flatMap((term) => {
    const accessor = toAccessor<T>(term);
    if (accessor === undefined) return [];
    const value = isBySize(term) ? toSizeAccessor(accessor) : accessor;
    const id = findAggregate?.(term);
    const aggregate = id === undefined ? undefined : { id, absolute: term.absolute };
    return [{ value, name: term.field ?? term.column?.id, aggregate, ...term.ordering }];
  });
}
