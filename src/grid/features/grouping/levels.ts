import {
  createComparisonTest,
  getOwn,
  isBlank,
  toDayStart,
  toExactNumber,
  toText,
} from '../../../../expressions/values/index.ts';
import type { Accessor, Aggregate, GroupFilter, Level, Query } from '../../../engine/index.ts';
import { getSortType, shareAccessor, toAccessor, toOrdering, type SourceCore } from '../../core/index.ts';
import type { DataSourceGroupFilter, InfiniteTableColumnAggregator, LevelBy } from './types.ts';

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
  const { getter, reducer, initialValue, done, derive, showAs } = given;
  const field = given.field as string | undefined;
  const weight = given.weightGetter ?? (given.weightField as string | undefined);
  const type = given.dataType ?? (source.findColumn({ field }) ?? source.columns.get(id))?.valueType;
  return { field, value: getter ?? field, type, reducer, initialValue, done, derive, weight, showAs };
}

/** A group filter, as the engine takes it. */
export function toGroupFilter<T>(
  { groupBy, aggregates }: Query<T>,
  given: DataSourceGroupFilter<T>,
): GroupFilter {
  const { field, aggregate, conditions = [], test, top, bottom } = given;
  const level = groupBy.findIndex((other) => other.field === field);
  const tested = getOwn(aggregates, aggregate);
  const isDate = tested?.type === 'date' && tested.reducer !== 'count' && tested.reducer !== 'distinct';
  const tests = conditions
    .filter(({ value }) => !isBlank(value))
    .map(({ operator, value }) => createComparisonTest(operator, value, isDate ? toDayStart : toExactNumber));
  if (test) tests.push(test);
  const meaning = [test, ...conditions.flatMap(({ operator, value }) => [operator, toText(value)])];
  const condition = { meaning, test: (result: unknown) => tests.every((passes) => passes(result)) };
  return { level, aggregate, condition, top, bottom };
}
