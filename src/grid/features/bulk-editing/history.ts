import { sameValue } from '../../../../expressions/values/index.ts';
import { Emitter } from '../../../base/index.ts';
import type { CellChange } from '../editing/index.ts';

const MAX_STEPS = 100;
const MAX_CELLS = 1_000_000;

export type Direction = 'undo' | 'redo';

/** The edits that can be undone and redone, a gesture to a step. */
export class EditHistory<T> {
  readonly events = new Emitter<['edit' | Direction]>();
  private readonly steps: Record<Direction, CellChange<T>[][]> = { undo: [], redo: [] };

  has(direction: Direction): boolean {
    return this.steps[direction].length > 0;
  }

  record(changes: CellChange<T>[]): void {
    const real = changes.filter(({ before, after }) => !sameValue(before, after));
    if (!real.length) return;
    const { undo } = this.steps;
    undo.push(real);
    this.steps.redo = [];
    while (undo.length > MAX_STEPS || undo.reduce((cells, step) => cells + step.length, 0) > MAX_CELLS)
      undo.shift();
    this.events.emit('edit');
  }

  /** `revert` takes a step back, and gives the changes that it made in doing so, which take it forward again. */
  async travel(
    direction: Direction,
    revert: (step: CellChange<T>[]) => Promise<CellChange<T>[]>,
  ): Promise<void> {
    const step = this.steps[direction].pop();
    if (!step) return;
    const made = await revert(step);
    if (made.length) this.steps[direction === 'undo' ? 'redo' : 'undo'].push(made);
    this.events.emit(direction);
  }

  /** Puts back changes that could not be stored, so that they can be tried again. */
  restore(direction: Direction, changes: CellChange<T>[]): void {
    if (changes.length) this.steps[direction].push(changes);
  }
}
