import { freeName } from '../../../../state/index.ts';
import type { ShellStore } from '../../core/services/store.ts';

export const isViewNameTaken = (store: ShellStore, name: string): boolean =>
  store.state.view.views.some(({ id, label = id }) => label === name);

/** Returns the wanted name, or a variant of it if another view has it. */
export const freeViewName = (store: ShellStore, wanted: string): string =>
  freeName(wanted, (name) => isViewNameTaken(store, name));
