import { createContext, useContext, type ReactNode } from 'react';
import { CellContext, useElementRef } from '../cells/CustomCell.tsx';
import { Guard } from '../cells/Failure.tsx';
import { labelOf } from '../columns/define.ts';
import type { GridColumn } from '../columns/types.ts';
import { useRequired } from '../props/use-required.ts';
import { columnApiOf } from '../../table/api.ts';
import type { Grid } from '../../table/grid.ts';
import type { InfiniteTableColumnApi } from '../../table/types.ts';
import type { InfiniteTableColumnHeaderParam, InfiniteTableHeaderRenderBag } from './types.ts';

const HeaderContext = createContext<InfiniteTableColumnHeaderParam<any> | null>(null);

/** The context of the header around the component: what its render functions get. */
export function useInfiniteHeaderCell<T>(): InfiniteTableColumnHeaderParam<T> {
  return useRequired(HeaderContext, 'useInfiniteHeaderCell()', "a grid's header");
}

/** The API of the column whose cell or header is around the component. */
export function useInfiniteColumnApi<_Row = unknown>(): InfiniteTableColumnApi {
  const [cell, header] = [useContext(CellContext), useContext(HeaderContext)];
  const context = cell ?? header;
  if (!context) throw new Error("useInfiniteColumnApi() works only inside a grid's cell or header.");
  return context.columnApi;
}

interface HeaderScopeProps<T> {
  grid: Grid<T>;
  column: GridColumn<T>;
  location: InfiniteTableColumnHeaderParam<T>['renderLocation'];
  pageIndex: number | null;
  fallback: (error: unknown) => ReactNode;
  children: ReactNode;
}

/** Gives its children a header's context, with the stock parts in its bag. */
export function HeaderScope<T>({
  grid,
  column,
  location,
  pageIndex,
  fallback,
  children,
}: HeaderScopeProps<T>): ReactNode {
  const { selection } = grid.data;
  const parts =
    location === 'column-header' ? grid.featureList.map((feature) => feature.headerParts?.(column)) : [];
  const header =
    typeof column.header === 'function' || column.header === undefined ? labelOf(column) : column.header;
  const renderBag: InfiniteTableHeaderRenderBag = Object.assign({ header }, ...parts);
  const selected = selection.mode === 'multi-row' && selection.ofAll();
  const context: InfiniteTableColumnHeaderParam<T> = {
    ...grid.apis,
    ...useElementRef(),
    column,
    columnsMap: grid.columns.byId,
    columnApi: columnApiOf(grid, column.id),
    columnSortInfo: column.computedSortInfo,
    columnFilterValue: column.computedFilterValue,
    filtered: column.computedFiltered,
    dragging: grid.features.reordering.dragged === column.id,
    allRowsSelected: selected === true,
    someRowsSelected: selected !== false,
    renderLocation: location,
    renderBag,
    sortTool: renderBag.sortIcon,
    horizontalLayoutPageIndex: pageIndex,
  };
  return (
    <Guard inputs={[column]} fallback={fallback}>
      <HeaderContext.Provider value={context}>{children}</HeaderContext.Provider>
    </Guard>
  );
}

/** A column's name as its `header` renders it. */
export function HeaderName(): ReactNode {
  const context = useInfiniteHeaderCell();
  return typeof context.column.header === 'function'
    ? (context.column.header(context) as ReactNode)
    : context.renderBag.header;
}
