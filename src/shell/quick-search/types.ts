/** The namespaces that this feature adds to `AdaptableApi`. */
export interface QuickSearchApis {}

/** The props that this feature adds to `Adaptable.Provider`. */
export interface QuickSearchProps {}
