import { useContext, useMemo, useRef, type ReactNode } from 'react';
import { getView } from '../../../../state/index.ts';
import type { Signal } from '../../../base/index.ts';
import { InfiniteTable, type InfiniteTableApi } from '../../../grid/index.ts';
import { useBeforePaint } from '../../ui/context.tsx';
import { Menu } from '../../ui/popups.tsx';
import type { FeatureSet } from '../feature-set.ts';
import {
  useAccess,
  useActiveRules,
  useCan,
  useColumnModel,
  useProvided,
  useShellState,
  useStrings,
} from '../hooks.ts';
import { buildMenu, CELL_MENU_GROUPS, COLUMN_MENU_GROUPS } from '../menus.ts';
import type { RowData, TableProps } from '../services/grid-types.ts';
import { GRID_STRINGS } from '../services/strings.ts';
import { PivotColumnsContext, ViewColumnsContext } from './context.ts';
import { useGestures } from './gestures.ts';
import { HookChain } from './HookChain.tsx';
import { layoutOf } from './layout.ts';
import { DEFAULT_HEADER_HEIGHT, DEFAULT_ROW_HEIGHT } from './sizes.ts';

const COMPONENTS = { Menu };

type GridSignal = Signal<InfiniteTableApi<RowData> | undefined>;

interface ViewGridProps {
  featureSet: FeatureSet;
  /** Gets the grid's API for as long as the grid is mounted. */
  apiSignal: GridSignal;
}

/** The grid of the current view. */
export function ViewGrid({ featureSet, apiSignal }: ViewGridProps): ReactNode {
  const { rowHeight = DEFAULT_ROW_HEIGHT, columnHeaderHeight = DEFAULT_HEADER_HEIGHT } = useShellState(
    (state) => state.grid,
  );
  const layout = useLayout();
  const menus = useMenus(featureSet);
  const strings = useStrings(GRID_STRINGS);
  const mayChangeView = useCan('currentView_edit');
  const onReady = useApiPublisher(apiSignal);
  const ownProps: TableProps = {
    ...layout,
    ...menus,
    rowHeight,
    columnHeaderHeight,
    stickyGroupRows: true,
    spreadsheetKeys: true,
    draggableColumns: mayChangeView ? undefined : false,
    strings,
    components: COMPONENTS,
    onReady,
  };
  const hooks = featureSet.features.flatMap((feature) => feature.useTableProps ?? []);
  return (
    <HookChain hooks={hooks} value={ownProps}>
      {(props) => <InfiniteTable {...props} />}
    </HookChain>
  );
}

/** The view's columns as grid props, with the callbacks that change them. */
function useLayout(): TableProps {
  const { view, gridColumnOf } = useProvided(ViewColumnsContext);
  const generated = useContext(PivotColumnsContext);
  const gestures = useGestures();
  const styledCell = useActiveRules('styledCell');
  const lastLevel = useShellState((state) => getView(state).pivotColumns?.at(-1));
  return useMemo(() => {
    const layout = layoutOf(view, gridColumnOf, { styledCell }, generated, lastLevel);
    return { ...layout, ...gestures.tableCallbacks(layout), domProps: { 'aria-label': view.label } };
  }, [gestures, view, gridColumnOf, styledCell, generated, lastLevel]);
}

function useMenus({ columnMenu, cellMenu }: FeatureSet): Partial<TableProps> {
  const columnModel = useColumnModel();
  const access = useAccess();
  return useMemo(
    (): Partial<TableProps> => ({
      getColumnMenuItems(gridItems, { column: { id: columnId } }) {
        const column = columnModel.find(columnId);
        return column && buildMenu(COLUMN_MENU_GROUPS, columnMenu, { column, columnId, gridItems }, access);
      },
      getCellContextMenuItems(cell) {
        const column = columnModel.find(cell.column.id);
        const items = column ? buildMenu(CELL_MENU_GROUPS, cellMenu, { column, cell }, access) : [];
        return items.length ? items : null;
      },
    }),
    [columnModel, columnMenu, cellMenu, access],
  );
}

/** Returns the grid's `onReady`. The API is kept, because the grid reports it only once and StrictMode runs effects twice. */
function useApiPublisher(apiSignal: GridSignal): TableProps['onReady'] {
  const reported = useRef<InfiniteTableApi<RowData>>(undefined);
  useBeforePaint(() => {
    apiSignal.set(reported.current);
    return () => apiSignal.set(undefined);
  }, [apiSignal]);
  return ({ api }) => {
    reported.current = api;
    apiSignal.set(api);
  };
}
