import type { AriaAttributes, KeyboardEvent, MouseEvent, ReactNode } from 'react';
import { hasCommand, isCommand } from '../../../base/index.ts';
import type { Path, Row } from '../../../engine/index.ts';
import {
  ChangeDetector,
  isFromControl,
  keepGridFocus,
  locate,
  type CellHit,
  type CellPart,
  type GridColumn,
  type HeaderPart,
  type HeaderRenderer,
  type InfiniteTableColumnCellContextType,
  type KeyVetoes,
  type RowLook,
  type TablePart,
} from '../../core/index.ts';
import type { DisabledRows } from '../disabled-rows/index.ts';
import type { Navigation } from '../navigation/index.ts';
import { CheckBox } from './CheckBox.tsx';
import type { RowSelection, Selectable } from './row-selection.ts';
import type { RowSelectionCellContext, RowSelectionCore } from './types.ts';

interface Dependencies<T> {
  navigation?: Navigation<T>;
  disabledRows?: DisabledRows<T>;
}

/** Selecting rows by click, key and checkbox. */
export class RowPicking<T> implements TablePart<T> {
  readonly inputStage = 'row';
  readonly api;
  private readonly grid: RowSelectionCore<T>;
  readonly selection: RowSelection<T>;
  private readonly features: Dependencies<T>;
  private readonly headerStates = new ChangeDetector<boolean | null>();
  /** The last row that was picked without Shift. */
  private anchor?: Row<T>;

  private areClicksTaken = (): boolean => false;

  readonly headerParts: HeaderPart<T>[] = [
    {
      name: 'selectionCheckBox',
      position: 'leading',
      renderStock: (column) => this.renderHeaderBox(column),
      getRenderer: (column) => this.getHeaderRenderer(column),
    },
  ];

  readonly cellParts: CellPart<T>[] = [
    {
      name: 'selectionCheckBox',
      position: 'marker',
      isUsedBy: (column) => Boolean(column.renderSelectionCheckBox),
      getRenderer: (column, row) =>
        !!this.selection.mode && row.indexInAll >= 0 && column.renderSelectionCheckBox,
      renderStock: ({ rowInfo: row }) =>
        this.renderCheckBox(row.rowSelected, this.grid.strings.selectRow, row.rowDisabled, () =>
          this.toggle(row),
        ),
    },
  ];

  constructor(grid: RowSelectionCore<T>, selection: RowSelection<T>, features: Dependencies<T>) {
    this.grid = grid;
    this.selection = selection;
    this.features = features;
    const { rowSelectionApi } = grid.data.api;
    this.api = { rowSelectionApi, selectionApi: rowSelectionApi };
  }

  /** Lets another feature have the clicks on cells, for as long as `condition` holds. Checkboxes and keys still select rows. */
  yieldClicksWhile(condition: () => boolean): void {
    this.areClicksTaken = condition;
  }

  private get hasCheckBoxes(): boolean {
    return this.grid.columns.visible.some((column) => column.renderSelectionCheckBox);
  }

  /** New rows can change the header's checkbox with no change of state. */
  prepare(): void {
    if (this.headerStates.hasChanged(this.getHeaderState())) this.grid.view.invalidate();
  }

  private getHeaderState(): boolean | null {
    return this.selection.mode === 'multi-row' && this.selection.getOverallState();
  }

  getHeaderContext() {
    const selected = this.getHeaderState();
    return { allRowsSelected: selected === true, someRowsSelected: selected !== false };
  }

  getGridAttributes(): AriaAttributes | undefined {
    return this.selection.mode === 'multi-row' ? { 'aria-multiselectable': true } : undefined;
  }

  onHeaderKeyDown(column: GridColumn<T>, event: KeyboardEvent): boolean {
    if (event.key !== ' ' || !column.renderSelectionCheckBox || !this.selection.mode) return false;
    this.selection.setAllPassing(!this.selection.getOverallState());
    return true;
  }

  private renderHeaderBox(column: GridColumn<T>): ReactNode {
    if (!this.hasHeaderBox(column)) return undefined;
    const { selection } = this;
    return this.renderCheckBox(
      selection.getOverallState(),
      this.grid.strings.selectAllRows,
      false,
      (isSelected) => selection.setAllPassing(isSelected),
    );
  }

  /** A cell's renderer serves the header too, where "the current row" is all rows. */
  private getHeaderRenderer(column: GridColumn<T>): HeaderRenderer<T> | undefined {
    const { renderHeaderSelectionCheckBox: own, renderSelectionCheckBox: shared } = column;
    const { selection } = this;
    if (!this.hasHeaderBox(column) || own === true) return undefined;
    if (own || typeof shared !== 'function') return own || undefined;
    const rowSelected = selection.getOverallState();
    const actions = createRowActions(
      (isSelected) => selection.setAllPassing(isSelected),
      () => selection.setAllPassing(!rowSelected),
    );
    const asRow = { rowSelected, isGroupRow: false, data: null, rowInfo: null };
    return (context) =>
      shared({ ...context, ...actions, ...asRow } as unknown as InfiniteTableColumnCellContextType<T>);
  }

