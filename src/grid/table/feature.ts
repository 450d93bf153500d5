import type { ComponentType, CSSProperties, KeyboardEvent, MouseEvent, PointerEvent, ReactNode } from 'react';
import type { Row } from '../../engine/index.ts';
import type {
  CellActions,
  CellRenderer,
  InfiniteTableCellRenderBag,
  InfiniteTableColumnCellContextType,
} from '../core/cells/types.ts';
import type { Definitions } from '../core/columns/define.ts';
import type { ColumnDefinition, GridColumn } from '../core/columns/types.ts';
import type { KeyVetoes } from '../features/events/types.ts';
import type { InfiniteTableHeaderRenderBag } from '../core/header/types.ts';
import type { Frame, PlacedRow } from '../core/viewport/frame.ts';
import type { Grid } from './grid.ts';

/** What features add to one cell. */
export interface CellLook {
  className: string;
  style?: CSSProperties;
  attributes?: Record<string, unknown>;
  inEdit?: boolean;
  editError?: Error;
  /** Rendered in place of the cell's own content. */
  Content?: ComponentType;
  /** Leaves the cell out. */
  hidden?: boolean;
}

/** What features add to one row. A row to which nothing is added for its cells costs nothing for each. */
export interface RowLook<T> {
  className: string;
  style?: CSSProperties;
  attributes: Record<string, unknown>;
  active: boolean;
  hasSelectedCells: boolean;
  cells: ((column: GridColumn<T>, look: CellLook) => void)[];
}

/** Something that a cell shows before its value, such as an icon. */
export interface CellPart<T> {
  name: Exclude<keyof InfiniteTableCellRenderBag, 'value' | 'all'>;
  /** False where the cell has none, true for the stock one, or the column's own renderer. */
  renderer(column: GridColumn<T>, row: Row<T>): boolean | CellRenderer<T> | undefined;
  stock(context: InfiniteTableColumnCellContextType<T>, column: GridColumn<T>): ReactNode;
}

/** The height of a row's cells, and of what hangs below them. */
export interface RowSize {
  cells: number;
  below: number;
}

/** Makes rows differ in height. */
export interface RowSizing<T> {
  /** What to allow for each row that has not been seen. */
  usualBelow?: number;
  size(row: Row<T>, size: RowSize): void;
}

/** The cell under a pointer. */
export interface CellHit<T> {
  row: Row<T>;
  column: GridColumn<T>;
  element: HTMLElement;
}

/** The places where a feature can join in. Features are asked in the order of `createFeatures`. */
export interface GridFeature<T> {
  /** Adds, removes or changes columns. */
  defineColumns?(columns: Definitions<T>): Definitions<T>;
  hidesColumn?(column: ColumnDefinition<T>): boolean;
  /** Fills in the feature's `computed…` properties. */
  describeColumn?(column: GridColumn<T>): void;

  /** Runs in each render, once the columns are known. It must tell nobody of what it finds. */
  prepare?(): void;
  rowSizing?(): RowSizing<T> | undefined;
  /** A row or column that stays in the page when it leaves the viewport. */
  keepMounted?(): { row?: Row<T>; columnIndex?: number } | undefined;
  /** Adds to, or moves, the rows in view. `place` gives any row its usual position. */
  arrangeRows?(rows: PlacedRow<T>[], place: (index: number) => PlacedRow<T>): void;
  /** A row that stays at an edge of the viewport. */
  pinnedRow?(): { edge: 'top' | 'bottom'; row: Row<T> } | undefined;

  decorateRow?(row: Row<T>, look: RowLook<T>): void;
  readonly cellPart?: CellPart<T>;
  /** The feature's functions in a cell's context. */
  cellActions?(row: Row<T>): Partial<CellActions>;
  /** The stock parts that the feature puts in a header. */
  headerParts?(column: GridColumn<T>): Partial<InfiniteTableHeaderRenderBag>;
  /** Fills the room that `rowSizing` made below a row. */
  readonly Below?: ComponentType<{ grid: Grid<T>; row: Row<T> }>;
  /** Rendered over the rows. */
  readonly Overlay?: ComponentType<{ grid: Grid<T> }>;

  mount?(): () => void;
  /** Runs after each render. */
  commit?(frame: Frame<T>): void;

  /** True keeps the key from later features and from the browser. */
  onKeyDown?(event: KeyboardEvent, vetoes: KeyVetoes): boolean;
  /** True keeps a pointer event from later features. */
  onCellPointerDown?(hit: CellHit<T>, event: PointerEvent): boolean | void;
  onCellClick?(hit: CellHit<T>, event: MouseEvent): boolean | void;
  onCellDoubleClick?(hit: CellHit<T>, event: MouseEvent): boolean | void;
}
