import type { KeyboardEvent } from 'react';
import { isBlank } from '../../../../expressions/values/index.ts';
import { getUndoDirection, isCommand } from '../../../base/index.ts';
import type { KeyVetoes, TablePart } from '../../core/index.ts';
import type { Area, CellSelection } from '../cell-selection/index.ts';
import { getCurrentRow, type CellChange, type Editing } from '../editing/index.ts';
import type { Navigation } from '../navigation/index.ts';
import { calculate, type Operation } from './arithmetic.ts';
import { changeCells } from './change-cells.ts';
import { getFillDownEdits } from './fill.ts';
import { EditSteps, type Reversal } from './history.ts';
import { planEdits, planReversals, type CellEdit } from './plan-row.ts';
import type { BulkEditingCore, EditOutcome, InfiniteTableEditApi, Operand } from './types.ts';

const MAX_CELLS = 250_000;

interface Dependencies<T> {
  cellSelection: CellSelection<T>;
  editing: Editing<T>;
  navigation: Navigation<T>;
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

  get hasEditableColumn(): boolean {
    return this.grid.columns.visible.some((column) => column.computedEditable);
  }

  mount(): () => void {
    this.steps.isMounted = true;
    return () => {
      this.steps.isMounted = false;
    };
  }

  onKeyDown(event: KeyboardEvent, vetoes: KeyVetoes): boolean {
    const { cellSelection, editing, navigation } = this.features;
    if (vetoes.preventEdit || editing.draft) return false;
    const direction = getUndoDirection(event);
    if (direction) return this.steps.travelAny(direction);

    const hasRanges = cellSelection.isOn || this.grid.props.spreadsheetKeys;
    if (navigation.header !== undefined || !hasRanges || !this.hasEditableColumn) return false;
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

  /**
   * Makes edits as one step of undo. They are read later, in slices, so their rows must have been looked up already.
   * `outsideCount` is the number of further cells that lie past the grid's edge.
   */
  edit(edits: Iterable<CellEdit<T>>, outsideCount = 0): Promise<EditOutcome> {
    return this.steps.enqueue(async () => {
      const { grid, features } = this;
      const { made, outcome } = await changeCells(grid, features.editing, edits, planEdits, outsideCount);
      this.steps.record(made);
      return outcome;
    });
  }

  private editTargetArea(getEdits: (area: Area<T>) => CellEdit<T>[]): Promise<EditOutcome> {
    const area = this.features.cellSelection.getTargetArea();
    const isAllowed = area && this.checkLimit(area.rowIndexes.length * area.columns.length);
    return isAllowed ? this.edit(getEdits(area)) : Promise.resolve({ changed: 0, refused: [] });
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

  /** Puts back the values that cells had before `recorded`. */
  private async revert(recorded: CellChange<T>[]): Promise<Reversal<T>> {
    const { grid } = this;
    const changes = recorded.map((change) => this.withCurrentKey(change));
    // A server's row that is not loaded now may be again, so its part of the step is kept.
    const unloaded = grid.data.isLazy ? changes.filter(({ row }) => !getCurrentRow(grid, row)) : [];
    const { made, unstored, outcome } = await changeCells(
      grid,
      this.features.editing,
      changes,
      planReversals,
    );
    return { made, unstored: [...unloaded, ...unstored], outcome };
  }
}
