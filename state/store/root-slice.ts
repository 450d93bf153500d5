import { createSlice, original, type Draft, type PayloadAction, type UnknownAction } from '@reduxjs/toolkit';
import { share } from '../data/index.ts';
import { applyAction, mergeStoredStates, type AdaptableState } from '../model/index.ts';
import type { StateProblem } from '../schema/index.ts';
import { getMeta } from './meta.ts';
import { extendVisit, isTemporary, trimVisit, type Visit } from './visit.ts';

/** The committed state and the drafts that lie over it. Every state here is in stored form. */
export interface Layers {
  /** What is saved, and what the host is told. */
  committed: AdaptableState;
  /** One whole state for each open preview, outermost first. The last is on screen. */
  drafts: AdaptableState[];
  /** The temporary changes to a locked view. They lie over the last draft. */
  visit?: Visit;
}

/** What the Redux store holds. It is plain data: the selectors put the host's functions and nodes back in. */
export interface RootState extends Layers {
  /** The layers as they were when each open transaction began, outermost first. */
  savepoints: Layers[];
  /** What was left out of the host's own state. */
  problems: StateProblem[];
  /** The visit as it was when each open preview began, outermost first. */
  visitsBeforeDrafts: (Visit | undefined)[];
  /** The user may change no view, so each is treated as a read-only one is. */
  locksAllViews: boolean;
}

/** The committed state without the work of open transactions. */
export function getSettled(root: RootState): AdaptableState {
  return (root.savepoints[0] ?? root).committed;
}

/** The visit without the work of open previews and transactions. */
export function getSettledVisit(root: RootState): Visit | undefined {
  return root.drafts.length > 0 ? root.visitsBeforeDrafts[0] : (root.savepoints[0] ?? root).visit;
}

/** The state that an action changes, unless it skips the drafts. */
export function getTopLayer(layers: Layers): AdaptableState {
  return layers.drafts.at(-1) ?? layers.committed;
}

function mapLayers(layers: Layers, change: (state: AdaptableState) => AdaptableState): Layers {
  return { committed: change(layers.committed), drafts: layers.drafts.map(change), visit: layers.visit };
}

/** Carries a change beneath the layers up through each of them. Where a layer changed the same value, the layer wins. */
function rebase(layers: Layers, before: AdaptableState, after: AdaptableState): Layers {
  return mapLayers(layers, (layer) => mergeStoredStates(before, layer, after));
}

function withCommitted(root: RootState, committed: AdaptableState): RootState {
  return committed === root.committed ? root : { ...root, ...rebase(root, root.committed, committed) };
}

function withTopLayer(root: RootState, state: AdaptableState): RootState {
  if (state === getTopLayer(root)) return root;
  if (root.drafts.length === 0) return { ...root, committed: state };
  return { ...root, drafts: root.drafts.with(-1, state) };
}

/** Replaces the committed state beneath the open transactions and drafts, which keep their own changes. */
function withSettled(root: RootState, state: AdaptableState): RootState {
  const before = getSettled(root);
  const after = share(before, state);
  if (after === before) return root;
  const savepoints = root.savepoints.map((layers) => rebase(layers, before, after));
  return { ...root, ...rebase(root, before, after), savepoints };
}

/** Merges compare states by identity, so they are given the current values and not Immer's proxies. */
function plain(root: Draft<RootState>): RootState {
  return original(root) as RootState;
}

const rootSlice = createSlice({
  name: 'root',
  // `createAdaptableStore` always preloads the state.
  initialState: {} as RootState,
  reducers: {
    /** Opens a preview. Until it is applied or discarded, actions change it and not the committed state. */
    openDraft(root) {
      root.drafts.push(getTopLayer(plain(root)));
      root.visitsBeforeDrafts.push(plain(root).visit);
    },

    /** Closes the last preview and keeps its changes. If it was the only one, they become one undo step. */
    applyDraft(proxy) {
      const root = plain(proxy);
      const rest = {
        ...root,
        drafts: root.drafts.slice(0, -1),
        visitsBeforeDrafts: root.visitsBeforeDrafts.slice(0, -1),
      };
      return withTopLayer(rest, share(getTopLayer(rest), getTopLayer(root)));
    },

    /** Closes the last preview, and drops its changes and nothing else. */
    discardDraft(root) {
      root.drafts.pop();
      root.visit = root.visitsBeforeDrafts.pop();
    },

    beginTransaction(root) {
      const { committed, drafts, visit } = plain(root);
      root.savepoints.push({ committed, drafts, visit });
    },

    commitTransaction(proxy) {
      const root = plain(proxy);
      const committed = share(root.savepoints.at(-1)?.committed, root.committed);
      return { ...root, committed, savepoints: root.savepoints.slice(0, -1) };
    },

    rollBackTransaction(proxy) {
      const root = plain(proxy);
      return { ...root, ...root.savepoints.at(-1), savepoints: root.savepoints.slice(0, -1) };
    },

    /** Undoes or redoes a step: changes what differs between `from` and `to`, and leaves what has changed since. */
    restoreStep(proxy, { payload }: PayloadAction<{ from: AdaptableState; to: AdaptableState }>) {
      const root = plain(proxy);
      return withCommitted(root, mergeStoredStates(payload.from, root.committed, payload.to));
    },

    /** Undoes or redoes a temporary change. */
    restoreVisit: (proxy, { payload }: PayloadAction<Visit | undefined>) => ({
      ...plain(proxy),
      visit: payload,
    }),

    /** The user has lost or gained the permission to change views, which ends the visit. */
    lockAllViews(root, { payload }: PayloadAction<boolean>) {
      root.visit = undefined;
      root.locksAllViews = payload;
    },

    /** Takes in what a load or another tab brought. It is not an undo step. */
    stateLoaded: (proxy, { payload }: PayloadAction<AdaptableState>) => withSettled(plain(proxy), payload),

    /** Takes in the state of a host that controls it. It is not an undo step, and the host is not told of it. */
    stateControlled(proxy, { payload }: PayloadAction<{ state: AdaptableState; problems: StateProblem[] }>) {
      const root = plain(proxy);
      return { ...withSettled(root, payload.state), problems: share(root.problems, payload.problems) };
    },

    /** Starts over for a new `stateKey`. Open previews lose their changes, which belong to the old key. */
    stateKeyChanged(proxy, { payload }: PayloadAction<AdaptableState>) {
      const root = plain(proxy);
      const reset = (layers: Layers): Layers => ({ ...mapLayers(layers, () => payload), visit: undefined });
      return { ...root, ...reset(root), savepoints: root.savepoints.map(reset) };
    },
  },

  extraReducers(builder) {
    builder.addDefaultCase((proxy, action: UnknownAction) => {
      const root = plain(proxy);
      if (isTemporary(getTopLayer(root), action, root.locksAllViews)) {
        return { ...root, visit: extendVisit(getTopLayer(root), root.visit, action) };
      }
      if (getMeta(action).skipsDrafts) return withCommitted(root, applyAction(root.committed, action).state);
      return withTopLayer(root, applyAction(getTopLayer(root), action).state);
    });
  },
});

export function rootReducer(root: RootState | undefined, action: UnknownAction): RootState {
  const next = rootSlice.reducer(root, action);
  if (!root || !next.visit || next.committed === root.committed) return next;
  return { ...next, visit: trimVisit(next.visit, root.committed, next.committed) };
}

export const rootActions = rootSlice.actions;

/** The actions of a dialog's preview. Previews nest, and each action concerns the last one. */
export const drafts = {
  open: rootActions.openDraft,
  apply: rootActions.applyDraft,
  discard: rootActions.discardDraft,
};
