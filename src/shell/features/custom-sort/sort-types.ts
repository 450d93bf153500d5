import { useMemo } from 'react';
import type { DataType } from '../../../../expressions/values/index.ts';
import { useShell, useShellState } from '../../core/context.ts';
import type { ColumnTransform, SourceProps } from '../../core/feature.ts';
import type { Shell } from '../../core/shell.ts';
import { listOrder, sortFor, type ActiveSort } from './order.ts';

const DATA_TYPES: DataType[] = ['text', 'number', 'date', 'boolean', 'array'];

const sortTypeOf = ({ id }: ActiveSort, type: DataType): string => `custom:${type}:${id}`;

export const isSortedRemotely = (shell: Shell): boolean => !!shell.props.lazyLoad;

function useActiveSorts(shell: Shell): ActiveSort[] {
  return useShellState((state) => shell.selectors.selectActiveRules(state).customSort);
}

/** Names each covered column's order. Rows, groups and pivot keys all follow a column's `sortType`. */
export function useColumnTransform(): ColumnTransform | undefined {
  const shell = useShell();
  const sorts = useActiveSorts(shell);
  const applies = sorts.length > 0 && !isSortedRemotely(shell);
  return useMemo((): ColumnTransform | undefined => {
    if (!applies) return undefined;
    return (column, source) => {
      if (source.kind === 'group' || 'columnId' in source) return column;
      const sort = sortFor(sorts, source);
      return sort ? { ...column, sortType: sortTypeOf(sort, source.dataType) } : column;
    };
  }, [applies, sorts]);
}

/** Gives the orders that `useColumnTransform` names. */
export function useSourceProps(props: SourceProps): SourceProps {
  const shell = useShell();
  const { locale } = shell;
  const sorts = useActiveSorts(shell);
  const sortTypes = useMemo(
    () =>
      Object.fromEntries(
        sorts.flatMap((sort) =>
          DATA_TYPES.map((type) => [sortTypeOf(sort, type), listOrder(sort.sortedValues, type, locale)]),
        ),
      ),
    [sorts, locale],
  );
  return sorts.length && !isSortedRemotely(shell) ? { ...props, sortTypes } : props;
}
