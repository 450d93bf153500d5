import { createContext, useEffect, useMemo, useState, type ReactNode } from 'react';
import type { ResolvedView } from '../../../../state/index.ts';
import { DataSource, useDataSourceApi, type DataSourcePropRowSelection } from '../../../grid/index.ts';
import { useFreshness, useShell, useShellState, useView } from '../context.ts';
import type { SourceProps } from '../feature.ts';
import { createMemo } from '../memo.ts';
import { toGridColumn } from './columns.tsx';
import { gesturesOf } from './gestures.ts';
import type { GeneratedColumns } from './layout.ts';
import { queryOf, type ColumnMaker } from './query.ts';
import { useOpenGroups } from './use-open-groups.ts';

interface ViewColumns {
  view: ResolvedView;
  make: ColumnMaker;
  generated?: GeneratedColumns;
}

/** The grid takes its view from here, so that its columns and its rows change in one render. */
export const ViewColumnsContext = createContext<ViewColumns>(null!);

function useColumnMaker(view: ResolvedView): ColumnMaker {
  const shell = useShell();
  const { columns: set, strings, locale } = shell;
  const menuIcon = useShellState((state) => state.grid.renderColumnMenuIcon);
  const transforms = shell.features.map((feature) => feature.useColumnTransform?.());
  const version = useFreshness(Object.keys(set.environment.columns!).some((id) => set.dependsOnRows(id)));
  useEffect(() => shell.freshness.followClock(), [shell]);
  const [memo] = useState(createMemo<ColumnMaker>);
  const inputs = { view, set, strings, locale, menuIcon, transforms };
  return memo(
    [view, set, strings, locale, menuIcon, version, ...transforms],
    () => (column) => toGridColumn(column, inputs),
  );
}

/** Rows can be selected only in a view that has a checkbox for it. The selection outlives a visit to another view. */
function useRowSelection(view: ResolvedView): Partial<SourceProps> | undefined {
  const [rowSelection, onRowSelectionChange] = useState<DataSourcePropRowSelection>({
    defaultSelection: false,
    selectedRows: [],
  });
  return view.columns.some((column) => column.checkboxSelection && column.visible)
    ? { rowSelection, onRowSelectionChange }
    : undefined;
}

function Inside({ view, make, generated, children }: ViewColumns & { children: ReactNode }): ReactNode {
  const shell = useShell();
  shell.hold({ dataSourceApi: useDataSourceApi() });
  const columns = useMemo(() => ({ view, make, generated }), [view, make, generated]);
  return <ViewColumnsContext.Provider value={columns}>{children}</ViewColumnsContext.Provider>;
}

/** The `DataSource` of the current view. */
export function ViewSource({ children }: { children: ReactNode }): ReactNode {
  const shell = useShell();
  const view = useView();
  const make = useColumnMaker(view);
  const { data, primaryKey, locale } = shell.props;
  useEffect(() => () => shell.freshness.noteNewRows(), [shell, data]);
  const query = useMemo(() => queryOf(view, shell.columns, make), [shell, view, make]);
  shell.hold({ gridColumnOf: make });
  const own: SourceProps = {
    // The remote feature wraps a function, and adds the shell's part of each request.
    data: data as SourceProps['data'],
    primaryKey,
    locale,
    ...query,
    ...useRowSelection(view),
    ...useOpenGroups(view),
    onSortInfoChange: shell.local(gesturesOf).onSortInfoChange,
    shouldReloadData: false,
    selectionMode: 'multi-cell',
  };
  const props = shell.features.reduce((soFar, feature) => feature.useSourceProps?.(soFar) ?? soFar, own);
  shell.hold({ sourceProps: props });
  return (
    <DataSource {...props}>
      {({ pivotColumns }) => (
        <Inside view={view} make={make} generated={pivotColumns}>
          {children}
        </Inside>
      )}
    </DataSource>
  );
}
