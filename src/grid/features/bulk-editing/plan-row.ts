// A gesture may plan 250,000 cells, so these steps make a promise only where a host's function answers with one.
import { sameValue, toError, toText } from '../../../../expressions/values/index.ts';
import { allOf, andThen, callThen, type MaybePromise } from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import type { GridColumn } from '../../core/index.ts';
import {
  accept,
  checkEditable,
  getEditParams,
  getStoredValue,
  prepare,
  type CellChange,
  type InfiniteTableEditParams,
} from '../editing/index.ts';
import type { BulkEditingCore } from './types.ts';

type Params<T> = InfiniteTableEditParams<T>;

/** A cell to change. `value` gives what is "typed" into it, and throws to refuse. Undefined leaves the cell alone. */
export interface CellEdit<T> {
  row: Row<T>;
  column: GridColumn<T>;
  value(params: Params<T>): unknown;
  filledFrom?(): Params<T>['filledFrom'];
}

/** A cell with its new value, why it cannot have one, or undefined if it is left alone. */
export type CellPlan<T> = Params<T> | Error | undefined;

function hasNewValue<T>(plan: CellPlan<T>): plan is Params<T> {
  return plan !== undefined && !(plan instanceof Error);
}

/** Runs a step for each cell. What a step throws becomes the reason why its cell is refused. */
function planEach<T, Cell>(
  cells: Cell[],
  step: (cell: Cell) => MaybePromise<CellPlan<T>>,
): MaybePromise<CellPlan<T>[]> {
  const keep = (plan: CellPlan<T>): CellPlan<T> => plan;
  return allOf(cells.map((cell) => callThen(() => step(cell), keep, toError)));
}

/** All of a row's new values are known before any is judged, since a check may compare them. */
function planRow<T, Cell>(
  cells: Cell[],
  propose: (cell: Cell) => MaybePromise<CellPlan<T>>,
  judge: (proposed: Params<T>, rowEdits: Params<T>[]) => MaybePromise<CellPlan<T>>,
): MaybePromise<CellPlan<T>[]> {
  return andThen(planEach(cells, propose), (plans) => {
    const rowEdits = plans.filter(hasNewValue);
    return planEach(plans, (plan) => (hasNewValue(plan) ? judge(plan, rowEdits) : plan));
  });
}

function getParams<T>(grid: BulkEditingCore<T>, row: Row<T>, column: GridColumn<T>): Params<T> {
  return getEditParams(grid, row, grid.columns.byId.get(column.id) ?? column);
}

function getReadOnlyError<T>(grid: BulkEditingCore<T>, params: Params<T>): Error {
  return new Error(grid.props.getReadOnlyReason?.(params) ?? grid.strings.readOnly);
}

/** Works out what the edits of one row store. Each passes the same checks as a typed value. */
export function planEdits<T>(
  grid: BulkEditingCore<T>,
  edits: CellEdit<T>[],
  row: Row<T>,
): MaybePromise<CellPlan<T>[]> {
  function propose(edit: CellEdit<T>): MaybePromise<CellPlan<T>> {
    const params = getParams(grid, row, edit.column);
    return andThen<boolean | Error, CellPlan<T>>(checkEditable(params), (editable) => {
      if (editable !== true) return editable || getReadOnlyError(grid, params);
      return andThen(edit.value(params), (value) => {
        if (value === undefined) return undefined;
        return { ...params, value, initialValue: params.value, filledFrom: edit.filledFrom?.() };
      });
    });
  }

  function judge(proposed: Params<T>, rowEdits: Params<T>[]): MaybePromise<CellPlan<T>> {
    const params = { ...proposed, rowEdits };
    return andThen(accept(grid, params), (refusal) => refusal ?? prepare(grid, params));
  }

  return planRow(edits, propose, judge);
}

/** Works out what undoing the changes of one row stores. */
export function planReversals<T>(
  grid: BulkEditingCore<T>,
  changes: CellChange<T>[],
  row: Row<T>,
): MaybePromise<CellPlan<T>[]> {
  function propose({ column, before, after }: CellChange<T>): CellPlan<T> {
    const params = getParams(grid, row, column);
    const now = getStoredValue(params);
    // A host's `persistEdit` may have stored the number that the typed text stands for.
    const isAsEdited = sameValue(now, after) || toText(now) === toText(after);
    if (!isAsEdited) return new Error(grid.strings.changedSince);
    return { ...params, value: before, initialValue: params.value, isUndo: true };
  }

  /** `editable` is told all that goes back in the row, so that it can let through an undo of the edit that locked the row. */
  function judge(reversal: Params<T>, rowEdits: Params<T>[]): MaybePromise<CellPlan<T>> {
    const params = { ...reversal, value: reversal.initialValue, rowEdits };
    return andThen(checkEditable(params), (editable) =>
      editable === true ? reversal : getReadOnlyError(grid, params),
    );
  }

  return planRow(changes, propose, judge);
}
