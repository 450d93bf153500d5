// The reducers are plain functions, not `createSlice` cases: Immer would freeze the host's columns and React nodes.
import { createAction, type PayloadAction, type UnknownAction } from '@reduxjs/toolkit';
import { entryOf, objectFrom, share } from '../model/data.ts';
import { refuseProblems } from '../model/error.ts';
import { readState } from '../model/read-state.ts';
import type { AdaptableState } from '../types/index.ts';
import * as columns from './columns.ts';
import * as entities from './entities.ts';
import * as settings from './settings.ts';
import * as views from './views.ts';

const reducers = { ...views, ...columns, ...entities, ...settings };

type Reducers = typeof reducers;
type Actions = {
  [Name in keyof Reducers]: (payload: Parameters<Reducers[Name]>[1]) => PayloadAction<unknown>;
};

/** Every change to the state. Dispatching one that is not valid throws a `StateError` and changes nothing. */
export const actions = objectFrom(Object.keys(reducers), (name) =>
  createAction<unknown>(name),
) as unknown as Actions;

/** The state after an action, checked. What the action left equal keeps its identity. */
export function applyAction(state: AdaptableState, action: UnknownAction): AdaptableState {
  const reducer = entryOf<(state: AdaptableState, payload: any) => unknown>(reducers, action.type);
  if (!reducer) return state;
  const reading = readState(reducer(state, action.payload), state);
  refuseProblems(reading.problems);
  return share(state, reading.state);
}
