import { combineReducers, createAction, lruMemoize, type UnknownAction } from '@reduxjs/toolkit';
import { objectFrom, refusal, share, type Refusal } from '../data/index.ts';
import type { SECTIONS } from '../sections/index.ts';
import { readStoredState } from './read-state.ts';
import {
  getSection,
  SECTION_NAMES,
  type AdaptableState,
  type AdaptableUserState,
  type SectionName,
} from './state.ts';

/** Replaces everything, as one undo step. Pass the store's `defaults` to reset. */
const replaceState = createAction<AdaptableUserState>('state/replaceState');

type Intersection<Union> = (Union extends unknown ? (member: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

/** The action creators of every section. Dispatching an action that is not valid throws a `StateError` and changes nothing. */
export const actions: Intersection<(typeof SECTIONS)[SectionName]['actions']> & {
  replaceState: typeof replaceState;
} = Object.assign({ replaceState }, ...SECTION_NAMES.map((name) => getSection(name).actions));

const reduceSlices = combineReducers(objectFrom(SECTION_NAMES, (name) => getSection(name).reducer));

/** Returns `state` itself if no reducer changes anything. */
function reduce(state: AdaptableState, action: UnknownAction): AdaptableUserState {
  if (replaceState.match(action)) return action.payload;
  const sections = objectFrom<object, SectionName>(SECTION_NAMES, (name) => state[name]);
  const reduced = reduceSlices(sections, action);
  // The state may hold keys that a later version wrote. They belong to no slice, and are kept.
  let next = reduced === sections ? state : { ...state, ...reduced };
  for (const name of SECTION_NAMES) {
    const section = getSection(name).crossSliceReducer?.(next, action);
    if (section && section !== next[name]) next = { ...next, [name]: section };
  }
  return next;
}

function findRefusal(state: AdaptableState, action: UnknownAction): Refusal | undefined {
  for (const check of SECTION_NAMES.flatMap((name) => getSection(name).checks)) {
    const found = check(state, action);
    if (found) return found;
  }
  return undefined;
}

/** What an action makes of a state. If it is refused, the state is the one that was given. */
interface ActionOutcome {
  state: AdaptableState;
  refusal?: Refusal;
}

/**
 * Runs the checks, then the reducers, then validates the result. It takes and returns stored form, and what the action left
 * equal keeps its identity. The middleware asks first and the root reducer next, so the last answer is remembered.
 */
export const applyAction = lruMemoize((state: AdaptableState, action: UnknownAction): ActionOutcome => {
  const found = findRefusal(state, action);
  if (found) return { state, refusal: found };
  const reduced = reduce(state, action);
  if (reduced === state) return { state };

  const { state: next, problems } = readStoredState(reduced, state);
  if (problems.length === 0) return { state: share(state, next) };
  return { state, refusal: refusal('invalid', problems.map(({ message }) => message).join('\n')) };
});
