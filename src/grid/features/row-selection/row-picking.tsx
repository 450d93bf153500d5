import type { KeyboardEvent, MouseEvent, ReactNode } from 'react';
import type { Path, Row } from '../../../engine/index.ts';
import { keepGridFocus } from '../../core/cells/Expander.tsx';
import type { CellActions, InfiniteTableColumnCellContextType } from '../../core/cells/types.ts';
import type { GridColumn } from '../../core/columns/types.ts';
import { locate } from '../../core/data/row-identity.ts';
import type { KeyVetoes } from '../events/types.ts';
import type { HeaderRenderer, InfiniteTableHeaderRenderBag } from '../../core/header/types.ts';
import { Watch } from '../../core/props/same.ts';
import type { CellHit, CellPart, GridFeature, RowLook } from '../../table/feature.ts';
import type { Grid } from '../../table/grid.ts';
import { hasCommand, isCommand, isFromControl } from '../../table/input.ts';
import { createRowSelectionApi } from './api.ts';
import { CheckBox } from './CheckBox.tsx';
import type { Selectable } from './row-selection.ts';
import type { InfiniteTableRowSelectionApi } from './types.ts';

/** Selecting rows by click, key and checkbox. */
export class RowPicking<T> implements GridFeature<T> {
  readonly api: InfiniteTableRowSelectionApi;
  private readonly grid: Grid<T>;
  private readonly overall = new Watch<boolean | null>();
  /** The last row that was picked without Shift. */
  private anchor?: Row<T>;

  readonly cellPart: CellPart<T> = {
    name: 'selectionCheckBox',
    renderer: (column, row) =>
      !!this.grid.data.selection.mode && row.indexInAll >= 0 && column.renderSelectionCheckBox,
    stock: ({ rowInfo: row }) =>
      this.checkBox(row.rowSelected, this.grid.strings.selectRow, row.rowDisabled, () => this.toggle(row)),
  };

  constructor(grid: Grid<T>) {
    this.grid = grid;
    this.api = createRowSelectionApi(grid.data);
  }

  private get hasCheckBoxes(): boolean {
    return this.grid.columns.visible.some((column) => column.renderSelectionCheckBox);
  }

  /** New rows can change the header's checkbox with no change of state. */
  prepare(): void {
    const { selection } = this.grid.data;
    if (this.overall.changed(selection.mode === 'multi-row' && selection.ofAll())) this.grid.repaint();
  }

  headerParts(column: GridColumn<T>): Partial<InfiniteTableHeaderRenderBag> {
    if (!this.hasHeaderBox(column)) return {};
    const { selection } = this.grid.data;
    return {
      selectionCheckBox: this.checkBox(selection.ofAll(), this.grid.strings.selectAllRows, false, (on) =>
        selection.setAll(on),
      ),
    };
  }

  /** A cell's renderer serves the header too, where "the current row" is all rows. */
  headerRenderer(column: GridColumn<T>): HeaderRenderer<T> | undefined {
    const { renderHeaderSelectionCheckBox: own, renderSelectionCheckBox: shared } = column;
    const { selection } = this.grid.data;
    if (!this.hasHeaderBox(column) || own === true) return undefined;
    if (own || typeof shared !== 'function') return own || undefined;
    const rowSelected = selection.ofAll();
    const actions = rowActions(
      (on) => selection.setAll(on),
      () => selection.setAll(!rowSelected),
    );
    const asRow = { rowSelected, isGroupRow: false, data: null, rowInfo: null };
    return (context) =>
      shared({ ...context, ...actions, ...asRow } as unknown as InfiniteTableColumnCellContextType<T>);
  }

  decorateRow(row: Row<T>, look: RowLook<T>): void {
    if (!this.grid.data.selection.mode || row.indexInAll < 0) return;
    look.attributes['aria-selected'] = row.rowSelected === true;
    if (row.rowSelected) look.className += ' gs-row-selected';
  }

  cellActions(row: Row<T>): Partial<CellActions> {
    const set = (on: boolean, id?: unknown, groupKeys?: Path): void => {
      // These are often given straight to `onClick`, and an event is no primary key.
      const isOwn = id === undefined || id === row.id || (typeof id === 'object' && !(id instanceof Date));
      this.grid.data.selection.set([isOwn ? row : { id, groupKeys }], on);
    };
    return rowActions(set, () => this.toggle(row));
  }

  onCellClick({ row }: CellHit<T>, event: MouseEvent): void {
    const { data, features } = this.grid;
    if (data.selection.mode && !features.cellSelection.isOn && !this.hasCheckBoxes && !isFromControl(event))
      this.pick(row, event, false);
  }

  onKeyDown(event: KeyboardEvent, vetoes: KeyVetoes): boolean {
    const { data, features, props } = this.grid;
    const { mode } = data.selection;
    const row = features.navigation.activeRow;
    if (!mode || vetoes.preventSelection || props.keyboardSelection === false) return false;
    if (isCommand(event, 'a') && mode === 'multi-row') data.selection.setAll(true);
    else if (event.key === ' ' && row) this.pick(row, event, mode === 'single-row' || this.hasCheckBoxes);
    else return false;
    return true;
  }

  private pick(row: Row<T>, event: MouseEvent | KeyboardEvent, toggles: boolean): void {
    const { rows, data } = this.grid;
    const from =
      event.shiftKey && this.anchor && data.selection.mode === 'multi-row'
        ? (locate(rows, this.anchor) ?? -1)
        : -1;
    if (from >= 0)
      return data.selection.set(this.between(from, row.indexInAll), true, !toggles && !hasCommand(event));
    if (toggles || hasCommand(event)) return this.toggle(row);
    this.anchor = row;
    data.selection.set([row], true, true);
  }

  /** An open group inside a range is selected through its rows, or the range would take in those past its end too. */
  private between(from: number, to: number): Selectable[] {
    const { rows, data } = this.grid;
    const isFlat = !data.isTree && !data.groupBy.length && !data.disabledRows.inputs.some(Boolean);
    const found: Selectable[] = [];
    for (let index = Math.min(from, to); index <= Math.max(from, to); index++) {
      const leaf = isFlat ? rows.dataAt(index) : undefined;
      const row = isFlat ? undefined : rows.rowAt(index);
      if (leaf) found.push({ id: data.keyOf(leaf) });
      else if (
        row?.selfLoaded &&
        !row.rowDisabled &&
        !row.nodeExpanded &&
        !(row.isGroupRow && !row.collapsed)
      )
        found.push(row);
    }
    return found;
  }

  private toggle(row: Row<T>): void {
    this.anchor = row;
    if (!row.rowDisabled) this.grid.data.selection.set([row], !row.rowSelected);
  }

  private hasHeaderBox(column: GridColumn<T>): boolean {
    return (
      this.grid.data.selection.mode === 'multi-row' &&
      !!(column.renderHeaderSelectionCheckBox ?? column.renderSelectionCheckBox)
    );
  }

  private checkBox(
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
        onChange={onChange}
        domProps={{ tabIndex: -1, 'aria-label': label, onMouseDown: keepGridFocus }}
      />
    );
  }
}

function rowActions(
  set: (on: boolean, id?: unknown, groupKeys?: Path) => void,
  toggle: () => void,
): Partial<CellActions> {
  return {
    selectRow: (id, groupKeys) => set(true, id, groupKeys),
    deselectRow: (id, groupKeys) => set(false, id, groupKeys),
    selectCurrentRow: () => set(true),
    deselectCurrentRow: () => set(false),
    toggleCurrentRowSelection: toggle,
    toggleCurrentGroupRowSelection: toggle,
  };
}
