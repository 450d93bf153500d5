import type { TablePart } from '../../core/index.ts';
import { MissingFields } from './missing-fields.ts';
import type { DataChecksCore } from './types.ts';
import type { UnreadableValues } from './unreadable-values.ts';

/** The checks run this long after a frame, and at most this often, so that they slow neither mounting nor scrolling. */
const CHECK_DELAY_MS = 250;

declare const process: { env: { NODE_ENV?: string } };

/** Bundlers replace the condition, and so drop this check from a production build. */
function createMissingFields<T>(grid: DataChecksCore<T>): MissingFields<T> | undefined {
  try {
    return process.env.NODE_ENV === 'production' ? undefined : new MissingFields(grid);
  } catch {
    // A page that has neither a bundler nor `process` counts as production.
    return undefined;
  }
}

/** Decides when the checks run. */
export class DataChecks<T> implements TablePart<T> {
  private readonly grid: DataChecksCore<T>;
  private readonly unreadableValues: UnreadableValues<T>;
  private missingFields?: MissingFields<T>;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(grid: DataChecksCore<T>, unreadableValues: UnreadableValues<T>) {
    this.grid = grid;
    this.unreadableValues = unreadableValues;
  }

  mount(): () => void {
    this.schedule();
    return () => {
      clearTimeout(this.timer);
      this.timer = undefined;
      this.missingFields?.stop();
    };
  }

  commit(): void {
    this.schedule();
  }

  private schedule(): void {
    this.timer ??= setTimeout(() => this.check(), CHECK_DELAY_MS);
  }

  private check(): void {
    const { rows, view } = this.grid;
    this.timer = undefined;
    // A frame follows when the work is done, and that schedules another check.
    if (rows.busy) return;
    this.missingFields ??= createMissingFields(this.grid);
    this.missingFields?.check();
    const hasChanged = this.unreadableValues.check(view.frame);
    if (hasChanged) view.requestFrame();
  }
}
