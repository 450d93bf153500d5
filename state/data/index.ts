export { refusal, StateError, type Refusal, type StateErrorCode } from './error.ts';
export { backToStoredForm, isRecord, toHostForm, toStoredForm } from './host-values.ts';
export { freeId, freeName, idOf, indexById, newId } from './ids.ts';
export { keysOf, objectFrom, patch, valueAt } from './objects.ts';
export { share } from './share.ts';
