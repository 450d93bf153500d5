import { memoizeByKey } from '../../../base/index.ts';
import type { FlatLeafRow, Row } from '../../../engine/index.ts';
import { rowKey, type CellHit, type PinnedRow, type RowLook, type TablePart } from '../../core/index.ts';
import type { Navigation } from '../navigation/index.ts';
import type { PinnedRowsCore } from './types.ts';

const EDGES = ['top', 'bottom'] as const;

/** The rows that stand at an edge, of all tables. */
const copies = new WeakSet<object>();

function toCopy<Original extends object>(row: Original): Original {
  const copy = { ...row };
  copies.add(copy);
  return copy;
}

/**
 * A pinned row keeps its place among the others, so positions, ranges and totals need not know of it. Its copy at the
 * edge has the same position, and so takes clicks as the row itself does. The copy of a row that is not on display has
 * none, and can only be read.
 */
export class PinnedRows<T> implements TablePart<T> {
  readonly inputStage = 'host';
  private readonly grid: PinnedRowsCore<T>;
  private readonly navigation: Navigation<T> | undefined;
  private readonly copyOf = memoizeByKey((row: Row<T>) => toCopy(row));
  /** By primary key, the copies of the rows that are not on display. */
  private hiddenRows = new Map<unknown, FlatLeafRow<T>>();
  /** The `rowKey` of each row that is on show twice. */
  private twinKeys = new Set<unknown>();
  /** The `rowKey` of the row that the user works in through its copy. */
  private usedCopyKey: unknown;

  constructor(grid: PinnedRowsCore<T>, navigation: Navigation<T> | undefined) {
    this.grid = grid;
    this.navigation = navigation;
  }

  getPinnedRows(): PinnedRow<T>[] | undefined {
    const { props, data, viewport } = this.grid;
    if (!props.pinnedRows && this.twinKeys.size + this.hiddenRows.size === 0) return undefined;
    const given = data.query.pivotBy ? undefined : props.pinnedRows;
    const seen = new Set<unknown>();
    const pinned: PinnedRow<T>[] = [];
    const room = Math.floor((viewport.height - viewport.headerHeight) / viewport.rowHeight / 2);
    for (const edge of EDGES) {
      for (const id of given?.[edge] ?? []) {
        const row = pinned.length < room && !seen.has(id) ? this.findCopy(id) : undefined;
        seen.add(id);
        if (row) pinned.push({ edge, row });
      }
    }
    const rows = pinned.map(({ row }) => row);
    this.twinKeys = new Set(rows.filter(({ indexInAll }) => indexInAll >= 0).map(rowKey));
    this.hiddenRows = new Map([...this.hiddenRows].filter(([, row]) => rows.includes(row)));
    return pinned;
  }

  isAlwaysInView(rowIndex: number): boolean {
    const row = this.usedCopyKey === undefined ? undefined : this.grid.rows.peek(rowIndex);
    return row !== undefined && rowKey(row) === this.usedCopyKey;
  }

  /** Of a row and its copy, only one may hold the editor and be the active element. */
  decorateRow(row: Row<T>, look: RowLook<T>): void {
    if (this.twinKeys.size === 0 || !this.twinKeys.has(rowKey(row))) return;
    const isInUse = copies.has(row) === (rowKey(row) === this.usedCopyKey);
    if (isInUse) return;
    look.attributes.id = undefined;
    look.className = look.className.replace(' gs-active', '');
    look.cells.push((_column, cell) => {
      cell.className = cell.className.replace(/ gs-(active|editing)\b/g, '');
      cell.attributes = { ...cell.attributes, id: undefined };
      if (cell.inEdit) cell.content = undefined;
      cell.inEdit = false;
    });
  }

  onCellPointerDown({ row, element }: CellHit<T>): void {
    this.setUsedCopy(element.closest('.gs-pinned-rows') ? rowKey(row) : undefined);
  }

  /** A click that a script makes comes with no press. */
  onCellClick(hit: CellHit<T>): void {
    this.onCellPointerDown(hit);
  }

  commit(): void {
    if (this.usedCopyKey === undefined) return;
    const activeRow = this.navigation?.activeRow;
    const hasMovedOn = activeRow !== undefined && rowKey(activeRow) !== this.usedCopyKey;
    if (hasMovedOn || !this.twinKeys.has(this.usedCopyKey)) this.setUsedCopy(undefined);
  }

  private setUsedCopy(key: unknown): void {
    if (key === this.usedCopyKey) return;
    this.usedCopyKey = key;
    this.grid.view.invalidate();
  }

  private findCopy(id: unknown): Row<T> | undefined {
    const { rows, data: source } = this.grid;
    const data = rows.dataOf({ id });
    if (data === undefined) return undefined;
    const index = rows.peekIndexOf({ id }) ?? -1;
    const shown = index < 0 ? undefined : rows.peek(index);
    if (shown?.selfLoaded) return this.copyOf(shown);

    const rowSelected = source.api.rowSelectionApi.isRowSelected(id);
    const known = this.hiddenRows.get(id);
    if (known?.data === data && known.rowSelected === rowSelected) return known;
    const row: FlatLeafRow<T> = {
      id,
      data,
      indexInAll: -1,
      isGroupRow: false,
      isTreeNode: false,
      dataSourceHasGrouping: false,
      rowSelected,
      rowDisabled: false,
      selfLoaded: true,
    };
    this.hiddenRows.set(id, row);
    return row;
  }
}
