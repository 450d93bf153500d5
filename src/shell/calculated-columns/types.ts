/** The namespaces that this feature adds to `AdaptableApi`. */
export interface CalculatedColumnsApis {}

/** The props that this feature adds to `Adaptable.Provider`. */
export interface CalculatedColumnsProps {}
