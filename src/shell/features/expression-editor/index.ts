import type { Feature } from '../../core/feature.ts';

/** The editor of AdaptableQL. */
export const expressionEditorFeature: Feature = {};
