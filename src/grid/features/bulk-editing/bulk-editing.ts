import type { KeyboardEvent } from 'react';
import { isBlank, sameValue, toError, toText } from '../../../../expressions/values/index.ts';
import { getUndoDirection, isCommand } from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import type { GridColumn, KeyVetoes, TablePart } from '../../core/index.ts';
import type { Area, CellSelection } from '../cell-selection/index.ts';
import {
  accept,
  checkEditable,
  getEditParams,
  getCurrentRow,
  prepare,
  getStoredValue,
  type CellChange,
  type Editing,
  type InfiniteTableEditParams,
} from '../editing/index.ts';
import type { Navigation } from '../navigation/index.ts';
import { calculate, type Operation } from './arithmetic.ts';
import { changeCells, type CellPlan } from './change-cells.ts';
import { getFillDownEdits } from './fill.ts';
import { EditSteps, type Reversal } from './history.ts';
import type { BulkEditingCore, EditOutcome, InfiniteTableEditApi, Operand } from './types.ts';

const MAX_CELLS = 250_000;

/** A cell to change. `value` gives what is "typed" into it, and throws to refuse. Undefined leaves the cell alone. */
export interface CellEdit<T> {
  row: Row<T>;
  column: GridColumn<T>;
  value(params: InfiniteTableEditParams<T>): unknown;
  filledFrom?(): InfiniteTableEditParams<T>['filledFrom'];
}

interface Dependencies<T> {
  cellSelection: CellSelection<T>;
  editing: Editing<T>;
  navigation: Navigation<T>;
}

function hasNewValue<T>(cell: CellPlan<T>): cell is InfiniteTableEditParams<T> {
  return cell !== undefined && !(cell instanceof Error);
}

/** Changing many cells in one gesture, and undoing edits. */
export class BulkEditing<T> implements TablePart<T> {
  readonly inputStage = 'edit';
  private readonly grid: BulkEditingCore<T>;
  private readonly features: Dependencies<T>;
  private readonly steps: EditSteps<T>;

  readonly editApi: InfiniteTableEditApi = {
    setSelectedCells: (value) => this.editSelection(() => value),
    addToSelectedCells: (amount) => this.calculate('add', amount),
    multiplySelectedCells: (factor) => this.calculate('multiply', factor),
    clearSelectedCells: () => this.editSelection(({ rawValue }) => (isBlank(rawValue) ? undefined : '')),
    fillDown: () => this.editTargetArea((area) => getFillDownEdits(this.grid, area)),
    undo: () => this.steps.travelEdits('undo'),
    redo: () => this.steps.travelEdits('redo'),
    canUndo: () => this.steps.hasEdit('undo'),
    canRedo: () => this.steps.hasEdit('redo'),
    subscribe: (listener) => this.steps.subscribe(listener),
  };

  readonly api = { editApi: this.editApi };

  constructor(grid: BulkEditingCore<T>, features: Dependencies<T>) {
    this.grid = grid;
    this.features = features;
    this.steps = new EditSteps(grid.props.undoHistory, (changes) => this.revert(changes));
    features.editing.storedEdits.subscribe((change) => this.steps.record([change]));
  }

  mount(): () => void {
    this.steps.isMounted = true;
    return () => {
      this.steps.isMounted = false;
    };
  }

  onKeyDown(event: KeyboardEvent, vetoes: KeyVetoes): boolean {
    const { props, columns } = this.grid;
    const { cellSelection, editing, navigation } = this.features;
    if (vetoes.preventEdit || editing.draft) return false;
    const direction = getUndoDirection(event);
    if (direction) return this.steps.travelAny(direction);

    const hasRanges = cellSelection.isOn || props.spreadsheetKeys;
    const isEditable = columns.visible.some((column) => column.computedEditable);
    if (navigation.header !== undefined || !hasRanges || !isEditable) return false;
    if (event.key === 'Delete' || event.key === 'Backspace') void this.editApi.clearSelectedCells();
    else if (isCommand(event, 'd')) void this.editApi.fillDown();
    else return false;
    return true;
  }

  /** Tells the user why the active cell cannot be edited, if the host has a reason. */
  explainReadOnly(): void {
    const { activeRow, activeColumn } = this.features.navigation;
    if (activeRow && activeColumn) this.features.editing.explainReadOnly(activeRow, activeColumn);
  }

  /** Returns whether one gesture may change this many cells. If not, it tells the user the limit. */
  checkLimit(count: number): boolean {
    if (count > MAX_CELLS) this.grid.notice.set(this.grid.strings.tooManyCells(count, MAX_CELLS));
    return count <= MAX_CELLS;
  }

  editSelection(value: CellEdit<T>['value']): Promise<EditOutcome> {
    return this.editTargetArea(({ rowIndexes, columns, has }) =>
      rowIndexes.flatMap((index) => {
        const row = this.grid.rows.rowAt(index);
        // A range that runs across group rows means the rows between them.
        if (!row || row.isGroupRow) return [];
        return columns.filter((column) => has(row, column)).map((column) => ({ row, column, value }));
      }),
    );
  }

