import { useMemo } from 'react';
import { useView } from '../hooks.ts';
import type { GridColumn, TableProps } from '../services/grid-types.ts';

/** Adds properties to the first column on show that has values, whichever that is. Keep `extension` stable. */
export function useLeadingColumn(props: TableProps, extension: GridColumn | undefined): TableProps {
  const shown = useView().columns.filter(({ kind, visible }) => kind === 'data' && visible);
  const withValues = shown.filter(({ actions }) => !actions);
  const leading =
    withValues.find(({ pinned }) => pinned === 'start') ??
    withValues.find(({ pinned }) => !pinned) ??
    shown.at(0);
  const id = extension && leading?.id;
  const { columns } = props;
  const column = id === undefined ? undefined : columns[id];
  const extended = useMemo(() => column && { ...column, ...extension }, [column, extension]);
  const extendedColumns = useMemo(
    () => (id !== undefined && extended ? { ...columns, [id]: extended } : columns),
    [columns, id, extended],
  );
  return extendedColumns === columns ? props : { ...props, columns: extendedColumns };
}
