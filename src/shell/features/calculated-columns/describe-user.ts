import type { I18n } from '../../core/services/i18n.ts';
import { CALCULATED_COLUMNS_LAZY_STRINGS } from './lazy-strings.ts';
import type { ColumnUser } from './types.ts';

/** Names a user for a message, such as `Grid filter of “Main”`. */
export function describeUser(i18n: I18n, { kind, label }: ColumnUser): string {
  return `${i18n.strings(CALCULATED_COLUMNS_LAZY_STRINGS).users[kind]} “${label}”`;
}
