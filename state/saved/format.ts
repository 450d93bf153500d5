import { entryOf, idOf, indexById, isPlain, keysOf, objectFrom, share, type Plain } from '../model/data.ts';
import { StateError } from '../model/error.ts';
import { mergeData } from '../model/merge.ts';
import { readState, type StateReading } from '../model/read-state.ts';
import { isSection, type Shape } from '../model/shape.ts';
import { STATE_SHAPE } from '../model/state-shape.ts';
import type { AdaptableState, AdaptableUserState } from '../types/index.ts';
import { withCode, withoutCode } from './code.ts';
import { FORMAT_VERSION } from './json.ts';

/** What is stored: the user's state as plain JSON, and what is needed to merge it later. */
export interface SavedState extends AdaptableUserState {
  version: number;
  /** The defaults of the day it was saved. Whatever differs from them is the user's doing. */
  defaults: AdaptableUserState;
  /** The ids of this save and of those that it builds on, newest first. They tell a tab which changes are new to it. */
  revisions?: string[];
}

/** A saved state, joined with today's defaults. */
export interface LoadedState extends StateReading {
  revisions: string[];
  /** The same state as JSON, with its bad entries still in it. */
  unchecked: Plain;
  /** The old defaults that the user had deleted and that today's no longer have. */
  tombstones?: Plain;
}

/** Joins a document from `readDocument` with today's defaults. Throws a `StateError` if it is no state at all. */
export function loadDocument(document: Plain, defaults: AdaptableState): LoadedState {
  const { version, defaults: oldDefaults, revisions, ...saved } = document;
  const sections = Object.keys(STATE_SHAPE.fields);
  const isEmpty = Object.keys(document).length === 0;
  if (!isEmpty && !sections.some((section) => section in saved)) {
    throw new StateError('unreadable', `Expected a state, with at least one of: ${sections.join(', ')}.`);
  }

  const today = withoutCode(defaults);
  const hasBase = version !== undefined && isPlain(oldDefaults);
  const unchecked = hasBase
    ? mergeData(oldDefaults, saved, today)
    : (overlay(STATE_SHAPE, today, saved) as Plain);
  const { state, problems } = readState(withCode(unchecked, defaults), defaults);
  return {
    state: share(defaults, state),
    problems,
    unchecked,
    revisions: Array.isArray(revisions) ? revisions.filter((id) => typeof id === 'string') : [],
    tombstones: hasBase
      ? (tombstonesIn(STATE_SHAPE, oldDefaults, saved, today) as Plain | undefined)
      : undefined,
  };
}

const childShape = (shape: Shape | undefined, key: string): Shape | undefined =>
  shape?.kind === 'object' ? entryOf(shape.fields, key) : undefined;

/** A plain state cannot say what was deleted. So each of its entries replaces the default of that id, and the others stay. */
function overlay(shape: Shape | undefined, defaults: unknown, plain: unknown): unknown {
  if (plain === undefined) return defaults;
  if (shape?.kind === 'list' && Array.isArray(plain) && Array.isArray(defaults)) {
    const given = indexById(plain);
    return [...plain, ...defaults.filter((item) => !given.has(idOf(item)))];
  }
  if (!isSection(shape) || !isPlain(plain) || !isPlain(defaults)) return plain;
  return objectFrom(keysOf(defaults, plain), (key) =>
    overlay(childShape(shape, key), entryOf(defaults, key), entryOf(plain, key)),
  );
}

/** The views, columns and rules of `old` that neither `saved` nor `today` has. Should one ship again, it stays deleted. */
function tombstonesIn(shape: Shape | undefined, old: unknown, saved: any, today: any): unknown {
  if (shape?.kind === 'list' && Array.isArray(old)) {
    const alive = new Set([...indexById(saved).keys(), ...indexById(today).keys()]);
    return old.filter((item) => !alive.has(idOf(item)));
  }
  if (!isPlain(old) || !isSection(shape)) return undefined;
  const found = objectFrom(Object.keys(old), (key) => {
    const [kept, shipped] = [entryOf(saved, key), entryOf(today, key)];
    if (shape?.kind === 'record') return kept === undefined && shipped === undefined ? old[key] : undefined;
    return tombstonesIn(childShape(shape, key), old[key], kept, shipped);
  });
  return Object.keys(found).length ? found : undefined;
}

/** The state as JSON. A column that only a run-time `valueGetter` defines could never load, so it is left out. */
export function toSavedData(state: AdaptableState, defaults: AdaptableState): Plain {
  const columns = state.globalEntities.availableColumns;
  const availableColumns = objectFrom(Object.keys(columns), (id) => {
    const { field, expression } = columns[id];
    const canLoad =
      (field ?? expression ?? entryOf(defaults.globalEntities.availableColumns, id)) !== undefined;
    return canLoad ? columns[id] : undefined;
  });
  return withoutCode({ ...state, globalEntities: { ...state.globalEntities, availableColumns } });
}

/** What to store for `state`. The bad entries of `stored`, which it replaces, go back in unless the user has replaced them. */
export function toSavedState(
  state: AdaptableState,
  defaults: AdaptableState,
  stored?: LoadedState,
): SavedState {
  const data = toSavedData(state, defaults);
  const kept = stored?.problems.length
    ? mergeData(toSavedData(stored.state, defaults), data, stored.unchecked)
    : data;
  const today = withoutCode(defaults);
  const base = stored?.tombstones ? mergeData({}, today, stored.tombstones) : today;
  return { ...kept, version: FORMAT_VERSION, defaults: base } as SavedState;
}
