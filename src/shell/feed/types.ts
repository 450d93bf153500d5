/** The namespaces that this feature adds to `AdaptableApi`. */
export interface FeedApis {}

/** The props that this feature adds to `Adaptable.Provider`. */
export interface FeedProps {}
