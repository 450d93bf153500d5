/** The namespaces that this feature adds to `AdaptableApi`. */
export interface FiltersApis {}

/** The props that this feature adds to `Adaptable.Provider`. */
export interface FiltersProps {}
