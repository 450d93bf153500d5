/** The namespaces that this feature adds to `AdaptableApi`. */
export interface RangesApis {}

/** The props that this feature adds to `Adaptable.Provider`. */
export interface RangesProps {}
