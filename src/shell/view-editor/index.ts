import type { Feature } from '../core/feature.ts';

/** Creating, editing, cloning and deleting views. */
export const viewEditorFeature: Feature = {};
