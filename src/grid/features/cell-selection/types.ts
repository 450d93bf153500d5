import type { Row } from '../../../engine/index.ts';
import type { TableCorePick } from '../../core/index.ts';
import type { CellSelectionStrings } from './strings.ts';

/**
 * The norm and its exceptions, each a primary key and a column id. Either may be `'*'` for all. A cell's own entry beats its
 * row's, which beats its column's.
 */
export interface DataSourcePropCellSelection_MultiCell {
  /** Whether what is not listed is selected. */
  defaultSelection: boolean;
  /** The cells that are selected. */
  selectedCells?: any[][];
  /** The cells that are not selected. */
  deselectedCells?: any[][];
}

export interface CellSelectionProps {
  /** The selected cells, controlled. */
  cellSelection?: DataSourcePropCellSelection_MultiCell;
  /** The initially selected cells, when `cellSelection` is not given. */
  defaultCellSelection?: DataSourcePropCellSelection_MultiCell;
  /** The lists of a large selection are made when they are first read. */
  onCellSelectionChange?: (
    cellSelection: DataSourcePropCellSelection_MultiCell,
    selectionMode: 'multi-cell',
  ) => void;
}

/** A cell, by its row's position or primary key, and its column's position or id. */
export interface CellPosition {
  /** The row's position among the displayed rows, from 0. */
  rowIndex?: number;
  /** The row's primary key, if `rowIndex` is not given. */
  rowId?: unknown;
  /** The column's position among the visible ones, from 0. */
  colIndex?: number;
  /** The column's id, which takes precedence over `colIndex`. */
  colId?: string;
}

/** The selected cells that are on display, in figures. The sum, average, minimum and maximum are null where none of them holds a number. */
export interface CellSelectionSummary {
  /** The number of cells. */
  cells: number;
  /** The cells that are not blank. */
  count: number;
  /** The sum of the numbers. */
  sum: number | null;
  /** The mean of the numbers. */
  average: number | null;
  /** The least number. */
  min: number | null;
  /** The greatest number. */
  max: number | null;
  /** The same figures as decimal text with every digit. It is there only if one of them is too long for a double. */
  exact?: { sum: string; min: string; max: string };
  /** With `withSource`: the columns that the numbers came from, and whether they are the aggregates of groups. */
  source?: { columnIds: string[]; areAggregates: boolean };
  /** False when the selection takes in lazily loaded rows that have not loaded, which are not counted. */
  complete: boolean;
}

/** Reads and changes which cells are selected. Cells are stored by key and id, so they stay selected when rows move. */
export interface InfiniteTableCellSelectionApi<T> {
  /** Whether a cell is selected. */
  isCellSelected(cell: CellPosition): boolean;
  /** With `clear`, all others are deselected. */
  selectCell(cell: CellPosition & { clear?: boolean }): void;
  /** Selects these cells, and no others. Each is a primary key and a column id, and either may be `'*'` for all. */
  setSelectedCells(cells: [primaryKey: unknown, columnId: string][]): void;
  /** Deselects a cell. */
  deselectCell(cell: CellPosition): void;
  /** The corners may be given in any order. */
  selectRange(start: CellPosition, end: CellPosition): void;
  /** Deselects the cells between two corners. */
  deselectRange(start: CellPosition, end: CellPosition): void;
  /** Selects all cells of a column. With `clear`, all others are deselected. */
  selectColumn(columnId: string, options?: { clear?: boolean }): void;
  /** Deselects all cells of a column. */
  deselectColumn(columnId: string): void;
  /** Selects every cell. */
  selectAll(): void;
  /** Deselects every cell. */
  deselectAll(): void;
  /** The same as `deselectAll`. */
  clear(): void;
  /** The rows and columns on display that hold a selected cell. `complete` is as in the summary. */
  getSelectedArea(): { rowIndexes: number[]; columnIds: string[]; complete: boolean };
  /** A table of those rows and columns, with `emptyValue` for the cells in it that are not selected. */
  mapCellSelectionPositions<Value, Empty>(
    map: (rowInfo: Row<T>, columnId: string) => Value,
    emptyValue: Empty,
  ): { columnIds: string[]; positions: (Value | Empty)[][] };
  /** Works in slices. Where rows are selected along with their groups, the groups' aggregates are not counted again. */
  summarize(options?: { signal?: AbortSignal; withSource?: boolean }): Promise<CellSelectionSummary>;
  /** Calls the listener after each change of the selection. Returns an unsubscribe function. */
  subscribe(listener: () => void): () => void;
}

declare module '../../core/types/extensions.ts' {
  interface SourcePropsExtension<T> extends CellSelectionProps {}
  interface TableApiExtension<T> {
    /** Reads and changes which cells are selected. */
    readonly cellSelectionApi: InfiniteTableCellSelectionApi<T>;
  }
  interface StringsExtension extends CellSelectionStrings {}
}

/** What this feature uses of the table. */
export type CellSelectionCore<T> = TableCorePick<
  T,
  'props' | 'strings' | 'data' | 'rows' | 'columns' | 'viewport' | 'notice'
>;
