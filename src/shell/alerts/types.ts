/** The namespaces that this feature adds to `AdaptableApi`. */
export interface AlertsApis {}

/** The props that this feature adds to `Adaptable.Provider`. */
export interface AlertsProps {}
