// What the rules that watch rows have in common. It loads with their runners.
import { sameValue } from '../../../../expressions/values/index.ts';
import { matchesScope, type Rule, type Scope } from '../../../../state/index.ts';
import type { ColumnModel } from '../../core/services/column-model.ts';
import type { Services } from '../../core/services/services.ts';
import type { ShellStore } from '../../core/services/store.ts';
import { RULE_STRINGS } from './strings.ts';

/** How one column differs between two copies of a row. */
export interface CellChange {
  columnId: string;
  oldValue: unknown;
  value: unknown;
}

/** Returns undefined if the column's value is the same in both copies, or cannot be read. */
export function changeIn(
  columnModel: ColumnModel,
  columnId: string,
  data: unknown,
  previous: unknown,
): CellChange | undefined {
  const read = columnModel.set.reader(columnId);
  try {
    const oldValue = read(previous);
    const value = read(data);
    return sameValue(oldValue, value) ? undefined : { columnId, oldValue, value };
  } catch {
    // The column's own cells say why it fails.
    return undefined;
  }
}

/** The ids of the columns whose data cells a scope covers, shown or not. */
export function columnsIn(store: ShellStore, scope: Scope | undefined): string[] {
  const { view } = store;
  return Object.values(view.columnsById).flatMap((column) =>
    matchesScope(scope, column, 'data') ? column.id : [],
  );
}

/** Shows a toast that says why a rule cannot run. Returns a function that removes it. */
export function reportProblem(
  { notifier, i18n }: Services<'notifier' | 'i18n'>,
  { label }: Rule,
  problem: string,
): () => void {
  return notifier.notify({ type: 'warning', message: i18n.strings(RULE_STRINGS).ruleFailed(label, problem) });
}
