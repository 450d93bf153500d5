/** The namespaces that this feature adds to `AdaptableApi`. */
export interface MenusApis {}

/** The props that this feature adds to `Adaptable.Provider`. */
export interface MenusProps {}
