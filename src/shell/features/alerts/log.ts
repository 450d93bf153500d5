import type { RowChange } from '../../../../expressions/index.ts';
import { toText } from '../../../../expressions/values/index.ts';
import type { Shell } from '../../core/shell.ts';
import { Signal } from '../../core/signal.ts';
import type { LiveRule } from '../rules/conditions.ts';
import type { Alert } from './types.ts';

export type AlertRule = LiveRule<'alert'>;

/** One time that a rule came true. */
export interface Hit {
  primaryKey?: unknown;
  data?: unknown;
  columnId?: string;
  /** The message for a rule that has none. It is asked only of a burst's first hit. */
  describe(): string;
}

/** What tests the rules, once its code has loaded. */
export interface AlertRunner {
  setRules(rules: AlertRule[]): void;
  feed(changes: RowChange[]): void;
  fire(rule: AlertRule, hit: Hit): void;
}

/** What a shell's alerts have said. It is not saved. */
export interface AlertLog {
  history: Signal<readonly Alert[]>;
  unread: Signal<number>;
  runner?: AlertRunner;
}

/** For `shell.local`. */
export const logOf = (): AlertLog => ({ history: new Signal<readonly Alert[]>([]), unread: new Signal(0) });

/** The rule's message, with the row's value for each `[column]` in it. */
export function messageOf(
  { view, columns }: Shell,
  { message }: { message?: string },
  { data, describe }: Hit,
): string {
  if (!message) return describe();
  return message.replace(/\[([^[\]]+)\]/g, (all, id: string) => {
    try {
      return data ? toText(columns.reader(id)(data), view.columnsById[id].dataType) : all;
    } catch {
      return all;
    }
  });
}
