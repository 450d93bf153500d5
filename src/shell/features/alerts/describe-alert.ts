import type { I18n } from '../../core/services/i18n.ts';
import { ALERTS_LAZY_STRINGS } from './lazy-strings.ts';
import type { Alert } from './types.ts';

/** An alert's message, with the number of others that it stands for. */
export function describeAlert(i18n: I18n, { message, count }: Alert): string {
  if (count <= 1) return message;
  return i18n.strings(ALERTS_LAZY_STRINGS).more(message, (count - 1).toLocaleString(i18n.locale));
}
