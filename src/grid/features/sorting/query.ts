import { sortRows, type Ordering, type Query, type SortKey } from '../../../engine/index.ts';
import type { ColumnDefinition } from '../../core/columns/types.ts';
import { accessorOf, dataTypeOf } from '../../core/data/accessors.ts';
import type { DataModel } from '../../core/data/data-model.ts';
import { entryOf } from '../../core/props/same.ts';
import type { DataSourceSingleSortInfo, SortingProps } from './types.ts';

/** One field of a sort item, with its column and its order found. */
export interface SortTerm<T> {
  field?: string;
  column?: ColumnDefinition<T>;
  ordering: Ordering;
  valueGetter?: DataSourceSingleSortInfo<T>['valueGetter'];
}

export function sortItems<T>(model: DataModel<T>): DataSourceSingleSortInfo<T>[] {
  return [model.state.get('sortInfo') ?? []].flat() as DataSourceSingleSortInfo<T>[];
}

/** The name of the order that a column's values follow. */
export function sortTypeOf<T>(column: ColumnDefinition<T> | undefined): string | undefined {
  return [column?.sortType ?? column?.dataType ?? column?.type ?? []].flat()[0];
}

export function orderingOf<T>(
  dir: 1 | -1,
  name: string | undefined,
  column?: ColumnDefinition<T>,
  sortTypes?: SortingProps<T>['sortTypes'],
): Ordering {
  return { dir, type: dataTypeOf(name, column?.valueType), compare: entryOf(sortTypes, name ?? 'string') };
}

export function sortTerms<T>(model: DataModel<T>): SortTerm<T>[] {
  return sortItems(model).flatMap((item) => {
    const named = item.id === undefined ? undefined : model.columns.get(item.id);
    const isGroupColumn = named?.generated === 'group';
    const fields = [
      item.field ??
        (isGroupColumn ? named.groupLevels!.map((level) => model.groupBy[level]?.field) : named?.field),
    ].flat();
    return fields.map((field, i) => {
      const column = (!isGroupColumn && named) || model.columnFor({ field });
      const name = [item.type ?? named?.sortType].flat()[i] ?? sortTypeOf(column);
      const ordering = orderingOf(item.dir, name, column, model.props.sortTypes);
      return {
        field: field as string | undefined,
        column,
        ordering,
        valueGetter: item.valueGetter ?? column?.valueGetter,
      };
    });
  });
}

function toSortKeys<T>(terms: SortTerm<T>[]): SortKey<T>[] {
  return terms.flatMap((term) => {
    const value = accessorOf<T>(term);
    return value === undefined ? [] : [{ value, ...term.ordering }];
  });
}

export function sortOf<T>(model: DataModel<T>): Pick<Query<T>, 'sort' | 'sortRows'> {
  const { sortFunction } = model.props;
  const items = sortItems(model);
  if (model.isRemote('sortInfo') || !items.length) return { sort: [] };
  if (sortFunction) {
    return {
      sort: [],
      sortRows: {
        meaning: [sortFunction, model.state.get('sortInfo')],
        run: (rows) => sortFunction(items, rows),
      },
    };
  }
  // All leaves of a group share its key, so that field has nothing to say about their order.
  const isGroupKey = (term: SortTerm<T>): boolean =>
    model.groupBy.some(({ field, toKey }) => field === term.field && !toKey);
  return {
    sort: toSortKeys(
      sortTerms(model).filter((term) => term.column?.generated !== 'pivot' && !isGroupKey(term)),
    ),
  };
}

/** Sorts `rows` in place, as the grid would, and gives them back. */
export function multisort<T>(sortInfo: readonly DataSourceSingleSortInfo<T>[], rows: T[]): T[] {
  const terms = sortInfo.flatMap(({ dir, field, type, valueGetter }) =>
    [field].flat().map((name, i) => ({
      field: name as string | undefined,
      valueGetter,
      ordering: orderingOf(dir, [type].flat()[i]),
    })),
  );
  sortRows(rows.slice(), toSortKeys<T>(terms)).forEach((row, i) => (rows[i] = row));
  return rows;
}
