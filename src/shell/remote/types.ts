import type { DataSourceData } from '../../grid/index.ts';

/** The namespaces that this feature adds to `AdaptableApi`. */
export interface RemoteApis {}

/** The props that this feature adds to `Adaptable.Provider`. */
export interface RemoteProps<T> {
  /** The rows, a promise of them, or a function that gives either. A new reference loads again. */
  data: DataSourceData<T>;
}
