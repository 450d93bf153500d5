import { isAction, type Middleware, type UnknownAction } from '@reduxjs/toolkit';
import { StateError, toStoredForm } from '../data/index.ts';
import { applyAction } from '../model/index.ts';
import { getMeta, withMeta } from './meta.ts';
import { getTopLayer, type RootState } from './root-slice.ts';

type StateMiddleware = Middleware<object, RootState>;

/** Copies each payload into stored form, so that no object or function of the host's reaches a reducer. */
export const storePayloads: StateMiddleware = () => (next) => (action) => {
  if (!isAction(action) || !('payload' in action)) return next(action);
  return next({ ...action, payload: toStoredForm(action.payload) });
};

/**
 * Sends actions past the open drafts while `isOutside` says so. An action that makes sense only in a draft, such as one on
 * a view that the draft added, goes to the draft after all.
 */
export function skipDrafts(isOutside: () => boolean): StateMiddleware {
  return (store) => (next) => (action) => {
    const { committed, drafts } = store.getState();
    if (drafts.length === 0 || !isOutside()) return next(action);
    const skipping = withMeta(action as UnknownAction, { skipsDrafts: true });
    return next(applyAction(committed, skipping).refusal ? action : skipping);
  };
}

/** Throws a `StateError` for an action that is not valid, before it reaches the reducers, listeners or DevTools. */
export const refuseInvalidActions: StateMiddleware = (store) => (next) => (given) => {
  const action = given as UnknownAction;
  const root = store.getState();
  const { refusal } = applyAction(getMeta(action).skipsDrafts ? root.committed : getTopLayer(root), action);
  if (refusal) throw new StateError(refusal.code, refusal.message);
  return next(action);
};
