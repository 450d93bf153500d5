import type { Action, Reducer, UnknownAction } from '@reduxjs/toolkit';
import { patch, type Refusal } from '../data/index.ts';
import type { Shape } from './shape.ts';
import type { StateProblem } from './validate.ts';

/** Says why an action cannot be applied, if it cannot. `Whole` names the sections that it reads. */
export type ActionCheck<Whole> = (state: Whole, action: UnknownAction) => Refusal | undefined;

/** What a section's `complete` can draw on. */
interface CompletionContext<Whole> {
  /** The valid parts of the state that is being read. Any of them may be missing. */
  valid: { [Name in keyof Whole]?: Partial<Whole[Name]> };
  /** A complete state that may stand in for what is missing. */
  fallback: Whole | undefined;
  /** The list to which it adds what it finds wrong. */
  problems: StateProblem[];
}

/** One top-level key of the state. From this it is loaded, validated, saved, merged, exported and undone. */
export interface Section<State, Actions, Whole = unknown> {
  reducer: Reducer<State>;
  actions: Actions;
  shape: Shape;
  /** Fills in what a host or a saved state left out. By default the slice's initial state does. */
  complete(valid: Partial<State> | undefined, context: CompletionContext<Whole>): State;
  /** They run before the reducers, which therefore need not refuse anything. The shape checks the result. */
  checks: readonly ActionCheck<Whole>[];
  /** For changes that must read other sections. It runs after every slice's reducer, and returns this section. */
  crossSliceReducer?(state: Whole, action: UnknownAction): State;
}

interface SectionOptions<State, Actions, Whole> extends Partial<
  Pick<Section<State, Actions, Whole>, 'complete' | 'checks' | 'crossSliceReducer'>
> {
  /** What `createSlice` returned. */
  slice: { reducer: Reducer<State>; actions: Actions; getInitialState(): State };
  shape: Shape;
}

export function defineSection<State extends object, Actions, Whole = unknown>({
  slice,
  ...options
}: SectionOptions<State, Actions, Whole>): Section<State, Actions, Whole> {
  return {
    reducer: slice.reducer,
    actions: slice.actions,
    checks: [],
    complete: (valid) => patch(slice.getInitialState(), valid),
    ...options,
  };
}

/** A check that applies to the actions of one creator. */
export function checkAction<Whole, Payload>(
  creator: { match(action: Action): action is Action & { payload: Payload } },
  check: (state: Whole, payload: Payload) => Refusal | undefined,
): ActionCheck<Whole> {
  return (state, action) => (creator.match(action) ? check(state, action.payload) : undefined);
}
