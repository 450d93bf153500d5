import { revealRow, type JumpOutcome } from '../../core/reveal-row.ts';
import type { Services } from '../../core/services/services.ts';
import { ALERTS_LAZY_STRINGS } from './lazy-strings.ts';

/** Makes a row's cell the active one, or shows a toast that says why it cannot. */
export async function jumpToRow(
  services: Services<'store' | 'dataSource' | 'columnModel' | 'gridRef' | 'notifier' | 'i18n'>,
  primaryKey: unknown,
  columnId?: string,
): Promise<JumpOutcome> {
  const { notifier, i18n } = services;
  const outcome = await revealRow(services, primaryKey, columnId);
  if (outcome !== 'shown') notifier.notify({ message: i18n.strings(ALERTS_LAZY_STRINGS)[outcome] });
  return outcome;
}
