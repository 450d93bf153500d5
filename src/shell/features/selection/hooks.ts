import { useEffect } from 'react';
import { useDataSourceState } from '../../../grid/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useDataSource, useProps } from '../../core/hooks.ts';
import { useSignal } from '../../core/react.ts';
import type { SourceProps, TableProps } from '../../core/services/grid-types.ts';
import { SelectionContext } from './context.ts';
import { isEmpty, NOTHING_SELECTED } from './selected-rows.ts';
import type { SelectionProps } from './types.ts';

/** A data source reads the props of rows or those of nodes, whichever it holds. */
export function useSelectionSource(props: SourceProps): SourceProps {
  const { selectedRows, reportCells } = useFeature(SelectionContext);
  const selectionProps = {
    defaultRowSelection: NOTHING_SELECTED,
    defaultTreeSelection: NOTHING_SELECTED,
    onRowSelectionChange: selectedRows.onChange,
    onTreeSelectionChange: selectedRows.onChange,
    onCellSelectionChange: reportCells,
  };
  return { ...props, ...selectionProps };
}

/** Only a host that follows the selected rows has a use for a click that selects one. */
export function useRowClicks(props: TableProps): TableProps {
  return useProps<SelectionProps>().onRowSelectionChange ? { ...props, selectRowsWithCells: true } : props;
}

export function SelectionEffects(): null {
  const { selectedRows } = useFeature(SelectionContext);
  const dataSource = useDataSource();
  const hasSelection = !isEmpty(useSignal(selectedRows.value));
  const hasRows = useDataSourceState((state) => state.unfilteredCount > 0);
  useEffect(() => {
    if (hasRows) selectedRows.onRowsLoaded();
  }, [selectedRows, hasRows]);
  // Listening makes the engine list its changes, so it is done only while rows are selected.
  useEffect(() => {
    if (!hasSelection) return undefined;
    return dataSource.api.subscribeToRowChanges((changes) => selectedRows.onRowChanges(changes));
  }, [dataSource, selectedRows, hasSelection]);
  return null;
}
