/** The namespaces that this feature adds to `AdaptableApi`. */
export interface FlashingApis {}

/** The props that this feature adds to `Adaptable.Provider`. */
export interface FlashingProps {}
