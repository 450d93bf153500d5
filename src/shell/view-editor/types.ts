/** The namespaces that this feature adds to `AdaptableApi`. */
export interface ViewEditorApis {}

/** The props that this feature adds to `Adaptable.Provider`. */
export interface ViewEditorProps {}
