import type { AriaAttributes } from 'react';
import { Emitter, Memo } from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import { locate, type Controlled, type RowLook, type TablePart } from '../../core/index.ts';
import type { DisabledRows } from '../disabled-rows/index.ts';
import type { Navigation, Position } from '../navigation/index.ts';
import { isFilteredLocally, RemovedRows } from '../row-selection/index.ts';
import { getArea, getRowName, rowsBetween, type Area } from './area.ts';
import { blocksOver, isSelectedIn, RowSet, type Block } from './blocks.ts';
import { toBlocks, toValue } from './selection-value.ts';
import { summarize } from './summary.ts';
import type {
  CellPosition,
  CellSelectionCore,
  DataSourcePropCellSelection_MultiCell,
  InfiniteTableCellSelectionApi,
} from './types.ts';

const NONE: readonly Block[] = [];
/** A range over every row of a longer list is stored as whole columns, not as keys. */
const MAX_LISTED_ROWS = 100_000;

/** The first and the last cell of a block. */
export type Corners = [first: Position, last: Position];

/** Whether sorted positions are all on display, with no gap between them. */
function isUnbroken(indexes: number[]): boolean {
  return indexes[0] >= 0 && indexes[indexes.length - 1] - indexes[0] === indexes.length - 1;
}

interface Dependencies<T> {
  navigation: Navigation<T>;
  disabledRows?: DisabledRows<T>;
}

/** The `cellSelection` of a data source. */
export type CellSelectionState = Controlled<
  DataSourcePropCellSelection_MultiCell | undefined,
  ['multi-cell']
>;

/** Which cells are selected. */
export class CellSelection<T> implements TablePart<T> {
  private readonly grid: CellSelectionCore<T>;
  private readonly state: CellSelectionState;
  private readonly features: Dependencies<T>;
  private readonly changes = new Emitter();
  private readonly corners = new Memo<Corners | undefined>();
  private readonly removedRows: RemovedRows<T>;
  private announcedBlocks = NONE;

  readonly selectionApi: InfiniteTableCellSelectionApi<T> = {
    isCellSelected: (cell) => {
      const row = this.findRow(cell);
      const name = row ? getRowName(row) : { id: cell.rowId, key: cell.rowId, index: -1 };
      return isSelectedIn(blocksOver(this.blocks, name, this.grid.rows.version), this.getColumnId(cell));
    },
    selectCell: (cell) => this.add(this.getCellBlock(cell, true), cell.clear),
    setSelectedCells: (selectedCells) => this.set(toBlocks({ defaultSelection: false, selectedCells })),
    deselectCell: (cell) => this.add(this.getCellBlock(cell, false)),
    selectRange: (start, end) => this.addRange(start, end, true),
    deselectRange: (start, end) => this.addRange(start, end, false),
    selectColumn: (id, options) => this.add({ rows: null, columns: new Set([id]), on: true }, options?.clear),
    deselectColumn: (id) => this.add({ rows: null, columns: new Set([id]), on: false }),
    selectAll: () => this.set([{ rows: null, columns: null, on: true }]),
    deselectAll: () => this.set([]),
    clear: () => this.set([]),
    getSelectedArea: () => {
      const { rowIndexes, columns, complete } = getArea(this.grid, this.blocks);
      return { rowIndexes, columnIds: columns.map(({ id }) => id), complete };
    },
    mapCellSelectionPositions: (map, emptyValue) => {
      const { rowIndexes, columns, has } = getArea(this.grid, this.blocks);
      const rows = rowIndexes.flatMap((index) => this.grid.rows.rowAt(index) ?? []);
      const positions = rows.map((row) =>
        columns.map((column) => (has(row, column) ? map(row, column.id) : emptyValue)),
      );
      return { columnIds: columns.map(({ id }) => id), positions };
    },
    summarize: (options) => summarize(this.grid, this.blocks, options),
    subscribe: this.changes.subscribe,
  };

  readonly api = { cellSelectionApi: this.selectionApi };

  constructor(grid: CellSelectionCore<T>, state: CellSelectionState, features: Dependencies<T>) {
    this.grid = grid;
    this.state = state;
    this.features = features;
    this.removedRows = new RemovedRows(grid.data, (ids) => this.dropRemovedRows(ids));
  }

  get isOn(): boolean {
    const { props } = this.grid.data;
    return props.selectionMode === 'multi-cell' || (props.selectionMode !== false && !!this.state.rawValue);
  }

  get blocks(): readonly Block[] {
    const value = this.isOn && this.state.rawValue;
    return value ? toBlocks(value) : NONE;
  }

  set(blocks: readonly Block[]): void {
    if (this.isOn) this.state.set(toValue(blocks), 'multi-cell');
  }

  /** The block between two corners. */
  getBlockBetween([rowA, columnA]: Position, [rowB, columnB]: Position, on = true): Block {
    const { columns, rows, data } = this.grid;
    const from = Math.min(rowA, rowB);
    const to = Math.max(rowA, rowB);
    const ids = columns.visible
      .slice(Math.min(columnA, columnB), Math.max(columnA, columnB) + 1)
      .map(({ id }) => id);
    // A lazy source cannot list its keys, and a long local one need not.
    const spansAll = from === 0 && to === rows.count - 1;
    const isEveryRow =
      spansAll && (data.isLazy || (to > MAX_LISTED_ROWS && rows.count === rows.leafCounts.total));
    return { rows: isEveryRow ? null : this.getRowsBetween(from, to), columns: new Set(ids), on };
  }

