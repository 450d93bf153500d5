import { getOwn, type PlainObject } from '../../expressions/values/index.ts';
import { idOf, indexById, isRecord, keysOf, objectFrom, share, StateError, valueAt } from '../data/index.ts';
import {
  readState,
  SECTION_NAMES,
  STATE_SHAPE,
  type AdaptableState,
  type AdaptableUserState,
  type StateReading,
} from '../model/index.ts';
import { childShape, isGroup, mergeByShape, type Shape } from '../schema/index.ts';
import { abridge, expand } from './abridge.ts';
import { withCode, withoutCode } from './code.ts';
import { ABRIDGED_DEFAULTS_FORMAT, WHOLE_DEFAULTS_FORMAT } from './json.ts';
import { withReadOnlyOf } from './read-only.ts';

/** What is stored: the user's state as plain JSON, and what is needed to merge it later. Store it whole. */
export interface SavedState extends AdaptableUserState {
  /** The format: 1, or 2 where the defaults are large. */
  version: number;
  /**
   * The defaults of the day it was saved. Whatever differs from them is the user's doing. In format 2 a fingerprint stands
   * for each part that the user left alone.
   */
  defaults: AdaptableUserState;
  /** When the first save under this key was made, in milliseconds since 1970. */
  createdAt?: number;
  /** When each part was last changed. It decides between the changes of two tabs or devices. */
  changeTimes?: object;
  /** What earlier releases wrote in place of `changeTimes`. It is not read. */
  revisions?: string[];
}

/** A saved state, joined with today's defaults. */
export interface LoadedState extends StateReading {
  /** The same state as JSON, with its bad entries still in it. */
  unchecked: PlainObject;
  /** The old defaults that the user had deleted and that today's no longer have. */
  tombstones?: unknown;
}

/** The keys of a saved state that are not part of the state. */
const ENVELOPE_KEYS = new Set(['version', 'defaults', 'createdAt', 'changeTimes', 'revisions']);

/** Defaults with less JSON than this are saved whole, in format 1, which every release can open. */
const MAX_WHOLE_DEFAULTS = 20_000;

/** Makes a state of unchecked JSON, with the functions and components of today's defaults. */
export function restoreState(data: PlainObject, defaults: AdaptableState): StateReading {
  // The parts that equal the defaults then need no copying or checking.
  return readState(share(defaults, withCode(data, defaults)), defaults);
}

/** Joins a document from `readDocument` with today's defaults. Throws a `StateError` if it is no state at all. */
export function loadDocument(document: PlainObject, defaults: AdaptableState): LoadedState {
  const keys = Object.keys(document);
  if (keys.length > 0 && !SECTION_NAMES.some((name) => name in document)) {
    throw new StateError(
      'unreadable',
      `Expected a state, with at least one of: ${SECTION_NAMES.join(', ')}.`,
    );
  }
  const today = withoutCode(defaults);
  const content = objectFrom(keys, (key) => (ENVELOPE_KEYS.has(key) ? undefined : document[key]));
  // Every later step then finds by identity what the user has left alone.
  const saved = share(today, content);

  if (document.version === undefined || !isRecord(document.defaults)) {
    const unchecked = withReadOnlyOf(today, overlay(STATE_SHAPE, today, saved) as PlainObject);
    return { ...restoreState(unchecked, defaults), unchecked };
  }
  const isAbridged = document.version === ABRIDGED_DEFAULTS_FORMAT;
  const oldDefaults = isAbridged ? expand(document.defaults, saved, today) : document.defaults;
  const merged = mergeByShape(STATE_SHAPE, oldDefaults, saved, today) as PlainObject;
  // What the host has made read-only since the save loses the changes that the user had made to it.
  const unchecked = withReadOnlyOf(today, merged, oldDefaults);
  const tombstones = findTombstones(STATE_SHAPE, oldDefaults, saved, today);
  return { ...restoreState(unchecked, defaults), unchecked, tombstones };
}

/** A plain state cannot say what was deleted. So each of its entries replaces the default of that id, and the others stay. */
function overlay(shape: Shape | undefined, defaults: unknown, plain: unknown): unknown {
  if (plain === undefined) return defaults;
  if (shape?.kind === 'list' && Array.isArray(plain) && Array.isArray(defaults)) {
    const given = indexById(plain);
    return [...plain, ...defaults.filter((item) => !given.has(idOf(item)))];
  }
  if (!isGroup(shape) || !isRecord(plain) || !isRecord(defaults)) return plain;
  return objectFrom(keysOf(defaults, plain), (key) => {
    const child = shape?.kind === 'object' ? childShape(shape, key) : undefined;
    return overlay(child, getOwn(defaults, key), getOwn(plain, key));
  });
}

/** The views, columns and rules of `old` that neither `saved` nor `today` has. Should one ship again, it stays deleted. */
function findTombstones(shape: Shape | undefined, old: unknown, saved: unknown, today: unknown): unknown {
  if (shape?.kind === 'list' && Array.isArray(old)) {
    const alive = new Set([...indexById(saved).keys(), ...indexById(today).keys()]);
    return old.filter((item) => !alive.has(idOf(item)));
  }
  if (!isRecord(old) || !isGroup(shape)) return undefined;
  const found = objectFrom(Object.keys(old), (key) => {
    const kept = valueAt(saved, key);
    const shipped = valueAt(today, key);
    if (shape?.kind === 'record') return kept === undefined && shipped === undefined ? old[key] : undefined;
    return findTombstones(childShape(shape, key), old[key], kept, shipped);
  });
  return Object.keys(found).length > 0 ? found : undefined;
}

/** The state as JSON. A column that only a run-time `valueGetter` defines could never load, so it is left out. */
export function toSavedData(given: AdaptableState, defaults: AdaptableState): PlainObject {
  const { drillDown, ...view } = given.view;
  const state = drillDown ? { ...given, view } : given;
  const columns = state.globalEntities.availableColumns;
  const ids = Object.keys(columns);
  const loadableIds = ids.filter((id) => {
    const { field, expression } = columns[id];
    return (field ?? expression ?? getOwn(defaults.globalEntities.availableColumns, id)) !== undefined;
  });
  if (loadableIds.length === ids.length) return withoutCode(state);
  const availableColumns = objectFrom(loadableIds, (id) => columns[id]);
  return withoutCode({ ...state, globalEntities: { ...state.globalEntities, availableColumns } });
}

/** What to store for `data`. The bad entries of `stored`, which it replaces, go back in unless the user has replaced them. */
export function toSavedState(data: PlainObject, defaults: AdaptableState, stored?: LoadedState): SavedState {
  const kept = stored?.problems.length
    ? (mergeByShape(STATE_SHAPE, toSavedData(stored.state, defaults), data, stored.unchecked) as PlainObject)
    : data;
  const today = withoutCode(defaults);
  const base = stored?.tombstones ? mergeByShape(STATE_SHAPE, {}, today, stored.tombstones) : today;
  const envelope =
    JSON.stringify(base).length <= MAX_WHOLE_DEFAULTS
      ? { version: WHOLE_DEFAULTS_FORMAT, defaults: base }
      : { version: ABRIDGED_DEFAULTS_FORMAT, defaults: abridge(STATE_SHAPE, base, kept) };
  return { ...kept, ...envelope } as SavedState;
}
