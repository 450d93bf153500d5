import type { Feature } from '../core/feature.ts';
import { onDemand } from '../kit/on-demand.tsx';
import { columnItems, expansionItems } from './items.ts';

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
      onAction() {
        const header = shell.element!.querySelector(`[role="columnheader"][data-column-id="${CSS.escape(cell.column.id)}"]`)!;
        shell.grid.get()!.getColumnApi(cell.column.id)!.showContextMenu(header);
      },
    },
  ],
  dialogs: { renameColumn: onDemand(async () => (await import('./RenameColumn.tsx')).RenameColumn) },
};