  /** Makes edits as one step of undo. `outsideCount` is the number of further cells that lie past the grid's edge. */
  edit(edits: CellEdit<T>[], outsideCount = 0): Promise<EditOutcome> {
    return this.steps.enqueue(async () => {
      const planRow = (editsOfRow: CellEdit<T>[], row: Row<T>) => this.planEdits(editsOfRow, row);
      const { made, outcome } = await changeCells(
        this.grid,
        this.features.editing,
        edits,
        planRow,
        outsideCount,
      );
      this.steps.record(made);
      return outcome;
    });
  }

  private editTargetArea(getEdits: (area: Area<T>) => CellEdit<T>[]): Promise<EditOutcome> {
    const area = this.features.cellSelection.getTargetArea();
    const isAllowed = area && this.checkLimit(area.rowIndexes.length * area.columns.length);
    return isAllowed ? this.edit(getEdits(area)) : Promise.resolve({ changed: 0, refused: [] });
  }

  private getParams(row: Row<T>, column: GridColumn<T>): InfiniteTableEditParams<T> {
    return getEditParams(this.grid, row, this.grid.columns.byId.get(column.id) ?? column);
  }

  /** All of a row's values are known before any is judged, since a check may compare them. */
  private async planEdits(edits: CellEdit<T>[], row: Row<T>): Promise<CellPlan<T>[]> {
    const typedCells = await Promise.all(edits.map((edit) => this.typeInto(row, edit).catch(toError)));
    const rowEdits = typedCells.filter(hasNewValue);
    const judge = async (typed: CellPlan<T>): Promise<CellPlan<T>> => {
      if (!hasNewValue(typed)) return typed;
      const params = { ...typed, rowEdits };
      const refusal = await accept(this.grid, params);
      return refusal ?? prepare(this.grid, params);
    };
    return Promise.all(typedCells.map((typed) => judge(typed).catch(toError)));
  }

  private async typeInto(row: Row<T>, edit: CellEdit<T>): Promise<CellPlan<T>> {
    const params = this.getParams(row, edit.column);
    const editable = await checkEditable(params);
    if (editable !== true) return editable || this.getReadOnlyError(params);
    const value = await edit.value(params);
    if (value === undefined) return undefined;
    return { ...params, value, initialValue: params.value, filledFrom: edit.filledFrom?.() };
  }

  private getReadOnlyError(params: InfiniteTableEditParams<T>): Error {
    return new Error(this.grid.props.getReadOnlyReason?.(params) ?? this.grid.strings.readOnly);
  }

  private calculate(operation: Operation, operand: Operand): Promise<EditOutcome> {
    return this.editSelection(({ rawValue }) =>
      isBlank(rawValue) ? undefined : calculate(rawValue, operation, operand, this.grid.strings),
    );
  }

  /** Returns a recorded change, with the key that its row has now. */
  private withCurrentKey(change: CellChange<T>): CellChange<T> {
    const id = this.grid.props.getCurrentPrimaryKey?.(change.row.id) ?? change.row.id;
    if (id === change.row.id) return change;
    return { ...change, row: Object.create(change.row, { id: { value: id, enumerable: true } }) };
  }

  private async toReversal(change: CellChange<T>, row: Row<T>): Promise<CellPlan<T>> {
    const { strings } = this.grid;
    const params = this.getParams(row, change.column);
    const now = getStoredValue(params);
    // A host's `persistEdit` may have stored the number that the typed text stands for.
    const isAsEdited = sameValue(now, change.after) || toText(now) === toText(change.after);
    if (!isAsEdited) return new Error(strings.changedSince);
    return { ...params, value: change.before, initialValue: params.value, isUndo: true };
  }

  /** `editable` is told all that goes back in the row, so that it can let through an undo of the edit that locked the row. */
  private async planReversals(changes: CellChange<T>[], row: Row<T>): Promise<CellPlan<T>[]> {
    const reversals = await Promise.all(changes.map((change) => this.toReversal(change, row).catch(toError)));
    const rowEdits = reversals.filter(hasNewValue);
    const judge = async (reversal: CellPlan<T>): Promise<CellPlan<T>> => {
      if (!hasNewValue(reversal)) return reversal;
      const params = { ...reversal, value: reversal.initialValue, rowEdits };
      return (await checkEditable(params)) === true ? reversal : this.getReadOnlyError(params);
    };
    return Promise.all(reversals.map((reversal) => judge(reversal).catch(toError)));
  }

  /** Puts back the values that cells had before `recorded`. */
  private async revert(recorded: CellChange<T>[]): Promise<Reversal<T>> {
    const { grid } = this;
    const changes = recorded.map((change) => this.withCurrentKey(change));
    // A server's row that is not loaded now may be again, so its part of the step is kept.
    const unloaded = grid.data.isLazy ? changes.filter(({ row }) => !getCurrentRow(grid, row)) : [];
    const planRow = (changesOfRow: CellChange<T>[], row: Row<T>) => this.planReversals(changesOfRow, row);
    const { made, unstored, outcome } = await changeCells(grid, this.features.editing, changes, planRow);
    return { made, unstored: [...unloaded, ...unstored], outcome };
  }
}
