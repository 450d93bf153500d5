import type { ReactNode } from 'react';
import type { AdaptableState, AdaptableUserState, PersistenceProps } from '../../../state/index.ts';
import type { DataSourceApi, InfiniteTableApi } from '../../grid/index.ts';
import type { CoreProps } from '../core/services/host.ts';
import type { AdaptableStrings } from '../features/default-strings.ts';
import type { AdaptableApi, FeatureProps } from '../features/index.ts';

// This types the `api` that a custom widget receives.
declare module '../../../state/index.ts' {
  interface ShellTypes {
    /** The API of the shell that shows the widget. */
    api: AdaptableApi;
  }
}

/** Follows one part of the state. A dialog's preview is not reported until it is applied. */
export interface StateListener<Value = any> {
  /** Picks the part. */
  selector: (state: AdaptableState) => Value;
  /** Called after the part has changed. */
  callback: (value: Value, oldValue: Value) => void;
  /**
   * Says whether the part is unchanged.
   * @default Object.is
   */
  equals?: (a: Value, b: Value) => boolean;
}

/** What `onReady` gets. */
export interface AdaptableReadyContext<T = any> {
  /** The object that `useAdaptableApi` returns. */
  adaptableApi: AdaptableApi;
  /** Reaches the grid of whichever `Adaptable.UI` is mounted. Using it while none is throws. */
  infiniteApi: InfiniteTableApi<T>;
  /** Reads and changes the rows. */
  dataSourceApi: DataSourceApi<T>;
}

/** The props of `Adaptable.Provider`. */
export interface AdaptableProps<T = any>
  extends Omit<CoreProps, 'data'>, FeatureProps<T>, PersistenceProps<AdaptableApi> {
  /** Read once. The user's saved changes are laid over it. */
  defaultState?: AdaptableUserState;
  /** In place of `defaultState`: the host holds the state, and gets each change through `onStateChange`. */
  state?: AdaptableUserState;
  /** Called after each change of the state. A dialog's preview is not reported until it is applied. */
  onStateChange?: (state: AdaptableState) => void;
  /** Listeners to parts of the state. Wrap each in `withState` to have its callback typed. */
  onStateChangeWithSelectors?: readonly StateListener[];
  /** Called once. Rows that load asynchronously may not have arrived yet. */
  onReady?: (context: AdaptableReadyContext<T>) => void;
  /**
   * Replacements for any of the shell's words.
   * @default defaultStrings
   */
  strings?: AdaptableStrings;
  /** Accepted for programs written for AdapTable. It is not needed. */
  licenseKey?: string;
  /** `Adaptable.UI`, and any components that use the shell's hooks. */
  children?: ReactNode;
}
