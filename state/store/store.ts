import {
  configureStore,
  createListenerMiddleware,
  isAnyOf,
  type Middleware,
  type Store,
  type UnknownAction,
} from '@reduxjs/toolkit';
import { toHostForm, toStoredForm } from '../data/index.ts';
import { readStoredState, type AdaptableState, type AdaptableUserState } from '../model/index.ts';
import { Control } from './control.ts';
import { getMeta } from './meta.ts';
import { refuseInvalidActions, skipDrafts, storePayloads } from './middleware.ts';
import { getSettled, getSettledVisit, rootActions, rootReducer, type RootState } from './root-slice.ts';
import { selectCommitted } from './selectors.ts';
import { StepRecorder, type StepListener } from './steps.ts';

/** A change of the committed state. */
export interface StateChange {
  before: AdaptableState;
  after: AdaptableState;
  action: UnknownAction;
}

/** A Redux store of one shell's state. Its effects are listeners of Redux Toolkit's listener middleware. */
export interface AdaptableStore extends Store<RootState> {
  /** The state that it began with: what a reset restores, and where functions come from after a load. */
  readonly defaults: AdaptableState;
  /** Runs several dispatches as one undo step. If one throws, none applies. */
  transact<Result>(change: () => Result): Result;
  /** Runs code whose changes are no part of an open preview, so that cancelling the preview keeps them. */
  outsideDrafts<Result>(change: () => Result): Result;
  /** Listens to every change of the committed state. Returns an unsubscribe function. */
  onCommit(listener: (change: StateChange) => void): () => void;
  /** Like `onCommit`, for `onStateChange`: it leaves out what `control` brought. */
  onChange(listener: (state: AdaptableState) => void): () => void;
  /** While it is on, sorting, filtering and resizing any view last only until the user leaves it, as in a read-only view. */
  lockAllViews(isLocked: boolean): void;
  /** Forgets the undo steps of the state. */
  forgetSteps(): void;
  /** Reports undo steps to whoever keeps the history. */
  reportSteps(listener: StepListener): void;
  /**
   * Makes the store follow a controlling host. Changes apply at once and are offered through `onChange`; call this after
   * each render, and see that a render follows each offer. The host's `state` then accepts, alters or refuses the change.
   */
  control(state: AdaptableUserState): void;
}

interface StoreOptions {
  /** What Redux DevTools calls the store. */
  name?: string;
  /** The user may change no view. See `lockAllViews`. @default false */
  locksAllViews?: boolean;
  /** Runs after the store's own middleware, so it sees only valid actions, in stored form. */
  middleware?: Middleware[];
}

const { lockAllViews, restoreStep, restoreVisit, stateControlled, stateKeyChanged, stateLoaded } =
  rootActions;
const isNoStep = isAnyOf(
  lockAllViews,
  restoreStep,
  restoreVisit,
  stateControlled,
  stateKeyChanged,
  stateLoaded,
);

function hasCommitted(_action: UnknownAction, root: RootState, previous: RootState): boolean {
  return getSettled(root) !== getSettled(previous);
}

/** Never throws: bad entries are left out, and listed in the root state's `problems`. */
export function createAdaptableStore(
  initial: AdaptableUserState,
  options: StoreOptions = {},
): AdaptableStore {
  const { state: defaults, problems } = readStoredState(toStoredForm(initial));
  const listeners = createListenerMiddleware<RootState>({ onError: reportListenerError });
  let isOutsideDrafts = false;

  const store = configureStore({
    reducer: rootReducer,
    preloadedState: {
      committed: defaults,
      drafts: [],
      savepoints: [],
      problems,
      visitsBeforeDrafts: [],
      locksAllViews: options.locksAllViews ?? false,
    },
    // The default checks would walk the whole state at each step of a drag, in a host's development build. A test runs them.
    middleware: (getDefaultMiddleware) =>
      getDefaultMiddleware({ thunk: false, immutableCheck: false, serializableCheck: false }).concat(
        storePayloads,
        skipDrafts(() => isOutsideDrafts),
        refuseInvalidActions,
        listeners.middleware,
        ...(options.middleware ?? []),
      ),
    devTools: { name: options.name ?? 'gridshell' },
  });
  const steps = new StepRecorder(store);
  const control = new Control(store, steps, initial);

  listeners.startListening({ actionCreator: stateKeyChanged, effect: () => steps.clear() });
  listeners.startListening({
    predicate: hasCommitted,
    effect(action, api) {
      control.noteOffer(selectCommitted(api.getState()));
      if (!isNoStep(action) && !getMeta(action).skipsHistory)
        steps.record(getSettled(api.getOriginalState()), getSettled(api.getState()), action);
    },
  });

  listeners.startListening({
    predicate: (action, root, previous) =>
      getSettledVisit(root) !== getSettledVisit(previous) && !hasCommitted(action, root, previous),
    effect(action, api) {
      if (!isNoStep(action))
        steps.recordVisit(getSettledVisit(api.getOriginalState()), getSettledVisit(api.getState()), action);
    },
  });

  function onCommit(listener: (change: StateChange) => void): () => void {
    // A listener may dispatch. The listeners after it then get both changes as one, and never an older state after a newer.
    let last = selectCommitted(store.getState());
    return listeners.startListening({
      predicate: hasCommitted,
      effect(action, api) {
        const before = last;
        last = selectCommitted(api.getState());
        if (last !== before) listener({ before, after: last, action });
      },
    });
  }

  return {
    ...store,
    defaults: toHostForm(defaults),
    onCommit,
    onChange: (listener) =>
      onCommit(({ after, action }) => {
        if (!stateControlled.match(action)) listener(after);
      }),
    lockAllViews(isLocked) {
      if (isLocked !== store.getState().locksAllViews) store.dispatch(lockAllViews(isLocked));
    },
    forgetSteps: () => steps.clear(),
    reportSteps(listener) {
      steps.listener = listener;
    },
    control: (state) => control.follow(state),
    transact: (change) => transact(store, change),
    outsideDrafts(change) {
      const wasOutside = isOutsideDrafts;
      isOutsideDrafts = true;
      try {
        return change();
      } finally {
        isOutsideDrafts = wasOutside;
      }
    },
  };
}

function transact<Result>(store: Store<RootState>, change: () => Result): Result {
  store.dispatch(rootActions.beginTransaction());
  let result: Result;
  try {
    result = change();
  } catch (error) {
    store.dispatch(rootActions.rollBackTransaction());
    throw error;
  }
  store.dispatch(rootActions.commitTransaction());
  return result;
}

/** A host's listener that throws must not stop the others, such as the one that saves. */
function reportListenerError(error: unknown): void {
  console.error('gridshell: a listener of the state threw an error.', error);
}
