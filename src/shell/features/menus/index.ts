import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import type { Feature } from '../../core/feature.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { columnItems, expansionItems } from './items.ts';

/** The cell's menu has this one itself. */
const isColumnItem = (item: InfiniteTableMenuItem): boolean => item === '-' || item?.key !== 'edit-view';

/** The items of the column and context menus. */
export const menusFeature: Feature = {
  columnMenu: (stock, { shell, column }) => columnItems(shell, column, stock),
  contextMenu: (items, { shell, column, cell }) => [
    ...items,
    ...expansionItems(shell),
    '-',
    {
      key: 'column',
      label: shell.strings.menus.column(column.label),
      menu: () => ({
        items: shell.grid.get()?.getColumnApi(cell.column.id)?.getMenuItems().filter(isColumnItem) ?? [],
      }),
    },
  ],
  dialogs: { renameColumn: onDemand(async () => (await import('./RenameColumn.tsx')).RenameColumn) },
};
