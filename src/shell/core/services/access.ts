import { getView, type AdaptableState } from '../../../../state/index.ts';
import type { Permission } from './permissions.ts';

/** `currentView_edit` is `view_edit` while the current view is not read-only. */
type SingleNeed = Permission | 'currentView_edit';

/** What a part of the shell requires of the user: one permission, all of a list, or any of a list. */
export type Need = SingleNeed | readonly SingleNeed[] | { anyOf: readonly SingleNeed[] };

/** A widget, settings section, dialog or menu part. */
export interface Guarded {
  /** A user who lacks this is not offered the part. */
  needs?: Need;
}

/** What the user may do. It hides the ways to a change; it does not restrict the host's own API calls. */
export interface Access {
  /** Reads the latest props and state. A component uses `useCan` instead. An undefined need is always met. */
  readonly can: (need: Need | undefined) => boolean;
}

/** Whether a user may not change a view, by default the current one, even with `view_edit`. */
export const isViewLocked = (state: AdaptableState, viewId?: string): boolean =>
  !!getView(state, viewId).readOnly;

export function isMet(
  need: Need | undefined,
  permissions: readonly Permission[],
  state: AdaptableState,
): boolean {
  if (need === undefined) return true;
  if (need === 'currentView_edit') return permissions.includes('view_edit') && !isViewLocked(state);
  if (typeof need === 'string') return permissions.includes(need);
  const isPartMet = (part: SingleNeed): boolean => isMet(part, permissions, state);
  return 'anyOf' in need ? need.anyOf.some(isPartMet) : need.every(isPartMet);
}