  /** The rows of a user's "select all". Under a filter they are named, so no more are selected when the filter goes. */
  getAllShownRows(): RowSet | null {
    const { data, rows } = this.grid;
    return isFilteredLocally(data) ? this.getRowsBetween(0, rows.count - 1) : null;
  }

  /** What a command acts on: the selection, or else the active cell. If some rows have not loaded, it tells the user instead. */
  getTargetArea(): Area<T> | undefined {
    const { navigation } = this.features;
    const { position } = navigation;
    let area = getArea(this.grid, this.blocks);
    if (!area.rowIndexes.length && position && navigation.activeRow) {
      const [rowIndex] = position;
      const active =
        navigation.mode === 'row'
          ? this.getBlockBetween([rowIndex, 0], [rowIndex, Infinity])
          : this.getBlockBetween(position, position);
      area = getArea(this.grid, [active]);
    }
    if (!area.complete) this.grid.notice.set(this.grid.strings.notLoaded);
    return area.complete && area.rowIndexes.length ? area : undefined;
  }

  /** The first and the last corner of the selection, if it is one small block that still stands together. */
  getCorners(): Corners | undefined {
    const { blocks } = this;
    const { rows, columns } = this.grid;
    const selectedRows = blocks.length === 1 ? blocks[0].rows?.rows : undefined;
    if (!selectedRows || rows.busy) return undefined;
    return this.corners.get([blocks, rows.version, columns.visible], () => {
      const rowIndexes = selectedRows.map((row) => locate(rows, row) ?? -1).sort((a, b) => a - b);
      const columnIndexes = columns.visible
        .filter(({ id }) => blocks[0].columns?.has(id))
        .map((column) => column.computedVisibleIndex);
      if (!isUnbroken(rowIndexes) || !isUnbroken(columnIndexes)) return undefined;
      const first: Position = [rowIndexes[0], columnIndexes[0]];
      const last: Position = [first[0] + rowIndexes.length - 1, first[1] + columnIndexes.length - 1];
      return [first, last];
    });
  }

  decorateRow(row: Row<T>, look: RowLook<T>): void {
    const { blocks } = this;
    if (!this.isOn || row.indexInAll < 0) return;
    const over = blocksOver(blocks, getRowName(row), this.grid.rows.version);
    look.className += ' gs-ranged';
    look.hasSelectedCells =
      over.some(({ on }) => on) && this.grid.columns.visible.some(({ id }) => isSelectedIn(over, id));
    if (!look.hasSelectedCells) return;
    look.cells.push(({ id }, cell) => {
      if (!isSelectedIn(over, id)) return;
      cell.className += ' gs-selected';
      cell.attributes = { ...cell.attributes, 'aria-selected': true };
    });
  }

  mount(): () => void {
    return () => this.removedRows.stop();
  }

  commit(): void {
    this.removedRows.commit(this.blocks.some((block) => block.on && block.rows));
    if (this.blocks === this.announcedBlocks) return;
    this.announcedBlocks = this.blocks;
    this.changes.emit();
  }

  getGridAttributes(): AriaAttributes | undefined {
    return this.isOn ? { 'aria-multiselectable': true } : undefined;
  }

  private dropRemovedRows(removed: ReadonlySet<unknown>): void {
    const isGone = (id: unknown): boolean => removed.has(id) && this.grid.rows.dataOf({ id }) === undefined;
    const { blocks } = this;
    if (!blocks.some((block) => block.on && block.rows?.ids.some(isGone))) return;
    this.set(
      blocks.map((block) =>
        block.on && block.rows ? { ...block, rows: block.rows.without(isGone) } : block,
      ),
    );
  }

  private getRowsBetween(from: number, to: number): RowSet {
    return rowsBetween(this.grid, from, to, this.features.disabledRows?.isInUse ?? false);
  }

  private add(block: Block, clearsOthers = false): void {
    this.set(clearsOthers ? [block] : [...this.blocks, block]);
  }

  private addRange(start: CellPosition, end: CellPosition, on: boolean): void {
    const from = this.findPosition(start);
    const to = this.findPosition(end);
    if (!from || !to)
      throw new Error(`A corner of the range ${JSON.stringify([start, end])} is not on display.`);
    this.add(this.getBlockBetween(from, to, on));
  }

  private findPosition(cell: CellPosition): Position | undefined {
    const rowIndex = this.findRow(cell)?.indexInAll ?? -1;
    const columnIndex = this.grid.columns.byId.get(this.getColumnId(cell))?.computedVisibleIndex ?? -1;
    return rowIndex < 0 || columnIndex < 0 ? undefined : [rowIndex, columnIndex];
  }

  private getCellBlock(cell: CellPosition, on: boolean): Block {
    const index = this.findRow(cell)?.indexInAll;
    const rows =
      index === undefined
        ? new RowSet(cell.rowId === undefined ? [] : [cell.rowId])
        : this.getRowsBetween(index, index);
    return { rows, columns: new Set([this.getColumnId(cell)]), on };
  }

  private findRow({ rowIndex, rowId }: CellPosition): Row<T> | null {
    return this.grid.data.findRow({ rowIndex, primaryKey: rowId });
  }

  private getColumnId({ colId, colIndex }: CellPosition): string {
    return colId ?? this.grid.columns.visible[colIndex ?? -1]?.id ?? '';
  }
}
