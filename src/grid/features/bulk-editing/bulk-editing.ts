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
import type { CellSelection } from '../cell-selection/index.ts';
import {
  accept,
  checkEditable,
  editParams,
  freshRow,
  holdsData,
  persist,
  storedValue,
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
type Typed<T> = InfiniteTableEditParams<T> | Error | undefined;

type Cell<T> = Pick<CellEdit<T>, 'row' | 'column'>;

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
    fillDown: () => this.fillDown(),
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
    const { cellSelection } = this.features;
    const area = cellSelection.getTargetArea();
    if (!area || !this.checkLimit(area.rowIndexes.length * area.columns.length))
      return Promise.resolve({ changed: 0, refused: [] });
    // A range that runs across group rows means the rows between them.
    const rows = area.rowIndexes
      .map((index) => this.grid.rows.rowAt(index)!)
      .filter((row) => !row.isGroupRow);
    return this.edit(
      rows.flatMap((row) =>
        area.columns.filter((column) => area.has(row, column)).map((column) => ({ row, column, value })),
      ),
    );
  }

  /** `outside` counts further cells that the gesture meant, but that the grid does not have. */
  edit(edits: CellEdit<T>[], outside = 0): Promise<EditOutcome> {
    return this.steps.enqueue(async () => {
      // All of a row's values are known before any is judged, since a check may compare them.
      const byRow = new Map<unknown, { edits: CellEdit<T>[]; typed?: Promise<Typed<T>[]> }>();
      for (const edit of edits) {
        const key = rowKey(edit.row);
        if (!byRow.has(key)) byRow.set(key, { edits: [] });
        byRow.get(key)!.edits.push(edit);
      }
      const { made, outcome } = await this.run(edits, outside, async (edit, rowInfo) => {
        const row = byRow.get(rowKey(edit.row))!;
        const all = await (row.typed ??= Promise.all(
          row.edits.map((each) => this.typeInto(rowInfo, each).catch(toError)),
        ));
        const own = all[row.edits.indexOf(edit)];
        if (!own || own instanceof Error) return own;
        const typed = {
          ...own,
          rowEdits: all.filter(
            (each): each is InfiniteTableEditParams<T> => !!each && !(each instanceof Error),
          ),
        };
        return (await accept(this.grid, typed)) ?? persist(this.grid, typed);
      });
      this.steps.record(made);
      return outcome;
    });
  }

  private fillDown(): Promise<EditOutcome> {
    const area = this.features.cellSelection.getTargetArea();
    if (!area || !this.checkLimit(area.rowIndexes.length * area.columns.length)) {
      return Promise.resolve({ changed: 0, refused: [] });
    }
    return this.edit(getFillDownEdits(this.grid, area));
  }

  private paramsOf(row: Row<T>, column: GridColumn<T>): InfiniteTableEditParams<T> {
    return editParams(this.grid, row, this.grid.columns.byId.get(column.id) ?? column);
  }

  private async typeInto(row: Row<T>, edit: CellEdit<T>): Promise<Typed<T>> {
    const params = this.paramsOf(row, edit.column);
    const editable = await checkEditable(params);
    if (editable !== true) return editable || new Error(this.grid.strings.readOnly);
    const value = await edit.value(params);
    return value === undefined
      ? undefined
      : { ...params, value, initialValue: params.value, filledFrom: edit.filledFrom?.() };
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
    const unstored = data.isLazy ? changes.filter(({ row }) => !freshRow(this.grid, row)) : [];
    const { made, outcome } = await this.run(changes, 0, async (change, row) => {
      const params = this.paramsOf(row, change.column);
      const now = storedValue(params);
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

  private async run<C extends Cell<T>>(
    cells: C[],
    outside: number,
    change: (cell: C, freshRow: Row<T>) => Promise<CellChange<T> | Error | undefined>,
  ): Promise<{ made: CellChange<T>[]; outcome: EditOutcome }> {
    const { strings } = this.grid;
    const made: CellChange<T>[] = [];
    const refused: EditOutcome['refused'] = [];
    let firstReason: string | undefined;
    const changeOne = async (cell: C): Promise<CellChange<T> | Error | undefined> => {
      if (!holdsData(cell.row)) return new Error(cell.row.selfLoaded ? strings.readOnly : strings.notLoaded);
      const row = freshRow(this.grid, cell.row);
      if (!row) return new Error(this.grid.data.isLazy ? strings.notLoaded : strings.rowGone);
      return change(cell, row);
    };
    this.features.editing.clearFailures();
    for (let start = 0; start < cells.length; start += CELLS_AT_ONCE) {
      if (start) await new Promise<void>(defer);
      const part = cells.slice(start, start + CELLS_AT_ONCE);
      (await Promise.all(part.map((cell) => changeOne(cell).catch(toError)))).forEach((result, i) => {
        const { row, column } = part[i];
        if (!(result instanceof Error)) return void (result && made.push(result));
        refused.push({ primaryKey: row.id, columnId: column.id, reason: result.message });
        this.features.editing.markFailed(row, column.id, result);
        firstReason ??= `${getColumnLabel(column)}: ${result.message}`;
      });
    }
    if (refused.length + outside)
      this.grid.notice.set(
        strings.cellsRefused(made.length, refused.length + outside, firstReason ?? strings.outsideGrid),
      );
    this.grid.view.invalidate();
    return { made, outcome: { changed: made.length, refused } };
  }
}
