import { entryOf, objectFrom, patch } from '../model/data.ts';
import { StateError } from '../model/error.ts';
import { isDefined, withoutColumn } from '../model/references.ts';
import { ACTIVE_RULES, getRules, RULE_KINDS, withRules } from '../model/rules.ts';
import { changeView, getView, withViews } from '../model/views.ts';
import type { AdaptableState, AdaptableView, Entities, RuleKind, RuleKinds } from '../types/index.ts';
import type { InView } from './views.ts';

/** The collections of `globalEntities` and `privateEntities`. */
export type EntityKind = 'availableColumns' | 'columnTypeDefaults' | 'fields' | 'namedQueries';

/** Names an entity: a global one, or with `privateTo` one of that view's own. */
export interface EntityAddress<K extends EntityKind = EntityKind> {
  kind: K;
  id: string;
  privateTo?: string;
}

type EntityEntry = {
  [K in EntityKind]: EntityAddress<K> & { value: NonNullable<Entities[K]>[string] };
}[EntityKind];
type RuleEntry = { [K in RuleKind]: { kind: K; id: string; value: RuleKinds[K] } }[RuleKind];

function writeEntity(
  state: AdaptableState,
  { kind, id, privateTo }: EntityAddress,
  value: unknown,
): AdaptableState {
  const write = <E extends Entities>(entities: E | undefined): E =>
    ({ ...entities, [kind]: patch<object>(entities?.[kind], { [id]: value }) }) as E;
  if (privateTo === undefined) return { ...state, globalEntities: write(state.globalEntities) };
  return changeView(state, privateTo, (view) => ({ ...view, privateEntities: write(view.privateEntities) }));
}

/** Creates or replaces a column definition (a calculated column, say), a column type, a field or a named query. */
export function setEntity(state: AdaptableState, entry: EntityEntry): AdaptableState {
  return writeEntity(state, entry, entry.value);
}

/** A deleted column leaves the views and scopes that named it. Expressions are not rewritten: see `listExpressions`. */
export function deleteEntity(state: AdaptableState, address: EntityAddress): AdaptableState {
  const { kind, id, privateTo } = address;
  const entities = privateTo === undefined ? state.globalEntities : getView(state, privateTo).privateEntities;
  if (!entryOf<unknown>(entities?.[kind], id))
    throw new StateError('not-found', `There is no "${id}" in ${kind}.`);
  const deleted = writeEntity(state, address, undefined);
  if (kind !== 'availableColumns') return deleted;

  // Another definition of the same id, private or global, keeps the references to it alive.
  const hasLostIt = (view: AdaptableView): boolean =>
    view.id === (privateTo ?? view.id) && !isDefined(deleted, view, id);
  const cleaned = withViews(
    deleted,
    deleted.view.views.map((view) => (hasLostIt(view) ? withoutColumn(view, id) : view)),
  );
  if (cleaned.view.views.some((view) => isDefined(cleaned, view, id))) return cleaned;
  return RULE_KINDS.reduce((result, ruleKind) => withoutScopeColumn(result, ruleKind, id), cleaned);
}

/** The emptied list stays: with none, the scope would widen to the whole row. */
function withoutScopeColumn(state: AdaptableState, kind: RuleKind, columnId: string): AdaptableState {
  const rules = getRules(state, kind);
  if (!Object.values(rules).some(({ scope }) => scope?.columns?.includes(columnId))) return state;
  const cleaned = objectFrom(Object.keys(rules), (id) => {
    const { scope } = rules[id];
    const columns = scope?.columns?.filter((other) => other !== columnId);
    return columns ? { ...rules[id], scope: { ...scope, columns } } : rules[id];
  });
  return withRules(state, kind, cleaned);
}

/** Creates or replaces a styled cell, flashing cell, alert or custom sort. `activate` switches it on in the view. */
export function setRule(
  state: AdaptableState,
  entry: RuleEntry & InView & { activate?: boolean },
): AdaptableState {
  const { kind, id, value, viewId } = entry;
  const next = withRules(state, kind, { ...getRules(state, kind), [id]: value });
  return entry.activate ? setRuleActive(next, { kind, id, viewId, active: true }) : next;
}

function needRule(state: AdaptableState, kind: RuleKind, id: string): void {
  if (!entryOf(getRules(state, kind), id)) throw new StateError('not-found', `There is no ${kind} "${id}".`);
}

function withRuleActive(view: AdaptableView, kind: RuleKind, id: string, active: boolean): AdaptableView {
  const ids = view[ACTIVE_RULES[kind]] ?? [];
  if (ids.includes(id) === active) return view;
  return { ...view, [ACTIVE_RULES[kind]]: active ? [...ids, id] : ids.filter((other) => other !== id) };
}

/** A rule that is switched on goes last, so it wins where it overlaps others. */
export function setRuleActive(
  state: AdaptableState,
  { kind, id, active, viewId }: InView & { kind: RuleKind; id: string; active: boolean },
): AdaptableState {
  if (active) needRule(state, kind, id);
  return changeView(state, viewId, (view) => withRuleActive(view, kind, id, active));
}

/** Deletes a rule, and switches it off in every view. */
export function deleteRule(
  state: AdaptableState,
  { kind, id }: { kind: RuleKind; id: string },
): AdaptableState {
  needRule(state, kind, id);
  const deleted = withRules(state, kind, patch(getRules(state, kind), { [id]: undefined }));
  return withViews(
    deleted,
    state.view.views.map((view) => withRuleActive(view, kind, id, false)),
  );
}
