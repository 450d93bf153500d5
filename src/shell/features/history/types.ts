import type { AdaptableState, StateDiffEntry } from '../../../../state/index.ts';

/** The whole state. Its `undo` and `redo` pass over edits of cells; `historyApi` walks both. */
export interface StateApi {
  /** The state on screen, a dialog's preview included. */
  getState(): AdaptableState;
  /** How the state differs from the defaults. */
  getStateDiff(): StateDiffEntry[];
  /** Takes back the last change to the state. */
  undo(): void;
  /** Makes the change to the state that was last undone again. */
  redo(): void;
  /** True if there is a change to the state to undo, and no dialog is previewing one. */
  canUndo(): boolean;
  /** True if there is a change to the state to redo, and no dialog is previewing one. */
  canRedo(): boolean;
  /** Makes the synchronous API calls in `change` one undo step. If it throws, none of them applies. */
  transact<Result>(change: () => Result): Result;
  /** Returns to `defaultState`. It can be undone. */
  reset(): void;
}

/** Changes to the state and edits of cells, in the order in which they were made. Ctrl+Z and the buttons do the same. */
export interface HistoryApi {
  /** Takes back the last step, whether a sort or an edit. It resolves once an edit has been stored. */
  undo(): Promise<void>;
  /** Makes the step that was last undone again. */
  redo(): Promise<void>;
  /** True if there is a step to undo, and no dialog is previewing a change. */
  canUndo(): boolean;
  /** True if there is a step to redo, and no dialog is previewing a change. */
  canRedo(): boolean;
}

/** The namespaces that the history adds to `AdaptableApi`. */
export interface HistoryApis {
  /** The whole state. */
  readonly stateApi: StateApi;
  /** Undo and redo of everything that the user did. */
  readonly historyApi: HistoryApi;
}
