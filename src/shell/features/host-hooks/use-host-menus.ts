import type { ShellApi } from '../../../../state/index.ts';
import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useHostApi, useNotifier, useProps } from '../../core/hooks.ts';
import type { RowData, TableProps } from '../../core/services/grid-types.ts';
import { dropSpareSeparators } from '../../ui/menu-items.ts';
import { SelectionContext } from '../selection/index.ts';
import type { ContextMenuContext, HostHooksProps } from './types.ts';

type Items = InfiniteTableMenuItem[];

/** Gives the host the last word on the menus of cells and headers. If it fails, the shell's own items show. */
export function useHostMenus(props: TableProps): TableProps {
  const { getContextMenuItems, getColumnMenuItems } = useProps<HostHooksProps<RowData>>();
  const api = useHostApi() as ShellApi;
  const { selectionApi } = useFeature(SelectionContext);
  const { reportError } = useNotifier();
  if (!getContextMenuItems && !getColumnMenuItems) return props;

  function askHost(name: string, own: Items, ask: (items: Items) => Items): Items {
    try {
      const items = ask([...own]);
      if (!Array.isArray(items)) throw new Error(`${name} must return an array of menu items.`);
      return dropSpareSeparators(items);
    } catch (error) {
      // An open menu asks again as it renders, when no other component may be updated.
      queueMicrotask(() => reportError(error));
      return own;
    }
  }

  const extended = { ...props };
  if (getColumnMenuItems) {
    extended.getColumnMenuItems = (gridItems, context) =>
      askHost('getColumnMenuItems', props.getColumnMenuItems?.(gridItems, context) ?? [], (items) =>
        getColumnMenuItems(items, { api, columnId: context.column.id }),
      );
  }
  if (getContextMenuItems) {
    extended.getCellContextMenuItems = (cell, apis) => {
      const row = cell.rowInfo.isGroupRow ? undefined : cell.rowInfo;
      const context: ContextMenuContext = {
        api,
        columnId: cell.column.id,
        primaryKey: row?.id,
        data: row?.data,
        selectedRows: selectionApi.getSelectedRows(),
      };
      const own = props.getCellContextMenuItems?.(cell, apis);
      const items = askHost('getContextMenuItems', Array.isArray(own) ? own : [], (given) =>
        getContextMenuItems(given, context),
      );
      return items.length > 0 ? items : null;
    };
  }
  return extended;
}
