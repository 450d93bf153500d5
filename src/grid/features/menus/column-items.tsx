import { ColumnName, type GridColumn } from '../../core/index.ts';
import type { InfiniteTableMenuItem, MenusCore } from './types.ts';

/** The sections of a header's menu, from the top. A line separates them. */
export const COLUMN_MENU_SECTIONS = ['order', 'pin', 'size', 'visibility'] as const;

export type ColumnMenuSection = (typeof COLUMN_MENU_SECTIONS)[number];

/** There are none where a controlled prop with no callback would ignore them. */
export function getPinItems<T>(grid: MenusCore<T>, column: GridColumn<T>): InfiniteTableMenuItem[] {
  const { columns, strings, viewport } = grid;
  if (viewport.isPaged || !columns.pinning.canChange) return [];
  const pinTo = (side: 'start' | 'end' | false) => ({
    disabled: column.computedPinned === side,
    onAction: () => columns.api.setPinningForColumn(column.id, side),
  });
  return [
    { key: 'pin-start', label: strings.pinStart, ...pinTo('start') },
    { key: 'pin-end', label: strings.pinEnd, ...pinTo('end') },
    { key: 'unpin', label: strings.unpin, ...pinTo(false) },
  ];
}

function listColumns<T>(
  { columns }: MenusCore<T>,
  isListed: (column: GridColumn<T>) => boolean,
): InfiniteTableMenuItem[] {
  const listed = [...new Set(columns.order)].flatMap((id) => columns.byId.get(id) ?? []).filter(isListed);
  return listed.map((column) => ({
    key: column.id,
    label: <ColumnName column={column} />,
    checked: column.computedVisible,
    disabled: column.computedVisible && columns.visible.length === 1,
    onAction: () => columns.api.setVisibilityForColumn(column.id, !column.computedVisible),
  }));
}

/** There are none where a controlled prop with no callback would ignore them. */
export function getVisibilityItems<T>(
  grid: MenusCore<T>,
  column: GridColumn<T>,
  isListed: (column: GridColumn<T>) => boolean,
): InfiniteTableMenuItem[] {
  const { columns, strings } = grid;
  if (!columns.visibility.canChange) return [];
  return [
    {
      key: 'hide',
      label: strings.hideColumn,
      disabled: columns.visible.length === 1,
      onAction: () => columns.api.setVisibilityForColumn(column.id, false),
    },
    { key: 'columns', label: strings.columns, menu: () => ({ items: listColumns(grid, isListed) }) },
  ];
}
