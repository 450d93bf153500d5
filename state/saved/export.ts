import { entryOf, objectFrom } from '../model/data.ts';
import { ACTIVE_RULES, getRules, RULE_KINDS, withRules } from '../model/rules.ts';
import { getView, groupReferences, isPivotView } from '../model/views.ts';
import { resolveView } from '../selectors/view.ts';
import type { AdaptableState, AdaptableView, Rule } from '../types/index.ts';
import { withoutCode } from './code.ts';
import { toSavedState } from './format.ts';
import { checkSize, FORMAT_VERSION } from './json.ts';

/** The names that an expression reads: `[x]` and `COL("x")` as columns, and `QUERY("x")` as queries. */
export type ReferencesOf = (expression: string) => { columns: Iterable<string>; queries: Iterable<string> };

const toText = (document: object): string => checkSize(JSON.stringify(document, null, 2));

/** The whole state as JSON text, in the saved format. */
export function exportState(state: AdaptableState, defaults: AdaptableState): string {
  return toText(toSavedState(state, defaults));
}

function columnsNamedBy(view: AdaptableView): string[] {
  const pivot = isPivotView(view) ? [...view.pivotColumns, ...(view.pivotAggregationColumns ?? [])] : [];
  return [
    ...(view.columns ?? []).map(({ id }) => id),
    ...groupReferences(view).flatMap(({ groupBy }) => groupBy),
    ...[...pivot, ...(view.columnSorting ?? []), ...(view.columnFilters ?? [])].map(
      ({ columnId }) => columnId,
    ),
    ...Object.keys(view.privateEntities?.availableColumns ?? {}),
  ];
}

/** One view as JSON text, with its active rules and the columns, column types and named queries that they all need. */
export function exportView(
  state: AdaptableState,
  viewId: string | undefined,
  referencesOf: ReferencesOf,
): string {
  const view = getView(state, viewId);
  const { columnsById, namedQueries } = resolveView(state.globalEntities, view);
  const columns = new Set(columnsNamedBy(view));
  const queries = new Set(Object.keys(view.privateEntities?.namedQueries ?? {}));

  let rules = {} as AdaptableState;
  const pending = [view.gridFilter?.expression];
  for (const kind of RULE_KINDS) {
    const active = objectFrom<Rule>(view[ACTIVE_RULES[kind]] ?? [], (id) =>
      entryOf(getRules(state, kind), id),
    );
    rules = withRules(rules, kind, active);
    pending.push(...Object.values(active).map((rule) => rule.condition?.expression));
  }
  pending.push(
    ...[...columns].map((id) => columnsById[id]?.expression),
    ...[...queries].map((name) => namedQueries[name].expression),
  );

  function need(set: Set<string>, id: string, expression: string | undefined): void {
    if (!set.has(id)) pending.push(expression);
    set.add(id);
  }
  while (pending.length) {
    const expression = pending.pop();
    if (!expression) continue;
    const references = referencesOf(expression);
    for (const name of references.queries) need(queries, name, entryOf(namedQueries, name)?.expression);
    for (const name of references.columns) {
      const column = columnsById[name] ?? Object.values(columnsById).find(({ field }) => field === name);
      if (column) need(columns, column.id, column.expression);
    }
  }

  const global = state.globalEntities;
  const shared = [...columns].filter((id) => columnsById[id] && !columnsById[id].isPrivate);
  const types = [...columns].flatMap((id) => columnsById[id]?.columnTypes ?? []);
  const globalEntities = {
    availableColumns: objectFrom(shared, (id) => global.availableColumns[id]),
    columnTypeDefaults: objectFrom(types, (type) => entryOf(global.columnTypeDefaults, type)),
    namedQueries: objectFrom([...queries], (name) => entryOf(global.namedQueries, name)),
  };
  const content = withoutCode({ ...rules, view: { currentViewId: view.id, views: [view] }, globalEntities });
  return toText({ version: FORMAT_VERSION, contains: 'view', ...content });
}
