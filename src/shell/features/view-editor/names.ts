import { freeName } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import type { ShellStore } from '../../core/services/store.ts';
import { VIEW_EDITOR_STRINGS } from './strings.ts';

const isTaken = (store: ShellStore, name: string): boolean =>
  store.state.view.views.some(({ id, label = id }) => label === name);

/** Returns the wanted name, or a variant of it if another view has it. */
export const freeViewName = (store: ShellStore, wanted: string): string =>
  freeName(wanted, (name) => isTaken(store, name));

/** Returns the reason why a view called `current` cannot be renamed to `name`, or undefined if it can. */
export function viewNameError(
  { store, i18n }: Services<'store' | 'i18n'>,
  name: string,
  current: string,
): string | undefined {
  const words = i18n.strings(VIEW_EDITOR_STRINGS);
  if (!name) return words.needsName;
  return name !== current && isTaken(store, name) ? words.nameTaken : undefined;
}
