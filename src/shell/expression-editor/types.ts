/** The namespaces that this feature adds to `AdaptableApi`. */
export interface ExpressionEditorApis {}

/** The props that this feature adds to `Adaptable.Provider`. */
export interface ExpressionEditorProps {}
