import type { StateProblem } from '../../../../state/index.ts';

/** What an import did. */
export interface ImportOutcome {
  /** Whether the file held one view or a whole state. */
  contains: 'view' | 'state';
  /** The current view afterwards: the imported one, if the file held a view. */
  viewId: string;
  /** The file's entries that were left out, because they were not valid, not the user's to change, or would have unlocked a column. */
  problems: StateProblem[];
}

/** Views and states as JSON. The code loads on first use, so each method returns a promise. */
export interface StateTransferApi {
  /** Resolves to the JSON of a view, by default the current one, with the columns, named queries and rules that it needs. */
  exportView(viewId?: string): Promise<string>;
  /** Resolves to the whole state as JSON. */
  exportState(): Promise<string>;
  /** Adds a view, or replaces the state, as one undo step. If the source cannot be read, it rejects and changes nothing. */
  importJson(source: string | Blob): Promise<ImportOutcome>;
}

/** The namespaces that this feature adds to `AdaptableApi`. */
export interface StateTransferApis {
  /** Exports and imports views, and the whole state. */
  readonly stateTransferApi: StateTransferApi;
}
