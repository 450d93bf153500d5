import type { KeyboardEvent } from 'react';
import { isBlank, sameValue, toText } from '../../../../expressions/values/index.ts';
import { defer, getUndoDirection } from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import {
  getColumnLabel,
  isCommand,
  rowKey,
  type GridColumn,
  type KeyVetoes,
  type TablePart,
} from '../../core/index.ts';
import type { Area, CellSelection } from '../cell-selection/index.ts';
import {
  accept,
  checkEditable,
  getEditParams,
  getCurrentRow,
  holdsData,
  persist,
  getStoredValue,
  toError,
  type CellChange,
  type Editing,
  type InfiniteTableEditParams,
} from '../editing/index.ts';
import type { Navigation } from '../navigation/index.ts';
import { calculate, type Operation } from './arithmetic.ts';
import { getFillDownEdits } from './fill.ts';
import { EditSteps, type Reversal } from './history.ts';
import type { BulkEditingCore, EditOutcome, InfiniteTableEditApi, Operand } from './types.ts';

const MAX_CELLS = 250_000;
/** How many cells are under way at once, between two chances for the page to paint. */
const CELLS_AT_ONCE = 1000;

/** A cell to change. `value` gives what is "typed" into it, and throws to refuse. Undefined leaves the cell alone. */
export interface CellEdit<T> {
  row: Row<T>;
  column: GridColumn<T>;
  value(params: InfiniteTableEditParams<T>): unknown;
  filledFrom?(): InfiniteTableEditParams<T>['filledFrom'];
}

/** A cell with its new value, why it cannot have one, or undefined if it is left alone. */
type TypedCell<T> = InfiniteTableEditParams<T> | Error | undefined;

type Cell<T> = Pick<CellEdit<T>, 'row' | 'column'>;

interface Dependencies<T> {
  cellSelection: CellSelection<T>;
  editing: Editing<T>;
  navigation: Navigation<T>;
}

function hasNewValue<T>(cell: TypedCell<T>): cell is InfiniteTableEditParams<T> {
  return cell !== undefined && !(cell instanceof Error);
}

function groupByRow<T>(edits: CellEdit<T>[]): Map<unknown, CellEdit<T>[]> {
  const editsByRow = new Map<unknown, CellEdit<T>[]>();
  for (const edit of edits) {
    const key = rowKey(edit.row);
    const editsOfRow = editsByRow.get(key) ?? [];
    editsOfRow.push(edit);
    editsByRow.set(key, editsOfRow);
  }
  return editsByRow;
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
      const editsByRow = groupByRow(edits);
      const typedByRow = new Map<unknown, Promise<TypedCell<T>[]>>();
      const { made, outcome } = await this.changeCells(edits, outsideCount, async (edit, row) => {
        // All of a row's values are known before any is judged, since a check may compare them.
        const key = rowKey(edit.row);
        const editsOfRow = editsByRow.get(key) ?? [];
        const typing =
          typedByRow.get(key) ??
          Promise.all(editsOfRow.map((each) => this.typeInto(row, each).catch(toError)));
        typedByRow.set(key, typing);
        const typedCells = await typing;
        const typed = typedCells[editsOfRow.indexOf(edit)];
        if (!hasNewValue(typed)) return typed;
        const params = { ...typed, rowEdits: typedCells.filter(hasNewValue) };
        const refusal = await accept(this.grid, params);
        return refusal ?? persist(this.grid, params);
      });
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

  private async typeInto(row: Row<T>, edit: CellEdit<T>): Promise<TypedCell<T>> {
    const params = this.getParams(row, edit.column);
    const editable = await checkEditable(params);
    if (editable !== true) return editable || new Error(this.grid.strings.readOnly);
    const value = await edit.value(params);
    if (value === undefined) return undefined;
    return { ...params, value, initialValue: params.value, filledFrom: edit.filledFrom?.() };
  }

  private calculate(operation: Operation, operand: Operand): Promise<EditOutcome> {
    return this.editSelection(({ rawValue }) =>
      isBlank(rawValue) ? undefined : calculate(rawValue, operation, operand, this.grid.strings),
    );
  }

  /** Puts back the values that cells had before `changes`. */
  private async revert(changes: CellChange<T>[]): Promise<Reversal<T>> {
    const { strings, data } = this.grid;
    // A server's row that is not loaded now may be again, so its part of the step is kept.
    const unstored = data.isLazy ? changes.filter(({ row }) => !getCurrentRow(this.grid, row)) : [];
    const { made, outcome } = await this.changeCells(changes, 0, async (change, row) => {
      const params = this.getParams(row, change.column);
      const now = getStoredValue(params);
      // A host's `persistEdit` may have stored the number that the typed text stands for.
      const isAsEdited = sameValue(now, change.after) || toText(now) === toText(change.after);
      if (!isAsEdited) return new Error(strings.changedSince);
      if ((await checkEditable(params)) !== true) return new Error(strings.readOnly);
      const stored = await persist(this.grid, {
        ...params,
        value: change.before,
        initialValue: params.value,
        isUndo: true,
      });
      if (stored instanceof Error) unstored.push(change);
      return stored;
    });
    return { made, unstored, outcome };
  }

  /** Runs `change` on each cell, a part at a time. It marks the cells that refuse, and tells the user of them. */
  private async changeCells<C extends Cell<T>>(
    cells: C[],
    outsideCount: number,
    change: (cell: C, currentRow: Row<T>) => Promise<CellChange<T> | Error | undefined>,
  ): Promise<{ made: CellChange<T>[]; outcome: EditOutcome }> {
    const { strings } = this.grid;
    const made: CellChange<T>[] = [];
    const refused: EditOutcome['refused'] = [];
    let firstReason: string | undefined;
    const changeOne = async (cell: C): Promise<CellChange<T> | Error | undefined> => {
      if (!holdsData(cell.row)) return new Error(cell.row.selfLoaded ? strings.readOnly : strings.notLoaded);
      const row = getCurrentRow(this.grid, cell.row);
      if (!row) return new Error(this.grid.data.isLazy ? strings.notLoaded : strings.rowGone);
      return change(cell, row);
    };
    this.features.editing.clearFailures();
    for (let start = 0; start < cells.length; start += CELLS_AT_ONCE) {
      if (start) await new Promise<void>(defer);
      const part = cells.slice(start, start + CELLS_AT_ONCE);
      const results = await Promise.all(part.map((cell) => changeOne(cell).catch(toError)));
      for (const [index, result] of results.entries()) {
        if (result instanceof Error) {
          const { row, column } = part[index];
          refused.push({ primaryKey: row.id, columnId: column.id, reason: result.message });
          this.features.editing.markFailed(row, column.id, result);
          firstReason ??= `${getColumnLabel(column)}: ${result.message}`;
        } else if (result) {
          made.push(result);
        }
      }
    }
    const refusedCount = refused.length + outsideCount;
    if (refusedCount > 0) {
      this.grid.notice.set(
        strings.cellsRefused(made.length, refusedCount, firstReason ?? strings.outsideGrid),
      );
    }
    this.grid.view.invalidate();
    return { made, outcome: { changed: made.length, refused } };
  }
}
