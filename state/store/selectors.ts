import { toHostForm } from '../data/index.ts';
import type { AdaptableState } from '../model/index.ts';
import { getSettled, getTopLayer, type RootState } from './root-slice.ts';
import { withVisit } from './visit.ts';

/** The state on screen, previews and the temporary changes to a locked view included. */
export function selectState(root: RootState): AdaptableState {
  return toHostForm(withVisit(getTopLayer(root), root.visit));
}

/** The state on screen, without the temporary changes to a locked view. */
export function selectLasting(root: RootState): AdaptableState {
  return toHostForm(getTopLayer(root));
}

/** The state without open previews and transactions: what is saved, and what the host is told. */
export function selectCommitted(root: RootState): AdaptableState {
  return toHostForm(getSettled(root));
}

/** True while no preview or transaction is open. */
export function selectIsSettled(root: RootState): boolean {
  return root.drafts.length === 0 && root.savepoints.length === 0;
}
