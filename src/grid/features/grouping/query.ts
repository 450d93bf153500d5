import type { Accessor, Aggregate, GroupOrdering, Level } from '../../../engine/index.ts';
import { accessorOf, dataTypeOf, sharedAccessor } from '../../core/data/accessors.ts';
import type { DataModel } from '../../core/data/data-model.ts';
import { entryOf } from '../../core/props/same.ts';
import { orderingOf, sortTerms, sortTypeOf, type SortTerm } from '../sorting/query.ts';
import type { DataSourcePropAggregationReducers, LevelBy } from './types.ts';

/** The aggregate that a column shows in group rows: the one with its id, else the last one on its field. */
export function aggregateIdFor<T>(
  reducers: DataSourcePropAggregationReducers<T> = {},
  id?: string,
  field?: unknown,
): string | undefined {
  const named = entryOf(reducers, id);
  if (named && (named.field === undefined || field === undefined || named.field === field)) return id;
  return field === undefined
    ? undefined
    : Object.keys(reducers).findLast((key) => reducers[key].field === field);
}

function keyAccessor<T>(level: LevelBy<T>): Accessor<T> {
  const value = accessorOf<T>(level)!;
  const { toKey } = level;
  if (!toKey) return value;
  return sharedAccessor(toKey, value, (data: T) =>
    toKey(typeof value === 'string' ? data[value as keyof T] : value(data), data),
  );
}

function toLevel<T>(model: DataModel<T>, by: LevelBy<T>, sorted: GroupOrdering[]): Level<T> {
  // A bucket need not be of its column's type: a date may be bucketed by its year.
  const column = by.toKey ? undefined : (model.columnFor({ field: by.field }) ?? model.columns.get(by.field));
  const fallback = orderingOf(by.dir ?? 1, sortTypeOf(column), column, model.props.sortTypes);
  const order = by.dir ? [...sorted, fallback] : sorted;
  return { field: by.field, value: keyAccessor(by), type: fallback.type, order };
}

/** A sort by a level's own field orders its keys, and a sort by an aggregated column orders it by that aggregate. */
function groupOrder<T>(
  model: DataModel<T>,
  by: LevelBy<T>,
  { field, column, ordering }: SortTerm<T>,
): GroupOrdering[] {
  if (column?.generated === 'pivot')
    return [{ dir: ordering.dir, aggregate: column.aggregateId, pivotKeys: column.pivotGroupKeys }];
  if ((field ?? column?.id) === by.field) return [by.toKey ? { dir: ordering.dir } : ordering];
  if (model.groupBy.some((level) => level.field === (field ?? column?.id))) return [];
  const aggregate = aggregateIdFor(model.props.aggregationReducers, column?.id, field);
  return aggregate === undefined ? [] : [{ dir: ordering.dir, aggregate }];
}

export function groupLevelsOf<T>(model: DataModel<T>): Level<T>[] {
  const isLeftToHost = (model.isRemote('sortInfo') && !model.isLazy) || model.props.sortFunction;
  const terms = isLeftToHost ? [] : sortTerms(model);
  return model.groupBy.map((by) =>
    toLevel(
      model,
      by,
      terms.flatMap((term) => groupOrder(model, by, term)),
    ),
  );
}

export function pivotLevelsOf<T>(model: DataModel<T>): Level<T>[] | undefined {
  return model.state.get('pivotBy')?.map((by) => toLevel(model, { dir: 1, ...by }, []));
}

export function aggregatesOf<T>(model: DataModel<T>): Record<string, Aggregate<T>> {
  const entries = Object.entries(model.state.get('aggregationReducers') ?? {}).map(
    ([id, reducer]): [string, Aggregate<T>] => {
      const field = reducer.field as string | undefined;
      const { initialValue, done, derive } = reducer;
      const type = dataTypeOf((model.columnFor({ field }) ?? model.columns.get(id))?.valueType);
      return [
        id,
        { field, value: reducer.getter ?? field, type, reducer: reducer.reducer, initialValue, done, derive },
      ];
    },
  );
  return Object.fromEntries(entries);
}
