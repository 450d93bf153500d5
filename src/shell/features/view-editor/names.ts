import { freeId } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import type { ShellStore } from '../../core/services/store.ts';
import { VIEW_EDITOR_STRINGS } from './strings.ts';

const isTaken = (store: ShellStore, name: string): boolean => {
  const { state } = store;
  return state.view.views.some(({ id, label = id }) => label === name);
};

export const freeViewName = (store: ShellStore, wanted: string): string =>
  freeId(wanted, (name) => isTaken(store, name));

/** Why a view that is called `current` cannot be called `name`. */
export function viewNameError(
  { store, i18n }: Services<'store' | 'i18n'>,
  name: string,
  current: string,
): string | undefined {
  const words = i18n.strings(VIEW_EDITOR_STRINGS);
  if (!name) return words.needsName;
  return name !== current && isTaken(store, name) ? words.nameTaken : undefined;
}
