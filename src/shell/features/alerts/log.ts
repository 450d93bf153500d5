import type { RowChange } from '../../../../expressions/index.ts';
import { Signal } from '../../../base/index.ts';
import type { LiveRule } from '../rules/index.ts';
import type { Alert } from './types.ts';

export type AlertRule = LiveRule<'alert'>;

/** The changes of one write or load. */
export interface ChangeBatch {
  changes: RowChange[];
  /** The rows were loaded for another filter or sort. */
  isRequery: boolean;
}

/** One time that a rule came true. */
export interface Hit {
  primaryKey?: unknown;
  data?: unknown;
  columnId?: string;
  /** The message for a rule that has none. It is asked only of a burst's first hit. */
  describe(): string;
  /** The total of a column that the condition judged, or undefined if it judged none. */
  totalOf?(columnId: string): unknown;
}

const MAX_HISTORY = 200;

/** The history of a shell's alerts. It is not saved. */
export class AlertLog {
  /** Newest first. */
  readonly history = new Signal<readonly Alert[]>([]);
  readonly unread = new Signal(0);

  add(alert: Alert): void {
    this.history.set([alert, ...this.history.get()].slice(0, MAX_HISTORY));
    this.unread.set(Math.min(this.unread.get() + 1, MAX_HISTORY));
  }
}
