import type { AriaAttributes, KeyboardEvent, MouseEvent } from 'react';
import { clamp, Emitter } from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import {
  ChangeDetector,
  findCellAt,
  getInlineStep,
  isSameProp,
  locate,
  toRowRef,
  type CellHit,
  type Frame,
  type GridColumn,
  type HeaderLook,
  type KeptCell,
  type KeyVetoes,
  type RowLook,
  type TablePart,
} from '../../core/index.ts';
import { ContentFocus, focusActiveContent, hasActiveContent } from './cell-content.ts';
import { moveInHeader } from './header-keys.ts';
import { stepFrom, stepOf, type Position } from './moves.ts';
import type {
  InfiniteTableKeyboardNavigationApi,
  InfiniteTablePropKeyboardNavigation,
  NavigationCore,
} from './types.ts';

const DIRECTIONS: Record<string, Position> = { top: [-1, 0], bottom: [1, 0], left: [0, -1], right: [0, 1] };

/** A position that was given or reported, and the row and column that it stood for. */
interface Anchor<T> {
  given: Position;
  row?: Row<T>;
  columnKey?: string;
  isRevealed: boolean;
}

/** The active cell or row. Props give it as a position, but it belongs to the row and the column that were there. */
export class Navigation<T> implements TablePart<T> {
  /** The position of the column whose header is active in place of a cell. */
  header?: number;
  readonly inputStage = 'move';
  /** Emits where the keyboard has moved the active cell to. */
  readonly keyboardMoves = new Emitter<[Position]>();
  readonly cellIndex;
  readonly rowIndex;
  private readonly grid: NavigationCore<T>;
  private readonly moves = new ChangeDetector<Position | undefined>();
  private readonly contentFocus: ContentFocus<T>;
  private chosenMode?: { given: unknown; mode: InfiniteTablePropKeyboardNavigation };
  private anchor?: Anchor<T>;
  /** A position that the user chose, which needs no scrolling when it comes back as a prop. */
  private chosen?: Position;
  /** `position`, worked out once for a render. */
  private shown?: Position;

  private readonly navigationApi: InfiniteTableKeyboardNavigationApi = {
    setKeyboardNavigation: (mode) => {
      this.chosenMode = { given: this.grid.props.keyboardNavigation, mode };
      this.grid.view.invalidate();
    },
    getActiveCellIndex: () => (this.mode === 'cell' && this.position) || null,
    setActiveCellIndex: (index) => this.cellIndex.set(index),
    setActiveRowIndex: (index) => this.rowIndex.set(index),
    gotoCell: ({ direction }) => this.step(DIRECTIONS[direction]),
    gotoNextRow: () => this.stepRows(1),
    gotoPreviousRow: () => this.stepRows(-1),
  };

  readonly api = { keyboardNavigationApi: this.navigationApi };

  constructor(grid: NavigationCore<T>) {
    this.grid = grid;
    this.contentFocus = new ContentFocus(grid);
    this.cellIndex = grid.control('activeCellIndex', 'defaultActiveCellIndex', 'onActiveCellIndexChange');
    this.rowIndex = grid.control('activeRowIndex', 'defaultActiveRowIndex', 'onActiveRowIndexChange');
  }

  get mode(): InfiniteTablePropKeyboardNavigation {
    const { keyboardNavigation: given } = this.grid.props;
    return this.chosenMode && this.chosenMode.given === given
      ? this.chosenMode.mode
      : (given ?? this.impliedMode);
  }

  /** A host that names an active row, and no active cell, means to navigate by rows. */
  private get impliedMode(): 'cell' | 'row' {
    const { props } = this.grid;
    const hasRow = typeof (props.activeRowIndex ?? props.defaultActiveRowIndex) === 'number';
    const hasCell = Boolean(props.activeCellIndex ?? props.defaultActiveCellIndex);
    return hasRow && !hasCell ? 'row' : 'cell';
  }

  /** It differs from cell to cell, so that a screen reader hears of each move. */
  private get activeId(): string {
    return `${this.grid.id}-active-${this.header ?? this.shown?.join('-')}`;
  }

  /** Where the active cell is now. Undefined while its row is not on display. */
  get position(): Position | undefined {
    const { rows, columns } = this.grid;
    const anchor = this.updateAnchor();
    if (!anchor) return undefined;
    const row = anchor.row ? (locate(rows, anchor.row) ?? -1) : anchor.given[0];
    if (row < 0 || row >= rows.count) return undefined;
    anchor.row &&= rows.peek(row) ?? anchor.row;
    const column = columns.visible.findIndex(({ key }) => key === anchor.columnKey);
    const followsColumn = column >= 0 && this.mode !== 'row';
    return [row, followsColumn ? column : Math.min(anchor.given[1], columns.visible.length - 1)];
  }

