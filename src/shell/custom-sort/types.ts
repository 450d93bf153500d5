/** The namespaces that this feature adds to `AdaptableApi`. */
export interface CustomSortApis {}

/** The props that this feature adds to `Adaptable.Provider`. */
export interface CustomSortProps {}
