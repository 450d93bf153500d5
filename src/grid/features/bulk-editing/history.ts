import { sameValue } from '../../../../expressions/values/index.ts';
import {
  UndoHistory,
  type UndoDirection,
  type UndoOutcome,
  type UndoStep,
  type Unsubscribe,
} from '../../../base/index.ts';
import type { CellChange } from '../editing/index.ts';
import type { EditOutcome } from './types.ts';

const EDIT_KIND = 'edit';

/** What came of putting the old values of some cells back. */
export interface Reversal<T> {
  /** The changes that this made. Reverting them in turn makes the edit again. */
  made: CellChange<T>[];
  /** The changes that could not be reverted now, but may be later. */
  unstored: CellChange<T>[];
  outcome: EditOutcome;
}

/** A grid's edits as steps of an `UndoHistory`, one for each gesture. The history may hold other kinds of step too. */
export class EditSteps<T> {
  /** The history may outlive the grid, whose steps are then passed over. */
  isMounted = true;
  private readonly history: UndoHistory;
  private readonly revert: (changes: CellChange<T>[]) => Promise<Reversal<T>>;

  constructor(history: UndoHistory | undefined, revert: EditSteps<T>['revert']) {
    this.history = history ?? new UndoHistory();
    this.revert = revert;
  }

  record(changes: CellChange<T>[]): void {
    const step = this.createStep(changes.filter(({ before, after }) => !sameValue(before, after)));
    if (step) this.history.record(step);
  }

  /** Runs gestures one after another, so that an undo never overtakes the paste before it. */
  enqueue(gesture: () => Promise<EditOutcome>): Promise<EditOutcome> {
    return this.history.enqueue(EDIT_KIND, gesture);
  }

  hasEdit(direction: UndoDirection): boolean {
    return direction === 'undo' ? this.history.canUndo(EDIT_KIND) : this.history.canRedo(EDIT_KIND);
  }

  /** Undoes or redoes the last edit, and passes over steps of other kinds. */
  async travelEdits(direction: UndoDirection): Promise<EditOutcome> {
    const outcome = (await this.history[direction](EDIT_KIND)) as EditOutcome | undefined;
    return outcome ?? { changed: 0, refused: [] };
  }

  /** Undoes or redoes the last step of any kind. Returns false if there is none. */
  travelAny(direction: UndoDirection): boolean {
    const hasStep = direction === 'undo' ? this.history.canUndo() : this.history.canRedo();
    if (hasStep) void this.history[direction]();
    return hasStep;
  }

  subscribe(listener: (event: 'edit' | UndoDirection) => void): Unsubscribe {
    return this.history.subscribe(({ type, kind }) => {
      if (kind === EDIT_KIND && type !== 'clear') listener(type === 'record' ? 'edit' : type);
    });
  }

  private createStep(changes: CellChange<T>[]): UndoStep | undefined {
    if (changes.length === 0) return undefined;
    // Each reversal makes a new step of the changes that it made, so both directions do the same.
    const travel = async (): Promise<UndoOutcome> => {
      const { made, unstored, outcome } = await this.revert(changes);
      return { done: this.createStep(made), remaining: this.createStep(unstored), result: outcome };
    };
    const isPossible = (): boolean => this.isMounted;
    return {
      kind: EDIT_KIND,
      weight: changes.length,
      undo: travel,
      redo: travel,
      canUndo: isPossible,
      canRedo: isPossible,
    };
  }
}
