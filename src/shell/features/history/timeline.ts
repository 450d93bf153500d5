import { history, selectCanRedo, selectCanUndo } from '../../../../state/index.ts';
import { Signal } from '../../../base/index.ts';
import type { Services } from '../../core/services/services.ts';

export type Direction = 'undo' | 'redo';

/** The state and the grid's edits each keep a history. This notes which moved last, so that one button can walk both. */
export class Timeline {
  readonly editCount = new Signal(0);
  private readonly services: TimelineServices;
  private clock = 0;
  private readonly stateTimes = new WeakMap<object, number>();
  private readonly editTimes: Record<Direction, number[]> = { undo: [], redo: [] };

  constructor(services: TimelineServices) {
    this.services = services;
  }

  /** Follows the store and the grid that is mounted now. Gives a way to stop. */
  follow(): () => void {
    const stopState = this.services.store.subscribe(() => {
      for (const step of [this.stateStep('undo'), this.stateStep('redo')]) {
        if (step && !this.stateTimes.has(step)) this.stateTimes.set(step, ++this.clock);
      }
    });
    const stopEdits = this.services.gridRef.get()?.editApi.subscribe((event) => {
      if (event === 'edit') this.editTimes.redo = [];
      else this.editTimes[event].pop();
      this.editTimes[event === 'undo' ? 'redo' : 'undo'].push(++this.clock);
      this.editCount.set(this.clock);
    });
    return () => {
      stopState();
      stopEdits?.();
    };
  }

  /** Which history has the latest step that way, if either has one. */
  next(direction: Direction): 'state' | 'edit' | undefined {
    const edits = this.services.gridRef.get()?.editApi;
    const hasState = (direction === 'undo' ? selectCanUndo : selectCanRedo)(this.services.store.getState());
    const hasEdit = direction === 'undo' ? edits?.canUndo() : edits?.canRedo();
    if (!hasEdit) return hasState ? 'state' : undefined;
    const stateTime = hasState ? (this.stateTimes.get(this.stateStep(direction)!) ?? 0) : -1;
    return stateTime > (this.editTimes[direction].at(-1) ?? 0) ? 'state' : 'edit';
  }

  travel(direction: Direction): void {
    this.services.notifier.attempt(() =>
      this.next(direction) === 'edit'
        ? this.services.gridRef.get()!.editApi[direction]()
        : this.services.store.dispatch(history[direction]()),
    );
  }

  private stateStep(direction: Direction): object | undefined {
    return this.services.store.getState()[direction === 'undo' ? 'past' : 'future'].at(-1);
  }
}

type TimelineServices = Services<'store' | 'gridRef' | 'notifier'>;