  /** The row that keys act on. */
  get activeRow(): Row<T> | undefined {
    const position = this.header === undefined ? this.position : undefined;
    const row = position && this.grid.rows.peek(position[0]);
    return row?.selfLoaded && !row.rowDisabled ? row : undefined;
  }

  get activeColumn(): GridColumn<T> | undefined {
    return this.mode === 'cell' ? this.grid.columns.visible[this.position?.[1] ?? -1] : undefined;
  }

  getActiveHeader(): GridColumn<T> | undefined {
    return this.grid.columns.visible[this.header ?? -1];
  }

  /** Makes a header active in place of a cell. */
  enterHeader(columnIndex: number): void {
    const { columns, viewport } = this.grid;
    this.header = clamp(columnIndex, 0, columns.visible.length - 1);
    viewport.reveal(undefined, this.header);
    this.grid.view.invalidate();
  }

  /** Moves from a header to the first row in view. */
  leaveHeader(columnIndex: number): void {
    const { rows, view } = this.grid;
    if (!rows.count) return;
    const position: Position = [view.frame.start, columnIndex];
    this.activate(position);
    this.keyboardMoves.emit(position);
  }

  /** Finds an active row that has moved to a part of the list which the engine has not worked out yet. */
  beforeKeyDown(): void {
    const { rows } = this.grid;
    rows.refresh();
    const row = this.anchor?.row;
    if (row && !rows.busy && locate(rows, row) === undefined) rows.rowAt(rows.indexOf(toRowRef(row)));
  }

  /** Makes a position the active one, and reports it if it is new. */
  private activate([row, column]: Position, reveal = true): void {
    if (!this.mode) return;
    const position: Position = [row, this.mode === 'cell' ? column : 0];
    const isNew = !isSameProp(position, this.anchor?.given);
    this.header = undefined;
    this.anchor = undefined;
    this.chosen = position;
    if (reveal) this.reveal(position);
    if (isNew) this.report(position);
    this.grid.view.invalidate();
  }

  /** Moves from the active cell, or starts at the first one in view. */
  step(by: Position): Position | false {
    const { rows, view } = this.grid;
    if (!rows.count) return false;
    const { position } = this;
    const start: Position = position ?? [view.frame.start, this.anchor?.given[1] ?? 0];
    // With no active cell, a single step only activates the start.
    const isMove = position !== undefined || Math.abs(by[0]) > 1;
    const next = stepFrom(this.grid, start, isMove ? by : [0, 0]);
    this.activate(next);
    return !isSameProp(next, position) && next;
  }

  /** Whether a key opens or closes a row that is `open` now. Undefined if it does neither, as when Enter is for a button in the cell. */
  opensBy(event: KeyboardEvent, open: boolean): boolean | undefined {
    if (event.key === 'Enter' && !event.altKey)
      return hasActiveContent(this.grid.viewport.element) ? undefined : !open;
    const step = this.mode === 'row' ? getInlineStep(event, this.grid.viewport) : 0;
    return step === 0 ? undefined : step > 0;
  }

  getGridAttributes(frame: Frame<T>): AriaAttributes | undefined {
    const { header, shown } = this;
    const hasColumn = (columns: GridColumn<T>[], index: number): boolean =>
      columns.some((column) => column.computedVisibleIndex === index);
    const isRendered = frame.panes.some(({ rows, columns, pageIndex }) => {
      if (header !== undefined) return !pageIndex && hasColumn(columns, header);
      if (!shown) return false;
      const hasRow = rows.some(({ index, row }) => index === shown[0] && row?.selfLoaded);
      return hasRow && (this.mode === 'row' || hasColumn(columns, shown[1]));
    });
    return isRendered ? { 'aria-activedescendant': this.activeId } : undefined;
  }

  prepare(): void {
    if (this.header) this.header = clamp(this.header, 0, this.grid.columns.visible.length - 1);
    this.shown = this.position;
    if (this.moves.hasChanged(this.shown)) this.grid.view.invalidate();
  }

  mount(): () => void {
    return this.contentFocus.mount(
      () => this.mode !== false,
      ({ row, column }) => {
        if (!row.rowDisabled) this.activate([row.indexInAll, column.computedVisibleIndex], false);
      },
    );
  }

  keepMounted(): KeptCell<T> | undefined {
    if (this.header !== undefined) return { columnIndex: this.header };
    return this.contentFocus.isInCell ? { row: this.anchor?.row, columnIndex: this.shown?.[1] } : undefined;
  }

