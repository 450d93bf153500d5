import type { Services } from '../../core/services/services.ts';
import { VIEW_EDITOR_LAZY_STRINGS } from './lazy-strings.ts';
import { isViewNameTaken } from './names.ts';

/** Returns the reason why a view called `current` cannot be renamed to `name`, or undefined if it can. */
export function viewNameError(
  { store, i18n }: Services<'store' | 'i18n'>,
  name: string,
  current: string,
): string | undefined {
  const words = i18n.strings(VIEW_EDITOR_LAZY_STRINGS);
  if (!name) return words.needsName;
  return name !== current && isViewNameTaken(store, name) ? words.nameTaken : undefined;
}
