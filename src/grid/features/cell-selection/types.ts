import type { Row } from '../../../engine/index.ts';

/**
 * The norm and its exceptions, each a primary key and a column id. Either may be `'*'` for all. A cell's own entry beats its
 * row's, which beats its column's.
 */
export interface DataSourcePropCellSelection_MultiCell {
  defaultSelection: boolean;
  selectedCells?: any[][];
  deselectedCells?: any[][];
}

export interface CellSelectionProps {
  cellSelection?: DataSourcePropCellSelection_MultiCell;
  defaultCellSelection?: DataSourcePropCellSelection_MultiCell;
  /** The lists of a large selection are made when they are first read. */
  onCellSelectionChange?: (
    cellSelection: DataSourcePropCellSelection_MultiCell,
    selectionMode: 'multi-cell',
  ) => void;
}

export interface SelectionTableProps {
  /** False keeps keys from changing the selection. */
  keyboardSelection?: boolean;
  /**
   * A spreadsheet's keys: the selection follows the active cell, Ctrl+Space and Shift+Space select its column and row, Home and
   * End stay in the row, and Enter moves down after an edit.
   */
  spreadsheetKeys?: boolean;
}

/** A cell, by its row's position or primary key, and its column's position or id. */
export interface CellPosition {
  rowIndex?: number;
  rowId?: unknown;
  colIndex?: number;
  colId?: string;
}

/** The selected cells that are on display, in figures. The last four are null where none of them holds a number. */
export interface CellSelectionSummary {
  cells: number;
  /** The cells that are not blank. */
  count: number;
  sum: number | null;
  average: number | null;
  min: number | null;
  max: number | null;
  /** False when the selection takes in lazily loaded rows that have not loaded, which are not counted. */
  complete: boolean;
}

/** Reads and changes which cells are selected. Cells are stored by key and id, so they stay selected when rows move. */
export interface InfiniteTableCellSelectionApi<T> {
  isCellSelected(cell: CellPosition): boolean;
  /** With `clear`, all others are deselected. */
  selectCell(cell: CellPosition & { clear?: boolean }): void;
  deselectCell(cell: CellPosition): void;
  /** The corners may be given in any order. */
  selectRange(start: CellPosition, end: CellPosition): void;
  deselectRange(start: CellPosition, end: CellPosition): void;
  selectColumn(columnId: string, options?: { clear?: boolean }): void;
  deselectColumn(columnId: string): void;
  selectAll(): void;
  deselectAll(): void;
  clear(): void;
  /** The rows and columns on display that hold a selected cell. `complete` is as in the summary. */
  getSelectedArea(): { rowIndexes: number[]; columnIds: string[]; complete: boolean };
  /** A table of those rows and columns, with `emptyValue` for the cells in it that are not selected. */
  mapCellSelectionPositions<Value, Empty>(
    map: (rowInfo: Row<T>, columnId: string) => Value,
    emptyValue: Empty,
  ): { columnIds: string[]; positions: (Value | Empty)[][] };
  /** Works in slices. Where rows are selected along with their groups, the groups' aggregates are not counted again. */
  summarize(options?: { signal?: AbortSignal }): Promise<CellSelectionSummary>;
  /** Tells of each change of the selection. Gives a function that stops it. */
  subscribe(listener: () => void): () => void;
}
