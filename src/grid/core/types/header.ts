import type { ReactNode } from 'react';
import type { ColumnContext } from './cells.ts';
import type { InfiniteTableComputedColumn } from './columns.ts';
import type {
  HeaderContextExtension,
  HeaderPartsExtension,
  HeaderStyleParamsExtension,
} from './extensions.ts';

/** What `headerStyle` and `headerClassName` get. */
export interface InfiniteTableHeaderStyleParams<T> extends HeaderStyleParamsExtension<T> {
  /** The header's column. */
  column: InfiniteTableComputedColumn<T>;
}

/** The parts of a header, as the steps so far have made them. */
export interface InfiniteTableHeaderRenderBag extends HeaderPartsExtension {
  /** The column's name. */
  header: ReactNode;
  /** For `renderHeader`: all parts in their usual layout. */
  all?: ReactNode;
}

/** What header functions get, and what `useInfiniteHeaderCell` returns. */
export interface InfiniteTableColumnHeaderParam<T>
  extends InfiniteTableHeaderStyleParams<T>, ColumnContext<T>, HeaderContextExtension {
  /** It is `column-menu` where the header names its column in a list of columns. */
  renderLocation: 'column-header' | 'column-menu';
  /** The parts of the header so far. */
  renderBag: InfiniteTableHeaderRenderBag;
}

/** One step of rendering a header. It may call hooks. */
export type HeaderRenderer<T> = (params: InfiniteTableColumnHeaderParam<T>) => ReactNode;