  decorateHeader(column: GridColumn<T>, look: HeaderLook, pageIndex: number | null): void {
    if (this.header !== column.computedVisibleIndex || pageIndex) return;
    look.className += ' gs-active';
    look.attributes.id = this.activeId;
  }

  onHeaderKeyDown(column: GridColumn<T>, event: KeyboardEvent): boolean {
    return moveInHeader(this.grid, this, column.computedVisibleIndex, event);
  }

  decorateRow(row: Row<T>, look: RowLook<T>): void {
    const { shown } = this;
    if (shown?.[0] !== row.indexInAll || this.header !== undefined) return;
    look.active = true;
    if (this.mode === 'row') {
      look.className += ' gs-active';
      look.attributes.id = this.activeId;
      return;
    }
    look.cells.push((column, cell) => {
      if (column.computedVisibleIndex !== shown[1]) return;
      cell.className += ' gs-active';
      cell.attributes = { ...cell.attributes, id: this.activeId };
    });
  }

  commit(): void {
    this.contentFocus.commit();
    const { position, anchor } = this;
    if (!position || !anchor) return;
    if (!anchor.isRevealed) this.reveal(position);
    anchor.isRevealed = true;
    if (isSameProp(position, anchor.given) || !anchor.row) return;
    anchor.given = position;
    this.report(position);
  }

  onCellPointerDown({ row, column }: CellHit<T>): void {
    this.activate([row.indexInAll, column.computedVisibleIndex], false);
  }

  /** A click that a script makes comes with no press. */
  onCellClick({ row, column }: CellHit<T>, event: MouseEvent): void {
    if (!event.detail) this.activate([row.indexInAll, column.computedVisibleIndex], false);
  }

  onKeyDown(event: KeyboardEvent, vetoes: KeyVetoes): boolean {
    if (!this.mode || vetoes.preventNavigation) return false;
    if ((event.key === 'Tab' || event.key === 'Enter') && !event.shiftKey) return this.enterContent();
    const by = stepOf(this.grid, event);
    // With rows active, the side arrows are left to scroll.
    if (!by || (this.mode === 'row' && event.key.startsWith('Arrow') && !by[0])) return false;
    const { position } = this;
    const isAtTop = position?.[0] === 0 || this.grid.rows.count === 0;
    if (by[0] === -1 && isAtTop) {
      this.enterHeader(position?.[1] ?? 0);
      return true;
    }
    const next = this.step(this.mode === 'row' ? [by[0] || by[1], 0] : by) || position;
    if (next) this.keyboardMoves.emit(next);
    return true;
  }

  /** Escape in what a cell holds gives the keys back to the grid. */
  onContentKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented || event.nativeEvent.isComposing) return;
    if (!findCellAt(this.grid, event.target) || (event.target as Element).closest('.gs-editor')) return;
    event.preventDefault();
    this.grid.viewport.focus();
  }

  /** Returns the new row's position, or false where there is nowhere to go. */
  private stepRows(count: number): number | false {
    const next = this.step([count, 0]);
    return next && next[0];
  }

  /** Enter and Tab reach a control in the active cell or row. Returns whether there was one. */
  private enterContent(): boolean {
    if (this.header !== undefined || !this.anchor) return false;
    return focusActiveContent(this.grid.viewport.element);
  }

  /** The active position as the host's props or the grid's own state have it. */
  private getGivenPosition(): Position | undefined {
    if (!this.mode) return undefined;
    if (this.mode === 'cell') return this.cellIndex.value ?? undefined;
    const rowIndex = this.rowIndex.value;
    return typeof rowIndex === 'number' ? [rowIndex, 0] : undefined;
  }

  /** Returns the anchor. If the given position is new, the anchor takes the row and the column that are there now. */
  private updateAnchor(): Anchor<T> | undefined {
    const { rows, columns } = this.grid;
    const given = this.getGivenPosition();
    if (!given) {
      this.anchor = undefined;
      return undefined;
    }
    if (!this.anchor || !isSameProp(given, this.anchor.given)) {
      this.anchor = { given, isRevealed: isSameProp(given, this.chosen) };
    }
    const { anchor } = this;
    const row = anchor.row ?? rows.peek(given[0]);
    anchor.row = row?.selfLoaded ? row : undefined;
    anchor.columnKey ??= columns.visible[given[1]]?.key;
    return anchor;
  }

  private reveal([row, column]: Position): void {
    this.grid.viewport.reveal(row, this.mode === 'cell' ? column : undefined);
  }

  private report(position: Position): void {
    if (this.mode === 'row') this.navigationApi.setActiveRowIndex(position[0]);
    else this.navigationApi.setActiveCellIndex(position);
  }
}
