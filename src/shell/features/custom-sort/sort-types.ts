import { useMemo } from 'react';
import type { DataType } from '../../../../expressions/values/index.ts';
import type { ColumnTransform } from '../../core/feature.ts';
import { useActiveRules, useI18n, useIsLazy } from '../../core/hooks.ts';
import type { SourceProps } from '../../core/services/grid-types.ts';
import { createListOrder, findSort, type ActiveSort } from './order.ts';

const DATA_TYPES: DataType[] = ['text', 'number', 'date', 'boolean', 'array'];

const sortTypeOf = ({ id }: ActiveSort, type: DataType): string => `custom:${type}:${id}`;

/** Names each covered column's order. Rows, groups and pivot keys all follow a column's `sortType`. */
export function useSortTypeNames(): ColumnTransform | undefined {
  const sorts = useActiveRules('customSort');
  const applies = !useIsLazy() && sorts.length > 0;
  return useMemo((): ColumnTransform | undefined => {
    if (!applies) return undefined;
    return (column, source) => {
      if (source.kind === 'group' || 'columnId' in source) return column;
      const sort = findSort(sorts, source);
      return sort ? { ...column, sortType: sortTypeOf(sort, source.dataType) } : column;
    };
  }, [applies, sorts]);
}

/** Returns the orders that `useSortTypeNames` names. */
export function useSortTypes(props: SourceProps): SourceProps {
  const { locale } = useI18n();
  const isLazy = useIsLazy();
  const sorts = useActiveRules('customSort');
  const sortTypes = useMemo(
    () =>
      Object.fromEntries(
        sorts.flatMap((sort) =>
          DATA_TYPES.map((type) => [
            sortTypeOf(sort, type),
            createListOrder(sort.sortedValues, type, locale),
          ]),
        ),
      ),
    [sorts, locale],
  );
  return sorts.length && !isLazy ? { ...props, sortTypes: { ...props.sortTypes, ...sortTypes } } : props;
}
