import { getOwn, isDeepEqual, setOwn, type PlainObject } from '../../expressions/values/index.ts';
import { freeId, freeName, newId, objectFrom, patch, share, StateError, valueAt } from '../data/index.ts';
import { readState, type AdaptableState, type StateReading } from '../model/index.ts';
import type { Entities } from '../sections/entities/index.ts';
import { ACTIVE_RULES, getRules, RULE_KINDS, withRules } from '../sections/rules/index.ts';
import { getView, type AdaptableView } from '../sections/view/index.ts';
import { withCode } from './code.ts';
import { keepForbidden, type MayEdit } from './forbidden.ts';
import { loadDocument } from './format.ts';
import { readDocument } from './json.ts';
import { keepLocks } from './locks.ts';
import { withoutReadOnly, withReadOnlyOf } from './read-only.ts';

/** The state after an import, for `actions.replaceState`, and the entries of the file that were left out. */
export interface ImportResult extends StateReading {
  /** What the file held. */
  contains: 'view' | 'state';
}

export interface ImportOptions {
  /** The parts that the user may not change are left out. @default everything may be changed */
  mayEdit?: MayEdit;
  /** The id of a view that the file's view replaces. The view keeps its id, its label and its place. */
  replaces?: string;
  /** Keeps the replaced view too, as a copy with this label. */
  copyLabel?: string;
}

/** A state, and a view that is about to join it. */
interface Addition {
  state: AdaptableState;
  view: AdaptableView;
}

/**
 * Reads an export. A whole state replaces `current`; a view is added to it and made current, and changes nothing that
 * was there. Neither can unlock a column, or set or change what is read-only. Throws a `StateError` if the text cannot be used.
 */
export function importJson(
  text: string,
  current: AdaptableState,
  defaults: AdaptableState,
  { mayEdit = () => true, replaces, copyLabel }: ImportOptions = {},
): ImportResult {
  if (!mayEdit('view'))
    throw new StateError('invalid', 'You do not have the permission to add or change views.');
  const document = readDocument(text);
  if (!Array.isArray(valueAt(document, 'view', 'views'))) {
    throw new StateError('unreadable', 'view.views: Expected the views of an exported state.');
  }
  if (document.contains !== undefined && document.contains !== 'view') {
    throw new StateError('unreadable', 'contains: Expected "view", or nothing for a whole state.');
  }
  const contains = document.contains ?? 'state';
  const base = copyLabel === undefined ? current : withCopy(current, getView(current, replaces), copyLabel);
  const imported =
    contains === 'view'
      ? importView(document, base, defaults, replaces)
      : importState(document, current, defaults);
  const allowed = keepForbidden(imported.state, base, mayEdit);
  const locked = keepLocks(allowed.state, base, defaults);
  return {
    contains,
    state: locked.state,
    problems: [...imported.problems, ...allowed.problems, ...locked.problems],
  };
}

function importState(document: PlainObject, current: AdaptableState, defaults: AdaptableState): StateReading {
  const { state, problems } = loadDocument(document, defaults);
  // No export holds a drill-down, and its views would escape the checks that the others get.
  const saved = { ...state, view: patch(state.view, { drillDown: undefined }) };
  return { state: share(state, withReadOnlyOf(current, withoutReadOnly(saved))), problems };
}

function importView(
  document: PlainObject,
  current: AdaptableState,
  defaults: AdaptableState,
  replaces: string | undefined,
): StateReading {
  const { state: file, problems } = readState(withoutReadOnly(withCode(document, defaults)));
  if (problems.some(({ path }) => path === 'view.views'))
    throw new StateError('invalid', problems[0].message);
  if (replaces !== undefined)
    return { state: replaceView(current, defaults, getView(current, replaces), file), problems };
  const named = { state: current, view: withFreeName(file.view.views[0], current) };
  const { state, view } = addRules(addEntities(named, file), file);
  return {
    state: { ...state, view: { currentViewId: view.id, views: [...state.view.views, view] } },
    problems,
  };
}

function withCopy(state: AdaptableState, view: AdaptableView, label: string): AdaptableState {
  const copy = { ...view, id: newId('view'), label, clonedFrom: view.clonedFrom ?? view.id };
  return { ...state, view: { ...state.view, views: [...state.view.views, copy] } };
}

