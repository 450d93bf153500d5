import { configureStore, Tuple, type Store, type UnknownAction } from '@reduxjs/toolkit';
import { share } from '../model/data.ts';
import { readState } from '../model/read-state.ts';
import type { AdaptableState, AdaptableUserState } from '../types/index.ts';
import { adopt, history, reduceRoot, selectCommitted, withLastStep, type RootState } from './history.ts';

/** A Redux store of one shell's state. */
export interface AdaptableStore extends Store<RootState> {
  /** The state that it began with: what a reset restores, and where functions come from after a load. */
  readonly defaults: AdaptableState;
  /** Runs several dispatches as one undo step. If one throws, none applies. */
  transact<R>(change: () => R): R;
  /** Reports each committed change, for `onStateChange`: not previews, nor what `control` brought. Returns a way to stop. */
  onChange(listener: (state: AdaptableState) => void): () => void;
  /**
   * Makes the store follow a controlling host. Changes apply at once and are offered through `onChange`; call this after
   * each render, and see that a render follows each offer. The host's `state` then accepts, alters or refuses the change.
   */
  control(state: AdaptableUserState): void;
}

/** How many offers a slow host may lag behind and still find the undo history that goes with its state. */
const REMEMBERED_OFFERS = 20;

/** Never throws: bad entries are left out, and listed in the root state's `problems`. */
export function createAdaptableStore(initial: AdaptableUserState): AdaptableStore {
  const { state: defaults, problems } = readState(initial);
  const start: RootState = { present: defaults, past: [], future: [], savepoints: [], problems };
  const store = configureStore({
    reducer: (root: RootState = start, action: UnknownAction) => reduceRoot(root, action),
    // The default checks and the DevTools walk the whole state, which holds functions and React elements.
    middleware: () => new Tuple(),
    devTools: false,
  });

  const listeners = new Set<(state: AdaptableState) => void>();
  let offers: RootState[] = [];
  /** The host's last word, and the store as it was then. */
  let held = { state: initial, root: start };
  let announced = defaults;

  store.subscribe(() => {
    const root = store.getState();
    const state = selectCommitted(root);
    if (state === announced) return;
    announced = state;
    offers = [...offers, root].slice(-REMEMBERED_OFFERS);
    listeners.forEach((listener) => listener(state));
  });

  /** What the store should hold, given the host's state. */
  function follow(state: AdaptableUserState, root: RootState): RootState {
    const committed = selectCommitted(root);
    if (state === committed) return root;
    const known =
      state === held.state ? held.root : offers.findLast((offer) => selectCommitted(offer) === state);
    if (known) return selectCommitted(known) === committed ? root : known;

    const reading = readState(state);
    const present = share(committed, reading.state);
    const altersOffer =
      committed !== selectCommitted(held.root) &&
      root.past.at(-1)?.after === committed &&
      present !== committed;
    const past = altersOffer ? withLastStep(root.past, present, root.past.at(-1)!.run) : root.past;
    return { ...root, present, past, savepoints: [], problems: share(root.problems, reading.problems) };
  }

  return {
    ...store,
    defaults,
    transact(change) {
      store.dispatch(history.begin());
      let result;
      try {
        result = change();
      } catch (error) {
        store.dispatch(history.cancel());
        throw error;
      }
      store.dispatch(history.commit());
      return result;
    },
    onChange(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    control(state) {
      const root = store.getState();
      const target = follow(state, root);
      const committed = share(selectCommitted(root), selectCommitted(target));
      held = { state, root: { ...target, present: committed, savepoints: [] } };
      if (committed === selectCommitted(root) && target.problems === root.problems) return;
      announced = committed;
      store.dispatch(
        adopt({ state: committed, past: target.past, future: target.future, problems: target.problems }),
      );
    },
  };
}
