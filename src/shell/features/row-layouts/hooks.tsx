import { useMemo, type KeyboardEvent } from 'react';
import { getView, isPivotView, type AdaptableState, type PinnedRows } from '../../../../state/index.ts';
import { getUndoDirection } from '../../../base/index.ts';
import type { ColumnTransform } from '../../core/feature.ts';
import { useIsLazy, useProps, useShellState, useView } from '../../core/hooks.ts';
import { useDerived } from '../../core/react.ts';
import type { GridColumn, RowData, TableProps } from '../../core/services/grid-types.ts';
import { useLeadingColumn } from '../../core/view-grid/use-leading-column.ts';
import type { RowLayoutsProps } from './types.ts';

const DETAIL_COLUMN: GridColumn = { renderRowDetailIcon: true };

/** The grid's id of a group of columns. The prefix keeps it from the ids of a pivot's groups, and from `__proto__`. */
const groupIdOf = (label: string): string => `header:${label}`;

/** A pivot's values stand under the pivot's own headers. */
export const withColumnGroup: ColumnTransform = (column, source) =>
  source.columnGroup && !('columnId' in source)
    ? { ...column, columnGroup: groupIdOf(source.columnGroup) }
    : column;

export function useColumnGroups(props: TableProps): TableProps {
  const labels = useView().columns.flatMap(({ columnGroup }) => columnGroup || []);
  const columnGroups = useDerived(labels, () =>
    Object.fromEntries(labels.map((header) => [groupIdOf(header), { header }])),
  );
  return labels.length > 0 ? { ...props, columnGroups } : props;
}

/** React's events also come out of the dialogs and menus of a shell in a detail, and must not undo the outer one's work. */
function keepUndoKeys(event: KeyboardEvent): void {
  if (getUndoDirection(event)) event.stopPropagation();
}

export function useRowDetails(props: TableProps): TableProps {
  const { renderRowDetail, rowDetailHeight } = useProps<RowLayoutsProps<RowData>>();
  const rowDetailRenderer = useMemo<TableProps['rowDetailRenderer']>(
    () =>
      renderRowDetail &&
      (({ data }) => (
        <div className="gs-row-detail" onKeyDown={keepUndoKeys}>
          {renderRowDetail({ data })}
        </div>
      )),
    [renderRowDetail],
  );
  const withIcon = useLeadingColumn(props, renderRowDetail && DETAIL_COLUMN);
  return rowDetailRenderer ? { ...withIcon, rowDetailRenderer, rowDetailHeight } : props;
}

function selectPinnedRows(state: AdaptableState): PinnedRows | undefined {
  const view = getView(state);
  return isPivotView(view) ? undefined : view.pinnedRows;
}

export function usePinnedRows(props: TableProps): TableProps {
  const pinnedRows = useShellState(selectPinnedRows);
  return useIsLazy() || !pinnedRows ? props : { ...props, pinnedRows };
}
