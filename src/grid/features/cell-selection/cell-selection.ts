import type { AriaAttributes } from 'react';
import { Emitter, Memo } from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import { locate, type Controlled, type RowLook, type TablePart } from '../../core/index.ts';
import type { DisabledRows } from '../disabled-rows/index.ts';
import type { Navigation, Position } from '../navigation/index.ts';
import { isFilteredLocally, RemovedRows } from '../row-selection/index.ts';
import { areaOf, nameOf, rowsBetween, type Area } from './area.ts';
import { blocksOver, isSelectedIn, RowSet, toBlocks, toValue, type Block } from './blocks.ts';
import { summarize } from './summary.ts';
import type {
  CellPosition,
  CellSelectionCore,
  DataSourcePropCellSelection_MultiCell,
  InfiniteTableCellSelectionApi,
} from './types.ts';

const NONE: readonly Block[] = [];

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
  private readonly corners = new Memo<[Position, Position] | undefined>();
  private readonly removedRows: RemovedRows<T>;
  private told = NONE;

  readonly selectionApi: InfiniteTableCellSelectionApi<T> = {
    isCellSelected: (cell) => {
      const row = this.rowOf(cell);
      const name = row ? nameOf(row) : { id: cell.rowId, key: cell.rowId, index: -1 };
      return isSelectedIn(blocksOver(this.blocks, name, this.grid.rows.version), this.columnIdOf(cell));
    },
    selectCell: (cell) => this.add(this.cellBlock(cell, true), cell.clear),
    deselectCell: (cell) => this.add(this.cellBlock(cell, false)),
    selectRange: (start, end) => this.addRange(start, end, true),
    deselectRange: (start, end) => this.addRange(start, end, false),
    selectColumn: (id, options) => this.add({ rows: null, columns: new Set([id]), on: true }, options?.clear),
    deselectColumn: (id) => this.add({ rows: null, columns: new Set([id]), on: false }),
    selectAll: () => this.set([{ rows: null, columns: null, on: true }]),
    deselectAll: () => this.set([]),
    clear: () => this.set([]),
    getSelectedArea: () => {
      const { rowIndexes, columns, complete } = areaOf(this.grid, this.blocks);
      return { rowIndexes, columnIds: columns.map(({ id }) => id), complete };
    },
    mapCellSelectionPositions: (map, emptyValue) => {
      const { rowIndexes, columns, has } = areaOf(this.grid, this.blocks);
      const rows = rowIndexes.map((index) => this.grid.rows.rowAt(index)!);
      const positions = rows.map((row) =>
        columns.map((column) => (has(row, column) ? map(row, column.id) : emptyValue)),
      );
      return { columnIds: columns.map(({ id }) => id), positions };
    },
    summarize: (options) => summarize(this.grid, this.blocks, options?.signal),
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
  between([rowA, columnA]: Position, [rowB, columnB]: Position, on = true): Block {
    const { columns, rows, data } = this.grid;
    const from = Math.min(rowA, rowB);
    const to = Math.max(rowA, rowB);
    const ids = columns.visible
      .slice(Math.min(columnA, columnB), Math.max(columnA, columnB) + 1)
      .map(({ id }) => id);
    // A lazy source cannot list its keys, and a long local one need not.
    const isEveryRow =
      from === 0 &&
      to === rows.count - 1 &&
      (data.isLazy || (to > 100_000 && rows.count === rows.leafCounts.total));
    return { rows: isEveryRow ? null : this.getRowsBetween(from, to), columns: new Set(ids), on };
  }

  /** The rows of a user's "select all". Under a filter they are named, so no more are selected when the filter goes. */
  getAllShownRows(): RowSet | null {
    const { data, rows } = this.grid;
    return isFilteredLocally(data) ? this.getRowsBetween(0, rows.count - 1) : null;
  }

  /** What a command acts on: the selection, else the active cell. Undefined, with a message, where it is not all at hand. */
  getTargetArea(): Area<T> | undefined {
    const { navigation } = this.features;
    const { position } = navigation;
    let area = areaOf(this.grid, this.blocks);
    if (!area.rowIndexes.length && position && navigation.activeRow) {
      const corners: [Position, Position] =
        navigation.mode === 'row'
          ? [
              [position[0], 0],
              [position[0], Infinity],
            ]
          : [position, position];
      area = areaOf(this.grid, [this.between(...corners)]);
    }
    if (!area.complete) this.grid.notice.set(this.grid.strings.notLoaded);
    return area.complete && area.rowIndexes.length ? area : undefined;
  }

  /** The first and the last corner of the selection, if it is one small block that still stands together. */
  block(): [Position, Position] | undefined {
    const { blocks, grid } = this;
    if (blocks.length !== 1 || !blocks[0].rows?.rows || grid.rows.busy) return undefined;
    return this.corners.get([blocks, grid.rows.version, grid.columns.visible], () => {
      const indexes = blocks[0].rows!.rows!.map((row) => locate(grid.rows, row) ?? -1).sort((a, b) => a - b);
      const places = grid.columns.visible
        .filter(({ id }) => blocks[0].columns?.has(id))
        .map((column) => column.computedVisibleIndex);
      const isRun = (list: number[]): boolean => list[0] >= 0 && list.at(-1)! - list[0] === list.length - 1;
      return isRun(indexes) && isRun(places)
        ? [
            [indexes[0], places[0]],
            [indexes.at(-1)!, places.at(-1)!],
          ]
        : undefined;
    });
  }

  decorateRow(row: Row<T>, look: RowLook<T>): void {
    const { blocks } = this;
    if (!this.isOn || row.indexInAll < 0) return;
    const over = blocksOver(blocks, nameOf(row), this.grid.rows.version);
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
    if (this.blocks === this.told) return;
    this.told = this.blocks;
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

  private add(block: Block, alone = false): void {
    this.set(alone ? [block] : [...this.blocks, block]);
  }

  private addRange(start: CellPosition, end: CellPosition, on: boolean): void {
    const [from, to] = [start, end].map((cell): Position => [
      this.rowOf(cell)?.indexInAll ?? -1,
      this.grid.columns.byId.get(this.columnIdOf(cell))?.computedVisibleIndex ?? -1,
    ]);
    if ([...from, ...to].includes(-1))
      throw new Error(`A corner of the range ${JSON.stringify([start, end])} is not on display.`);
    this.add(this.between(from, to, on));
  }

  private cellBlock(cell: CellPosition, on: boolean): Block {
    const index = this.rowOf(cell)?.indexInAll;
    const rows =
      index === undefined
        ? new RowSet(cell.rowId === undefined ? [] : [cell.rowId])
        : this.getRowsBetween(index, index);
    return { rows, columns: new Set([this.columnIdOf(cell)]), on };
  }

  private rowOf({ rowIndex, rowId }: CellPosition): Row<T> | null {
    return this.grid.data.findRow({ rowIndex, primaryKey: rowId });
  }

  private columnIdOf({ colId, colIndex }: CellPosition): string {
    return colId ?? this.grid.columns.visible[colIndex ?? -1]?.id ?? '';
  }
}
