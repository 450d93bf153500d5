import type { AdaptableState, StateDiffEntry } from '../../../../state/index.ts';

/** The whole state and its history. Edits of cells have their own, in the grid; the `undo-redo` widget walks both. */
export interface StateApi {
  getState(): AdaptableState;
  /** How the state differs from the defaults. */
  getStateDiff(): StateDiffEntry[];
  undo(): void;
  redo(): void;
  canUndo(): boolean;
  canRedo(): boolean;
  /** Makes the synchronous API calls in `change` one undo step. If it throws, none of them applies. */
  transact<Result>(change: () => Result): Result;
  /** Returns to `defaultState`. It can be undone. */
  reset(): void;
}

/** The namespaces that the history adds to `AdaptableApi`. */
export interface HistoryApis {
  readonly stateApi: StateApi;
}
