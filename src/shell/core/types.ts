import type { ReactNode } from 'react';
import type { Environment } from '../../../expressions/index.ts';
import type { AdaptableState, AdaptableUserState, LoadState, PersistState } from '../../../state/index.ts';
import type { DataSourceApi, InfiniteTableApi } from '../../grid/index.ts';
import type { AdaptableStrings } from '../strings.ts';
import type { AdaptableApi } from '../types.ts';

/** What the host adds to AdaptableQL. A new function computes the columns that use it again, so keep functions stable. */
export type ExpressionOptions = Pick<Environment, 'functions' | 'variables' | 'holidays' | 'caseSensitive'>;

/** Follows one part of the state. A dialog's preview is not reported until it is applied. */
export interface StateListener<Value = any> {
  selector: (state: AdaptableState) => Value;
  callback: (value: Value, oldValue: Value) => void;
  /** By default `Object.is`. */
  equals?: (a: Value, b: Value) => boolean;
}

/** What `onReady` gets. */
export interface AdaptableReadyContext<T = any> {
  adaptableApi: AdaptableApi;
  /** Reaches the grid of whichever `Adaptable.UI` is mounted. Using it while none is throws. */
  infiniteApi: InfiniteTableApi<T>;
  dataSourceApi: DataSourceApi<T>;
}

export interface CoreProps<T> {
  /** Names this shell. Its state is saved under this name, unless `stateKey` is given. */
  adaptableId: string;
  /** The field that is unique in each row. */
  primaryKey: string;
  /** Read once. The user's saved changes are laid over it. */
  defaultState?: AdaptableUserState;
  /** In place of `defaultState`: the host holds the state, and gets each change through `onStateChange`. */
  state?: AdaptableUserState;
  onStateChange?: (state: AdaptableState) => void;
  onStateChangeWithSelectors?: readonly StateListener[];
  stateKey?: string;
  /** `false` saves nothing. By default the state goes to localStorage. */
  persistState?: PersistState<AdaptableApi> | false;
  loadState?: LoadState<AdaptableApi>;
  /** Called once. Rows that load asynchronously may not have arrived yet. */
  onReady?: (context: AdaptableReadyContext<T>) => void;
  /** Orders text, and reads typed numbers and dates. By default the browser's. */
  locale?: string;
  strings?: AdaptableStrings;
  expressionOptions?: ExpressionOptions;
  /** Accepted for programs written for AdapTable. It is not needed. */
  licenseKey?: string;
  children?: ReactNode;
}
