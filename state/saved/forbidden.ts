import { getOwn, isDeepEqual } from '../../expressions/values/index.ts';
import { keysOf, objectFrom, patch, share, valueAt } from '../data/index.ts';
import type { AdaptableState, StateReading } from '../model/index.ts';
import { problemAt, type StateProblem } from '../schema/index.ts';
import type { Entities } from '../sections/entities/index.ts';
import { ACTIVE_RULES, getRules, RULE_KINDS, type RuleKind } from '../sections/rules/index.ts';
import { findView, type AdaptableView } from '../sections/view/index.ts';

/** The parts of the state that a user needs a permission to change. */
export type GuardedPart =
  | RuleKind
  | 'view'
  | 'calculatedColumn'
  | 'columnFilter'
  | 'gridFilter'
  | 'quickSearch'
  | 'dashboard'
  | 'theme'
  | 'chart'
  | 'cellNote';

/** Says whether the user may change a part of the state. */
export type MayEdit = (part: GuardedPart) => boolean;

const SECTION_PARTS: Partial<Record<keyof AdaptableState, GuardedPart>> = {
  styledCell: 'styledCell',
  flashingCell: 'flashingCell',
  alert: 'alert',
  customSort: 'customSort',
  quickSearch: 'quickSearch',
  dashboard: 'dashboard',
  theme: 'theme',
  grid: 'theme',
  cellNotes: 'cellNote',
};

const VIEW_PARTS: Record<string, GuardedPart> = {
  columnFilters: 'columnFilter',
  groupFilters: 'columnFilter',
  gridFilter: 'gridFilter',
  charts: 'chart',
};

/** `entities`, with the calculated columns and named queries of `kept` in place of their own. */
function withExpressionsOf<Owner extends Entities>(kept: Entities | undefined, entities: Owner): Owner {
  const columns = entities.availableColumns ?? {};
  const keptColumns = kept?.availableColumns ?? {};
  const availableColumns = objectFrom(keysOf(columns, keptColumns), (id) => {
    const column = getOwn(columns, id);
    const keptColumn = getOwn(keptColumns, id);
    return (column?.expression ?? keptColumn?.expression) === undefined ? column : keptColumn;
  });
  const changes = { availableColumns, namedQueries: kept?.namedQueries };
  return patch(entities, changes as Partial<Owner>);
}

/** `before` is the same view as the user has it, or else the view that it was copied from. */
function restrictView(
  view: AdaptableView,
  before: AdaptableView | undefined,
  current: AdaptableState,
  mayEdit: MayEdit,
): AdaptableView {
  const changes: Record<string, unknown> = {};
  for (const [key, part] of Object.entries(VIEW_PARTS)) {
    if (!mayEdit(part)) changes[key] = valueAt(before, key);
  }
  for (const kind of RULE_KINDS.filter((candidate) => !mayEdit(candidate))) {
    const key = ACTIVE_RULES[kind];
    const known = view[key]?.filter((id) => getOwn(getRules(current, kind), id));
    changes[key] = before?.id === view.id ? before[key] : known;
  }
  if (!mayEdit('calculatedColumn') && view.privateEntities) {
    changes.privateEntities = withExpressionsOf(before?.privateEntities, view.privateEntities);
  }
  return patch(view, changes);
}

/** `next`, except that what the user may not change stays as it is in `current`. The problems name what was held back. */
export function keepForbidden(next: AdaptableState, current: AdaptableState, mayEdit: MayEdit): StateReading {
  const problems: StateProblem[] = [];
  function report(path: (string | number)[], wanted: unknown, allowed: unknown): void {
    if (!isDeepEqual(wanted, allowed))
      problems.push(problemAt(path, 'You do not have the permission to change this'));
  }
  const expressionsIn = (entities: unknown): unknown => ({
    columns: valueAt(entities, 'availableColumns') ?? {},
    queries: valueAt(entities, 'namedQueries') ?? {},
  });

  let state = next;
  for (const [name, part] of Object.entries(SECTION_PARTS) as [keyof AdaptableState, GuardedPart][]) {
    if (mayEdit(part)) continue;
    report([name], next[name], current[name]);
    state = { ...state, [name]: current[name] };
  }
  if (!mayEdit('calculatedColumn')) {
    const globalEntities = withExpressionsOf(current.globalEntities, next.globalEntities);
    report(['globalEntities'], expressionsIn(next.globalEntities), expressionsIn(globalEntities));
    state = { ...state, globalEntities };
  }
  const views = next.view.views.map((view, index) => {
    const before = findView(current.view, view.id) ?? findView(current.view, view.clonedFrom ?? view.id);
    const allowed = restrictView(view, before, current, mayEdit);
    for (const key of keysOf(view, allowed))
      report(['view', 'views', index, key], valueAt(view, key), valueAt(allowed, key));
    return allowed;
  });
  return { state: share(next, { ...state, view: { ...next.view, views } }), problems };
}
