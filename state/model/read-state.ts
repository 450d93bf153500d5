import { objectFrom, share, toHostForm, backToStoredForm } from '../data/index.ts';
import { mergeByShape, validate, type StateProblem } from '../schema/index.ts';
import { getSection, SECTION_NAMES, STATE_SHAPE, type AdaptableState } from './state.ts';

/** A valid state, and what had to be left out to make it so. */
export interface StateReading {
  /** The state, with every section present. */
  state: AdaptableState;
  /** The entries that were not valid. */
  problems: StateProblem[];
}

/** `readState` for states in stored form. */
export function readStoredState(input: unknown, fallback?: AdaptableState): StateReading {
  const problems: StateProblem[] = [];
  const valid = (validate(STATE_SHAPE, input, fallback, { problems }) ?? {}) as Partial<AdaptableState>;
  const sections = objectFrom(SECTION_NAMES, (name) =>
    getSection(name).complete(valid[name], { valid, fallback, problems }),
  );
  return { state: share(valid, { ...valid, ...sections }) as AdaptableState, problems };
}

/**
 * Makes a complete, valid state of anything, and says what it left out. `fallback` stands in for bad entries, and for
 * the views if none is left. The input is not changed.
 */
export function readState(input: unknown, fallback?: AdaptableState): StateReading {
  const { state, problems } = readStoredState(backToStoredForm(input), backToStoredForm(fallback));
  return { state: toHostForm(state), problems };
}

/** `mergeStates` for states in stored form. */
export function mergeStoredStates(
  base: AdaptableState,
  mine: AdaptableState,
  theirs: AdaptableState,
): AdaptableState {
  if (mine === base) return theirs;
  return share(mine, readStoredState(mergeByShape(STATE_SHAPE, base, mine, theirs), mine).state);
}

/** The three-way merge of valid states, made valid again: each side may have deleted the other's last view, for example. */
export function mergeStates(
  base: AdaptableState,
  mine: AdaptableState,
  theirs: AdaptableState,
): AdaptableState {
  return toHostForm(
    mergeStoredStates(backToStoredForm(base), backToStoredForm(mine), backToStoredForm(theirs)),
  );
}
