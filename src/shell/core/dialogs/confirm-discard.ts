import type { Dialogs } from '../services/dialogs.ts';
import type { WordsOf } from '../services/i18n.ts';
import type { COMMON_STRINGS } from '../services/strings.ts';

/** Asks whether to close a dialog that holds unsaved work. */
export function confirmDiscard(dialogs: Dialogs, common: WordsOf<typeof COMMON_STRINGS>): Promise<boolean> {
  return dialogs.confirm({
    title: common.discardQuestion,
    message: common.discardHint,
    confirmLabel: common.discard,
    cancelLabel: common.keepEditing,
    danger: true,
  });
}
