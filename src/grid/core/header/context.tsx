import { createContext, useContext, type ReactNode } from 'react';
import { CellContext } from '../cells/context.ts';
import { getColumnLabel } from '../columns/define.ts';
import { useTableRuntime, type GridColumn, type TableRuntime } from '../contract/index.ts';
import type {
  AnyRow,
  InfiniteTableColumnApi,
  InfiniteTableColumnHeaderParam,
  InfiniteTableHeaderRenderBag,
} from '../types/index.ts';
import { ErrorBoundary } from '../react/ErrorBoundary.tsx';
import { useElementRef, useRequired } from '../react/hooks.ts';

const HeaderContext = createContext<InfiniteTableColumnHeaderParam<AnyRow> | null>(null);

/** Returns the context of the header around the component, which is also what its render functions get. */
export function useInfiniteHeaderCell<T>(): InfiniteTableColumnHeaderParam<T> {
  return useRequired(HeaderContext, 'useInfiniteHeaderCell()', "a grid's header");
}

/** Returns the API of the column whose cell or header is around the component. */
export function useInfiniteColumnApi<_Row = unknown>(): InfiniteTableColumnApi {
  const cell = useContext(CellContext);
  const header = useContext(HeaderContext);
  const context = cell ?? header;
  if (!context) throw new Error("useInfiniteColumnApi() works only inside a grid's cell or header.");
  return context.columnApi;
}

interface HeaderScopeProps<T> {
  table: TableRuntime<T>;
  column: GridColumn<T>;
  location: InfiniteTableColumnHeaderParam<T>['renderLocation'];
  pageIndex: number | null;
  fallback: (error: unknown) => ReactNode;
  /** Gets the stock parts. The bag in the context starts as a copy of them, and the renderers change that. */
  children: (stockBag: InfiniteTableHeaderRenderBag) => ReactNode;
}

function createStockBag<T>({ table, column, location }: HeaderScopeProps<T>): InfiniteTableHeaderRenderBag {
  const { header } = column;
  const bag: InfiniteTableHeaderRenderBag = {
    header: typeof header === 'function' || header === undefined ? getColumnLabel(column) : header,
  };
  if (location !== 'column-header') return bag;
  for (const part of table.parts.headerParts) Object.assign(bag, { [part.name]: part.renderStock(column) });
  return bag;
}

/** Gives its children a header's context, with the stock parts in its bag. */
export function HeaderScope<T>(props: HeaderScopeProps<T>): ReactNode {
  const { table, column, location, pageIndex, fallback, children } = props;
  const elementRef = useElementRef();
  const stockBag = createStockBag(props);
  const renderBag = { ...stockBag };
  const context: InfiniteTableColumnHeaderParam<T> = Object.assign(
    {
      column,
      columnsMap: table.columns.byId,
      columnApi: table.columns.getColumnApi(column.id),
      renderLocation: location,
      renderBag,
      horizontalLayoutPageIndex: pageIndex,
    },
    table.apis,
    elementRef,
    ...table.parts.all.map((part) => part.getHeaderContext?.(column, renderBag)),
  );
  return (
    <ErrorBoundary inputs={[column]} fallback={fallback}>
      <HeaderContext.Provider value={context}>{children(stockBag)}</HeaderContext.Provider>
    </ErrorBoundary>
  );
}

function RenderedName(): ReactNode {
  const context = useInfiniteHeaderCell();
  const { header } = context.column;
  return typeof header === 'function' ? (header(context) as ReactNode) : context.renderBag.header;
}

/** A column's name as its `header` renders it, for a list of columns. */
export function ColumnName<T>({ column }: { column: GridColumn<T> }): ReactNode {
  const table = useTableRuntime<T>('A list of columns');
  return (
    <HeaderScope
      table={table}
      column={column}
      location="column-menu"
      pageIndex={null}
      fallback={() => getColumnLabel(column)}
    >
      {() => <RenderedName />}
    </HeaderScope>
  );
}
