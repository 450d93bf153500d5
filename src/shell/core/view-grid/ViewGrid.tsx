import { useContext, useMemo, useRef, type ReactNode } from 'react';
import { getView } from '../../../../state/index.ts';
import { InfiniteTable, type InfiniteTableApi, type InfiniteTableMenuItem } from '../../../grid/index.ts';
import { useBeforePaint, useShell, useShellState } from '../context.ts';
import type { TableProps } from '../feature.ts';
import type { Shell } from '../shell.ts';
import { Menu } from '../../ui/popups.tsx';
import { gesturesOf } from './gestures.ts';
import { layoutOf } from './layout.ts';
import { DEFAULT_HEADER_HEIGHT, DEFAULT_ROW_HEIGHT } from './sizes.ts';
import { ViewColumnsContext } from './ViewSource.tsx';

const COMPONENTS = { Menu };

function menusOf(shell: Shell): Partial<TableProps> {
  return {
    getColumnMenuItems(stock, { column: { id: columnId } }) {
      const column = shell.columnOf(columnId);
      return (
        column &&
        shell.features.reduce(
          (items, feature) => feature.columnMenu?.(items, { shell, column, columnId }) ?? items,
          stock,
        )
      );
    },
    getCellContextMenuItems(cell) {
      const at = { shell, column: shell.columnOf(cell.column.id)!, cell };
      const items = shell.features.reduce<InfiniteTableMenuItem[]>(
        (soFar, feature) => feature.contextMenu?.(soFar, at) ?? soFar,
        [],
      );
      return items.length ? items : null;
    },
  };
}

/** Gives the grid's `onReady`. The grid calls it only once, whereas StrictMode runs effects twice. */
function useGridApi(shell: Shell): TableProps['onReady'] {
  const held = useRef<InfiniteTableApi<any>>(undefined);
  useBeforePaint(() => {
    shell.grid.set(held.current);
    return () => shell.grid.set(undefined);
  }, [shell]);
  return ({ api }) => shell.grid.set((held.current = api));
}

/** The grid of the current view. */
export function ViewGrid(): ReactNode {
  const shell = useShell();
  const { view, make, generated } = useContext(ViewColumnsContext);
  const { rowHeight = DEFAULT_ROW_HEIGHT, columnHeaderHeight = DEFAULT_HEADER_HEIGHT } = useShellState(
    (state) => state.grid,
  );
  const lastLevel = useShellState((state) => getView(state).pivotColumns?.at(-1));
  const layout = useMemo(() => {
    const columns = layoutOf(view, make, generated, lastLevel);
    return {
      ...columns,
      ...shell.local(gesturesOf).tableCallbacks(columns),
      domProps: { 'aria-label': view.label },
    };
  }, [shell, view, make, generated, lastLevel]);
  const own: TableProps = {
    ...layout,
    ...shell.local(menusOf),
    rowHeight,
    columnHeaderHeight,
    stickyGroupRows: true,
    spreadsheetKeys: true,
    strings: shell.strings.grid,
    components: COMPONENTS,
    onReady: useGridApi(shell),
  };
  return (
    <InfiniteTable
      {...shell.features.reduce((soFar, feature) => feature.useTableProps?.(soFar) ?? soFar, own)}
    />
  );
}
