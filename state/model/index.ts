export { actions, applyAction } from './actions.ts';
export { listExpressions, type ExpressionUse } from './expressions.ts';
export {
  mergeStates,
  mergeStoredStates,
  readState,
  readStoredState,
  type StateReading,
} from './read-state.ts';
export { SECTION_NAMES, STATE_SHAPE, type AdaptableState, type AdaptableUserState } from './state.ts';