  decorateRow(row: Row<T>, look: RowLook<T>): void {
    if (!this.selection.mode || row.indexInAll < 0) return;
    look.attributes['aria-selected'] = row.rowSelected === true;
    if (row.rowSelected) look.className += ' gs-row-selected';
  }

  getCellContext(row: Row<T>): RowSelectionCellContext {
    const set = (isSelected: boolean, id?: unknown, groupKeys?: Path): void => {
      // These are often given straight to `onClick`, and an event is no primary key.
      const isOwn = id === undefined || id === row.id || (typeof id === 'object' && !(id instanceof Date));
      this.selection.set([isOwn ? row : { id, groupKeys }], isSelected);
    };
    return createRowActions(set, () => this.toggle(row));
  }

  onCellClick({ row }: CellHit<T>, event: MouseEvent): void {
    const isTaken = this.areClicksTaken() && !this.grid.props.selectRowsWithCells;
    if (this.selection.mode && !isTaken && !this.hasCheckBoxes && !isFromControl(event))
      this.pick(row, event, false);
  }

  /** Adds the rows from one position to another to the selection. */
  selectBetween(from: number, to: number): void {
    if (this.selection.mode === 'multi-row') this.selection.set(this.listRowsBetween(from, to), true);
  }

  onKeyDown(event: KeyboardEvent, vetoes: KeyVetoes): boolean {
    const { props } = this.grid;
    const { mode } = this.selection;
    const row = this.features.navigation?.activeRow;
    if (!mode || vetoes.preventSelection || props.keyboardSelection === false) return false;
    const spaceToggles = mode === 'single-row' || this.hasCheckBoxes || this.areClicksTaken();
    if (isCommand(event, 'a') && mode === 'multi-row') this.selection.setAllPassing(true);
    else if (event.key === ' ' && row) this.pick(row, event, spaceToggles);
    else return false;
    return true;
  }

  private pick(row: Row<T>, event: MouseEvent | KeyboardEvent, toggles: boolean): void {
    const isExtending = event.shiftKey && this.selection.mode === 'multi-row';
    const anchorIndex = isExtending && this.anchor ? (locate(this.grid.rows, this.anchor) ?? -1) : -1;
    const keepsOthers = toggles || hasCommand(event);
    if (anchorIndex >= 0) {
      this.selection.set(this.listRowsBetween(anchorIndex, row.indexInAll), true, !keepsOthers);
    } else if (keepsOthers) {
      this.toggle(row);
    } else {
      this.anchor = row;
      this.selection.set([row], true, true);
    }
  }

  /** An open group inside a range is selected through its rows, or the range would take in those past its end too. */
  private listRowsBetween(from: number, to: number): Selectable[] {
    const { rows, data } = this.grid;
    const isFlat = !data.isTree && !data.isGrouped && !this.features.disabledRows?.isInUse;
    const found: Selectable[] = [];
    for (let index = Math.min(from, to); index <= Math.max(from, to); index++) {
      if (isFlat) {
        const leaf = rows.dataAt(index);
        if (leaf) found.push({ id: data.getPrimaryKey(leaf) });
        continue;
      }
      const row = rows.rowAt(index);
      if (!row?.selfLoaded || row.rowDisabled) continue;
      const isOpen = row.nodeExpanded || (row.isGroupRow && !row.collapsed);
      if (!isOpen) found.push(row);
    }
    return found;
  }

  private toggle(row: Row<T>): void {
    this.anchor = row;
    if (!row.rowDisabled) this.selection.set([row], !row.rowSelected);
  }

  private hasHeaderBox(column: GridColumn<T>): boolean {
    return (
      this.selection.mode === 'multi-row' &&
      !!(column.renderHeaderSelectionCheckBox ?? column.renderSelectionCheckBox)
    );
  }

  private renderCheckBox(
    checked: boolean | null,
    label: string,
    disabled: boolean,
    onChange: (checked: boolean) => void,
  ): ReactNode {
    const Box = this.grid.props.components?.CheckBox ?? CheckBox;
    return (
      <Box
        checked={checked}
        disabled={disabled}
        onChange={(next: boolean | null) => onChange(next === true)}
        domProps={{ tabIndex: -1, 'aria-label': label, onMouseDown: keepGridFocus }}
      />
    );
  }
}

function createRowActions(
  set: (isSelected: boolean, id?: unknown, groupKeys?: Path) => void,
  toggle: () => void,
): RowSelectionCellContext {
  return {
    selectRow: (id, groupKeys) => set(true, id, groupKeys),
    deselectRow: (id, groupKeys) => set(false, id, groupKeys),
    selectCurrentRow: () => set(true),
    deselectCurrentRow: () => set(false),
    toggleCurrentRowSelection: toggle,
    toggleCurrentGroupRowSelection: toggle,
  };
}
