/** The namespaces that this feature adds to `AdaptableApi`. */
export interface ExportApis {}

/** The props that this feature adds to `Adaptable.Provider`. */
export interface ExportProps {}
