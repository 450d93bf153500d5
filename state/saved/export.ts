import { getOwn } from '../../expressions/values/index.ts';
import { objectFrom } from '../data/index.ts';
import type { AdaptableState } from '../model/index.ts';
import {
  ACTIVE_RULES,
  getRules,
  RULE_KINDS,
  withRules,
  type Rule,
  type RuleSections,
} from '../sections/rules/index.ts';
import {
  chartColumnIds,
  getView,
  groupReferences,
  isPivotView,
  resolveView,
  type AdaptableView,
  type ResolvedView,
} from '../sections/view/index.ts';
import { withoutCode } from './code.ts';
import { toSavedData, toSavedState } from './format.ts';
import { checkSize, WHOLE_DEFAULTS_FORMAT } from './json.ts';
import { findReferences } from './references.ts';

function toJsonText(document: object): string {
  return checkSize(JSON.stringify(document, null, 2));
}

/** The whole state as JSON text, in the saved format. */
export function exportState(state: AdaptableState, defaults: AdaptableState): string {
  return toJsonText(toSavedState(toSavedData(state, defaults), defaults));
}

function columnsNamedBy(view: AdaptableView): string[] {
  const pivot = isPivotView(view) ? [...view.pivotColumns, ...(view.pivotAggregationColumns ?? [])] : [];
  const entries = [
    ...pivot,
    ...(view.columnSorting ?? []),
    ...(view.columnFilters ?? []),
    ...(view.groupFilters ?? []),
  ];
  const weighted = [...pivot, ...(view.columns ?? []), ...(view.groupFilters ?? [])];
  return [
    ...(view.columns ?? []).map(({ id }) => id),
    ...groupReferences(view).flatMap(({ groupBy }) => groupBy),
    ...entries.map(({ columnId }) => columnId),
    ...weighted.flatMap(({ weightColumn }) => weightColumn ?? []),
    ...(view.charts ?? []).flatMap(chartColumnIds),
    ...Object.keys(view.privateEntities?.availableColumns ?? {}),
  ];
}

/** The sections of rules, with only the rules that the view has switched on. */
function pickActiveRules(state: AdaptableState, view: AdaptableView): Partial<RuleSections> {
  let sections: Partial<RuleSections> = {};
  for (const kind of RULE_KINDS) {
    const active = objectFrom(view[ACTIVE_RULES[kind]] ?? [], (id) => getOwn(getRules(state, kind), id));
    sections = withRules(sections, kind, active);
  }
  return sections;
}

/** The ids of the columns, and the names of the queries, that a view and these conditions need at any depth. */
function findNeeds(
  view: AdaptableView,
  { columnsById, namedQueries }: ResolvedView,
  conditions: (string | undefined)[],
): { columns: Set<string>; queries: Set<string> } {
  const columns = new Set<string>();
  const queries = new Set<string>();
  const unread = [...conditions];
  function needColumn(id: string): void {
    if (!columns.has(id)) unread.push(columnsById[id]?.expression);
    columns.add(id);
  }
  function needQuery(name: string): void {
    if (!queries.has(name)) unread.push(getOwn(namedQueries, name)?.expression);
    queries.add(name);
  }

  columnsNamedBy(view).forEach(needColumn);
  Object.keys(view.privateEntities?.namedQueries ?? {}).forEach(needQuery);
  while (unread.length > 0) {
    const expression = unread.pop();
    if (!expression) continue;
    const references = findReferences(expression);
    for (const name of references.queries) needQuery(name);
    for (const name of references.columns) {
      const column = columnsById[name] ?? Object.values(columnsById).find(({ field }) => field === name);
      if (column) needColumn(column.id);
    }
  }
  return { columns, queries };
}

/** One view as JSON text, with its active rules and the columns, column types and named queries that they all need. */
export function exportView(state: AdaptableState, viewId?: string): string {
  const view = getView(state, viewId);
  const global = state.globalEntities;
  const resolved = resolveView(global, view);
  const rules = pickActiveRules(state, view);
  const conditions = RULE_KINDS.flatMap((kind) => Object.values<Rule>(getRules(rules, kind))).map(
    (rule) => rule.condition?.expression,
  );
  const needs = findNeeds(view, resolved, [view.gridFilter?.expression, ...conditions]);

  const columns = [...needs.columns].flatMap((id) => resolved.columnsById[id] ?? []);
  const globalIds = columns.filter(({ isPrivate }) => !isPrivate).map(({ id }) => id);
  const types = columns.flatMap(({ columnTypes }) => columnTypes);
  const globalEntities = {
    availableColumns: objectFrom(globalIds, (id) => global.availableColumns[id]),
    columnTypeDefaults: objectFrom(types, (type) => getOwn(global.columnTypeDefaults, type)),
    namedQueries: objectFrom([...needs.queries], (name) => getOwn(global.namedQueries, name)),
  };
  const content = withoutCode({ ...rules, view: { currentViewId: view.id, views: [view] }, globalEntities });
  return toJsonText({ version: WHOLE_DEFAULTS_FORMAT, contains: 'view', ...content });
}
