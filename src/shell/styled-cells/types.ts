/** The namespaces that this feature adds to `AdaptableApi`. */
export interface StyledCellsApis {}

/** The props that this feature adds to `Adaptable.Provider`. */
export interface StyledCellsProps {}
