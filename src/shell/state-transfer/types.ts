/** The namespaces that this feature adds to `AdaptableApi`. */
export interface StateTransferApis {}

/** The props that this feature adds to `Adaptable.Provider`. */
export interface StateTransferProps {}