function replaceView(
  current: AdaptableState,
  defaults: AdaptableState,
  old: AdaptableView,
  file: AdaptableState,
): AdaptableState {
  if (old.readOnly) throw new StateError('invalid', `The view "${old.id}" is read-only.`);
  const [next] = file.view.views;
  const clonedFrom = next.id === old.id ? next.clonedFrom : (next.clonedFrom ?? next.id);
  const named = patch(next, { id: old.id, label: old.label, clonedFrom });
  const base = withoutSupersededRules(current, defaults, old, file);
  const { state, view } = addRules(addEntities({ state: base, view: named }, file), file);
  const views = state.view.views.map((other) => (other.id === old.id ? view : other));
  return { ...state, view: { currentViewId: old.id, views } };
}

/** Drops the older versions of the file's rules that only the replaced view used, so that updates leave no copies behind. */
function withoutSupersededRules(
  current: AdaptableState,
  defaults: AdaptableState,
  old: AdaptableView,
  file: AdaptableState,
): AdaptableState {
  let state = current;
  for (const kind of RULE_KINDS) {
    const key = ACTIVE_RULES[kind];
    const rules = getRules(current, kind);
    const isSuperseded = (id: string): boolean =>
      !!getOwn(getRules(file, kind), id) &&
      !getOwn(getRules(defaults, kind), id) &&
      !rules[id].readOnly &&
      current.view.views.every((view) => !!view[key]?.includes(id) === (view === old));
    const keptIds = Object.keys(rules).filter((id) => !isSuperseded(id));
    if (keptIds.length < Object.keys(rules).length)
      state = withRules(
        state,
        kind,
        objectFrom(keptIds, (id) => rules[id]),
      );
  }
  return state;
}

function withFreeName(view: AdaptableView, state: AdaptableState): AdaptableView {
  const { views } = state.view;
  const wanted = view.label ?? view.id;
  const label = freeName(wanted, (candidate) =>
    views.some((other) => (other.label ?? other.id) === candidate),
  );
  if (views.some(({ id }) => id === view.id)) {
    return { ...view, id: newId('view'), label, clonedFrom: view.clonedFrom ?? view.id };
  }
  return label === wanted ? view : { ...view, label };
}

const IMPORTED_KINDS = ['availableColumns', 'namedQueries', 'columnTypeDefaults'] as const;

/** `entities` with `added`. Where both have an id, the entry of `entities` stays. */
function joinEntities<Owner extends Entities>(entities: Owner | undefined, added: Entities): Owner {
  const kinds = IMPORTED_KINDS.filter((kind) => Object.keys(added[kind] ?? {}).length > 0);
  return { ...entities, ...objectFrom(kinds, (kind) => ({ ...added[kind], ...entities?.[kind] })) } as Owner;
}

/**
 * Missing entities become global. If a calculated column or a named query means something else here, the file's become
 * private to the view instead, so no expression needs rewriting. Data columns and column types here stay as they are.
 */
function addEntities({ state, view }: Addition, file: AdaptableState): Addition {
  let hasClash = false;
  const needed: Entities = objectFrom(IMPORTED_KINDS, (kind) => {
    const entries: PlainObject = file.globalEntities[kind] ?? {};
    return objectFrom(Object.keys(entries), (id) => {
      const existing = valueAt(state.globalEntities, kind, id);
      if (!existing) return entries[id];
      if (valueAt(existing, 'expression') === valueAt(entries[id], 'expression')) return undefined;
      hasClash = true;
      return entries[id];
    });
  });
  if (hasClash)
    return { state, view: { ...view, privateEntities: joinEntities(view.privateEntities, needed) } };
  return { state: { ...state, globalEntities: joinEntities(state.globalEntities, needed) }, view };
}

const isSameRule = (a: object, b: object): boolean =>
  isDeepEqual({ ...a, readOnly: false }, { ...b, readOnly: false });

/** An equal rule is reused, and one that differs gets a new id. */
function addRules(addition: Addition, file: AdaptableState): Addition {
  let { state, view } = addition;
  for (const kind of RULE_KINDS) {
    const wantedIds = view[ACTIVE_RULES[kind]];
    if (!wantedIds) continue;
    const rules = { ...getRules(state, kind) };
    const ids = new Set<string>();
    for (const wantedId of wantedIds) {
      const rule = getOwn(getRules(file, kind), wantedId);
      if (!rule) continue;
      const id = freeId(wantedId, (candidate) => !isSameRule(getOwn(rules, candidate) ?? rule, rule));
      if (!getOwn(rules, id)) setOwn(rules, id, rule);
      ids.add(id);
    }
    if (ids.size > 0) state = withRules(state, kind, rules);
    view = patch(view, { [ACTIVE_RULES[kind]]: [...ids] });
  }
  return { state, view };
}
