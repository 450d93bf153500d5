import type { AriaAttributes, CSSProperties, ReactElement, ReactNode } from 'react';
import type { Row } from '../../../engine/index.ts';
import type {
  CellContextExtension,
  CellPartsExtension,
  CellRenderer,
  HeaderContextExtension,
  HeaderPartsExtension,
  HeaderRenderer,
  HeaderStyleParamsExtension,
  InfiniteTableColumnCellContextType,
  InfiniteTableHeaderRenderBag,
} from '../types/index.ts';
import type { ColumnDefinition, GridColumn } from './columns.ts';
import type { Frame } from './viewport.ts';

type Attributes = Record<string, unknown>;

/** What features add to one cell. Class names are appended, each after a space. */
export interface CellLook {
  className: string;
  style?: CSSProperties;
  attributes?: Attributes;
  /** Passed on to the host's functions. */
  inEdit?: boolean;
  /** Passed on to the host's functions. */
  editError?: Error;
  /** Rendered in place of the cell's own content. It must keep its identity from one render to the next. */
  content?: ReactElement;
  /** Leaves the cell out. */
  hidden?: boolean;
}

/** What features add to one row. */
export interface RowLook<T> {
  className: string;
  style?: CSSProperties;
  attributes: Attributes;
  /** Passed on to the host's functions. */
  active: boolean;
  /** Passed on to the host's functions. */
  hasSelectedCells: boolean;
  /** Each is called for every cell of the row. A row that has none costs nothing for each cell. */
  cells: ((column: GridColumn<T>, look: CellLook) => void)[];
}

/** What features add to one header. */
export interface HeaderLook {
  className: string;
  attributes: Attributes;
}

/** The places before a cell's value, from the cell's start. */
export const CELL_POSITIONS = ['indent', 'expander', 'marker', 'action'] as const;

/** Something that a cell shows before its value, such as an icon. */
export interface CellPart<T> {
  /** Its key in `renderBag`. */
  name: keyof CellPartsExtension;
  position: (typeof CELL_POSITIONS)[number];
  /** Whether some cells of the column may have the part. The cells of other columns can be plain text. */
  isUsedBy(column: ColumnDefinition<T>): boolean;
  /** Whether the part shows the row's depth, which only a column that is aligned to the start can do. */
  indents?(column: ColumnDefinition<T>): boolean;
  /** False where the cell has no such part, true for the stock one, or else the column's own renderer. */
  getRenderer(column: GridColumn<T>, row: Row<T>): boolean | CellRenderer<T> | undefined;
  renderStock(context: InfiniteTableColumnCellContextType<T>, column: GridColumn<T>): ReactNode;
}

/** The places in a header, from its start. The column's name comes after `leading`, and `footer` is below them all. */
export const HEADER_POSITIONS = ['leading', 'order', 'state', 'action', 'footer'] as const;

/** Something that a header shows beside its name. */
export interface HeaderPart<T> {
  /** Its key in `renderBag`. */
  name: keyof HeaderPartsExtension;
  position: (typeof HEADER_POSITIONS)[number];
  renderStock(column: GridColumn<T>): ReactNode;
  /** The column's own renderer, whose result replaces the stock part. */
  getRenderer?(column: GridColumn<T>): HeaderRenderer<T> | undefined;
}

/** A strip at the bottom of every header. */
export interface HeaderFooter {
  /** With a height of 0 it is not rendered. */
  height: number;
  className: string;
  /** The style of the element around all headers. */
  headerStyle: CSSProperties;
}

/** The place of a row that the engine cannot give yet. */
export interface PendingRowSlot<T> {
  columns: GridColumn<T>[];
  top: number;
  height: number;
  ariaIndex: number;
  failed: boolean;
  /** Given for the first of the rows that failed together. */
  error?: string;
}

/** How a feature takes part in rendering. These hooks run within React's render, so they must change nothing. */
export interface RenderHooks<T> {
  readonly cellParts?: readonly CellPart<T>[];
  readonly headerParts?: readonly HeaderPart<T>[];
  /** Runs for each row that renders, so it should return early where it has nothing to add. */
  decorateRow?(row: Row<T>, look: RowLook<T>): void;
  decorateHeader?(column: GridColumn<T>, look: HeaderLook, pageIndex: number | null): void;
  getCellContext?(row: Row<T>, column: GridColumn<T>): Partial<CellContextExtension<T>>;
  getHeaderContext?(
    column: GridColumn<T>,
    bag: InfiniteTableHeaderRenderBag,
  ): Partial<HeaderContextExtension & HeaderStyleParamsExtension<T>>;
  /** One feature may fill this slot. */
  getHeaderFooter?(): HeaderFooter;
  /** Attributes of the element with the grid role. */
  getGridAttributes?(frame: Frame<T>): AriaAttributes | undefined;
  /** Rendered at the end of the header of one column, or of a group of columns. */
  renderHeaderEdge?(columns: GridColumn<T>[]): ReactNode;
  /** Fills the room that `getRowSizing` made below a row. */
  renderBelowRow?(row: Row<T>): ReactNode;
  /** One feature may fill this slot. */
  renderPendingRow?(slot: PendingRowSlot<T>): ReactNode;
  /** Rendered over the rows. */
  renderOverlay?(): ReactNode;
}

/** Indents a cell's content by a number of levels. */
export function indent(cell: CellLook, depth: number): void {
  cell.className += ' gs-indented';
  cell.style = { ...cell.style, '--gs-depth': depth } as CSSProperties;
}
