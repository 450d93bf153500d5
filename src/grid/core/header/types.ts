import type { ReactNode, RefCallback } from 'react';
import type { InfiniteTableComputedColumn } from '../columns/types.ts';
import type { DataSourceApi } from '../data/types.ts';
import type { DataSourceFilterValueItem } from '../../features/filtering/types.ts';
import type { DataSourceSingleSortInfo } from '../../features/sorting/types.ts';
import type { InfiniteTableApi, InfiniteTableColumnApi } from '../../table/types.ts';

/** What `headerStyle` and `headerClassName` get. */
export interface InfiniteTableHeaderStyleParams<T> {
  column: InfiniteTableComputedColumn<T>;
  columnSortInfo: DataSourceSingleSortInfo<T> | null;
  columnFilterValue: DataSourceFilterValueItem<T> | null;
  dragging: boolean;
}

/** The parts of a header, as the steps so far have made them. */
export interface InfiniteTableHeaderRenderBag {
  header: ReactNode;
  sortIcon?: ReactNode;
  filterIcon?: ReactNode;
  /** The grid shows it below the header. A renderer needs it only where `showColumnFilters` is false. */
  filterEditor?: ReactNode;
  menuIcon?: ReactNode;
  selectionCheckBox?: ReactNode;
  /** For `renderHeader`: all parts in their usual layout. */
  all?: ReactNode;
}

/** What header functions get, and what `useInfiniteHeaderCell` gives. */
export interface InfiniteTableColumnHeaderParam<T> extends InfiniteTableHeaderStyleParams<T> {
  columnsMap: Map<string, InfiniteTableComputedColumn<T>>;
  filtered: boolean;
  allRowsSelected: boolean;
  someRowsSelected: boolean;
  /** `column-menu` in the menu's list of columns. */
  renderLocation: 'column-header' | 'column-menu';
  renderBag: InfiniteTableHeaderRenderBag;
  /** The older name of `renderBag.sortIcon`. */
  sortTool: ReactNode;
  /** For the root element of `components.HeaderCell`. */
  domRef: RefCallback<HTMLElement>;
  htmlElementRef: { readonly current: HTMLElement | null };
  /** Null unless rows wrap horizontally. */
  horizontalLayoutPageIndex: number | null;
  api: InfiniteTableApi<T>;
  columnApi: InfiniteTableColumnApi;
  dataSourceApi: DataSourceApi<T>;
}

/** One step of rendering a header. It may call hooks. */
export type HeaderRenderer<T> = (params: InfiniteTableColumnHeaderParam<T>) => ReactNode;
