export { coalesce, withoutUndo } from './meta.ts';
export { drafts, rootActions, type RootState } from './root-slice.ts';
export { selectCommitted, selectIsSettled, selectLasting, selectState } from './selectors.ts';
export type { StateStep, StepListener } from './steps.ts';
export { createAdaptableStore, type AdaptableStore, type StateChange } from './store.ts';
