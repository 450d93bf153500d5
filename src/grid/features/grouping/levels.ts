import type { Accessor, Aggregate, Level } from '../../../engine/index.ts';
import { getSortType, shareAccessor, toAccessor, toOrdering, type SourceCore } from '../../core/index.ts';
import type { InfiniteTableColumnAggregator, LevelBy } from './types.ts';

function toKeyAccessor<T>(level: LevelBy<T>): Accessor<T> {
  const value = toAccessor<T>(level) ?? level.field;
  const { toKey } = level;
  if (!toKey) return value;
  return shareAccessor(toKey, value, (data: T) =>
    toKey(typeof value === 'string' ? data[value as keyof T] : value(data), data),
  );
}

/** A level of grouping or pivoting, as the engine takes it. */
export function toLevel<T>(source: SourceCore<T>, by: LevelBy<T>): Level<T> {
  // A bucket need not be of its column's type: a date may be bucketed by its year.
  const column = by.toKey
    ? undefined
    : (source.findColumn({ field: by.field }) ?? source.columns.get(by.field));
  const ordering = toOrdering(by.dir ?? 1, getSortType(column), column, source.props.sortTypes);
  return { field: by.field, value: toKeyAccessor(by), type: ordering.type, order: by.dir ? [ordering] : [] };
}

/** A reducer, as the engine takes it. */
export function toAggregate<T>(
  source: SourceCore<T>,
  id: string,
  given: InfiniteTableColumnAggregator<T>,
): Aggregate<T> {
  const { getter, reducer, initialValue, done, derive } = given;
  const field = given.field as string | undefined;
  const type = (source.findColumn({ field }) ?? source.columns.get(id))?.valueType;
  return { field, value: getter ?? field, type, reducer, initialValue, done, derive };
}
