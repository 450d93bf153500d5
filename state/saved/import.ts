import { entryOf, freeId, isEqual, newId, objectFrom, patch, type Plain } from '../model/data.ts';
import { StateError } from '../model/error.ts';
import { readState, type StateReading } from '../model/read-state.ts';
import { ACTIVE_RULES, getRules, RULE_KINDS, withRules } from '../model/rules.ts';
import type { AdaptableState, AdaptableView } from '../types/index.ts';
import { withCode } from './code.ts';
import { loadDocument } from './format.ts';
import { readDocument } from './json.ts';

/** The state after an import, for `actions.replaceState`, and the entries of the file that were left out. */
export interface ImportResult extends StateReading {
  contains: 'view' | 'state';
}

/**
 * Reads an export. A whole state replaces `current`; a view is added to it and made current, and changes nothing that
 * was there. Throws a `StateError` if the text cannot be used.
 */
export function importJson(text: string, current: AdaptableState, defaults: AdaptableState): ImportResult {
  const document = readDocument(text);
  if (!Array.isArray(document.view?.views))
    throw new StateError('unreadable', 'view.views: Expected the views of an exported state.');
  if (document.contains !== undefined && document.contains !== 'view') {
    throw new StateError('unreadable', 'contains: Expected "view", or nothing for a whole state.');
  }
  if (!document.contains) {
    const { state, problems } = loadDocument(document, defaults);
    return { contains: 'state', state, problems };
  }

  const { state: file, problems } = readState(withCode(document, defaults));
  if (problems.some(({ path }) => path === 'view.views'))
    throw new StateError('invalid', problems[0].message);
  const named = withFreeName(file.view.views[0], current);
  const [withEntities, placed] = addEntities(current, named, file);
  const [state, view] = addRules(withEntities, placed, file);
  return {
    contains: 'view',
    state: { ...state, view: { currentViewId: view.id, views: [...state.view.views, view] } },
    problems,
  };
}

function withFreeName(view: AdaptableView, state: AdaptableState): AdaptableView {
  const { views } = state.view;
  const label = freeId(view.label ?? view.id, (wanted) =>
    views.some((other) => (other.label ?? other.id) === wanted),
  );
  if (!views.some(({ id }) => id === view.id))
    return label === (view.label ?? view.id) ? view : { ...view, label };
  return { ...view, id: newId('view'), label, clonedFrom: view.clonedFrom ?? view.id };
}

/**
 * Missing entities become global. If a calculated column or a named query means something else here, the file's become
 * private to the view instead, so no expression needs rewriting. Data columns and column types here stay as they are.
 */
function addEntities(
  state: AdaptableState,
  view: AdaptableView,
  file: AdaptableState,
): [AdaptableState, AdaptableView] {
  const kinds = ['availableColumns', 'namedQueries', 'columnTypeDefaults'] as const;
  const here = (kind: string, id: string): Plain | undefined =>
    entryOf((state.globalEntities as Plain)[kind], id);
  const needed = kinds.map((kind) => {
    const entries: Plain = file.globalEntities[kind] ?? {};
    const isNeeded = (id: string): boolean =>
      !here(kind, id) || here(kind, id)!.expression !== entries[id].expression;
    return {
      kind,
      entries: objectFrom(Object.keys(entries), (id) => (isNeeded(id) ? entries[id] : undefined)),
    };
  });
  function addTo<E extends object>(entities: E | undefined): E {
    const filled = needed.filter(({ entries }) => Object.keys(entries).length);
    const joined = filled.map(({ kind, entries }) => [kind, { ...entries, ...(entities as Plain)?.[kind] }]);
    return { ...entities, ...Object.fromEntries(joined) } as E;
  }
  const clashes = needed.some(({ kind, entries }) => Object.keys(entries).some((id) => here(kind, id)));
  return clashes
    ? [state, { ...view, privateEntities: addTo(view.privateEntities) }]
    : [{ ...state, globalEntities: addTo(state.globalEntities) }, view];
}

/** An equal rule is reused, and one that differs gets a new id. */
function addRules(
  state: AdaptableState,
  view: AdaptableView,
  file: AdaptableState,
): [AdaptableState, AdaptableView] {
  for (const kind of RULE_KINDS) {
    const rules = { ...getRules(state, kind) };
    const ids = view[ACTIVE_RULES[kind]]?.flatMap((wanted) => {
      const rule = entryOf(getRules(file, kind), wanted);
      if (!rule) return [];
      const id = freeId(wanted, (candidate) => !isEqual(entryOf(rules, candidate) ?? rule, rule));
      rules[id] = rule;
      return id;
    });
    if (ids?.length) state = withRules(state, kind, rules);
    view = patch(view, { [ACTIVE_RULES[kind]]: ids && [...new Set(ids)] });
  }
  return [state, view];
}
