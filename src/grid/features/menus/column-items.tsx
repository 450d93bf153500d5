import { labelOf } from '../../core/columns/define.ts';
import type { GridColumn } from '../../core/columns/types.ts';
import { HeaderName, HeaderScope } from '../../core/header/context.tsx';
import type { Grid } from '../../table/grid.ts';
import type { InfiniteTableMenuItem } from './types.ts';

function columnList<T>(grid: Grid<T>): InfiniteTableMenuItem[] {
  const { columns, api, features } = grid;
  const listed = [...new Set(columns.order)]
    .flatMap((id) => columns.byId.get(id) ?? [])
    .filter((column) => !features.pivoting.hidesColumn(column));
  return listed.map((column) => ({
    key: column.id,
    label: (
      <HeaderScope
        grid={grid}
        column={column}
        location="column-menu"
        pageIndex={null}
        fallback={() => labelOf(column)}
      >
        <HeaderName />
      </HeaderScope>
    ),
    checked: column.computedVisible,
    disabled: column.computedVisible && columns.visible.length === 1,
    onAction: () => api.setVisibilityForColumn(column.id, !column.computedVisible),
  }));
}

/** The stock items of a header's menu. Those that a controlled prop with no callback would ignore are left out. */
export function columnItems<T>(grid: Grid<T>, column: GridColumn<T>): InfiniteTableMenuItem[] {
  const { api, strings, features, props, state, columns } = grid;
  const { id, computedPinned: side } = column;
  const item = (
    key: string,
    label: string,
    disabled: boolean,
    onAction: () => void,
  ): InfiniteTableMenuItem => ({ key, label, disabled, onAction });
  const pins =
    !props.wrapRowsHorizontally && (!state.isControlled('columnPinning') || props.onColumnPinningChange);
  const hides = !state.isControlled('columnVisibility') || props.onColumnVisibilityChange;
  const sections = [
    features.sorting.isSortable(column) && [
      item('sort-asc', strings.sortAscending, column.computedSortedAsc, () => api.setSortingForColumn(id, 1)),
      item('sort-desc', strings.sortDescending, column.computedSortedDesc, () =>
        api.setSortingForColumn(id, -1),
      ),
      item('sort-none', strings.clearSort, !column.computedSorted, () => api.setSortingForColumn(id, null)),
    ],
    pins && [
      item('pin-start', strings.pinStart, side === 'start', () => api.setPinningForColumn(id, 'start')),
      item('pin-end', strings.pinEnd, side === 'end', () => api.setPinningForColumn(id, 'end')),
      item('unpin', strings.unpin, !side, () => api.setPinningForColumn(id, false)),
    ],
    features.resizing.isResizable(column) && [
      item('auto-size', strings.fitColumn, false, () => api.autoSizeColumns([id])),
    ],
    hides && [
      item('hide', strings.hideColumn, columns.visible.length === 1, () =>
        api.setVisibilityForColumn(id, false),
      ),
      { key: 'columns', label: strings.columns, menu: () => ({ items: columnList(grid) }) },
    ],
  ];
  return sections.flatMap((items) => (items ? ['-' as const, ...items] : [])).slice(1);
}
