import { check, ColumnSet } from '../../../../expressions/index.ts';
import { getOwn } from '../../../../expressions/values/index.ts';
import {
  chartColumnIds,
  getRules,
  listExpressions,
  resolveView,
  type AdaptableView,
} from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import type { ShellStore } from '../../core/services/store.ts';
import { getEnvironment, getOwnerViewId, type DefinitionKind } from './definitions.ts';
import type { ColumnUser } from './types.ts';

const SCOPED_RULES = ['styledCell', 'flashingCell', 'alert'] as const;

/** Finds the expressions that run in a view and need a column or a named query, directly or through other columns. */
function findExpressionUsers(
  services: Services<'store' | 'columnModel'>,
  view: AdaptableView,
  kind: DefinitionKind,
  id: string,
): ColumnUser[] {
  const set = new ColumnSet(getEnvironment(services, view.id));

  function needsDefinition(expression: string): boolean {
    const { columns = [], queries = [] } = check(expression, set.environment);
    const neededColumns = columns.flatMap((column) => [column, ...set.dependencies(column)]);
    if (kind === 'availableColumns') return neededColumns.includes(id);
    return queries.includes(id) || neededColumns.some((column) => set.checked(column)?.queries.includes(id));
  }

  const users: ColumnUser[] = [];
  for (const { expression, ...user } of listExpressions(services.store.state)) {
    const runsInView = user.viewId === undefined || user.viewId === view.id;
    if (runsInView && needsDefinition(expression)) users.push(user);
  }
  return users;
}

/** Finds the filters, sorts, groups, pivots and charts of a view that name a column. Merely showing it does not count. */
function findViewUsers({ state }: ShellStore, view: AdaptableView, id: string): ColumnUser[] {
  const { label, columnFilters, columnSorting, groupBy, pivot } = resolveView(state.globalEntities, view);
  const namesColumn = ({ columnId }: { columnId: string }): boolean => columnId === id;
  const kinds: ColumnUser['kind'][] = [];
  if (columnFilters.some(namesColumn)) kinds.push('columnFilter');
  if (columnSorting.some(namesColumn)) kinds.push('sort');
  if (groupBy.includes(id)) kinds.push('group');
  if (pivot?.columns.some((column) => column.id === id) || pivot?.aggregations.some(namesColumn))
    kinds.push('pivot');
  if (view.charts?.flatMap(chartColumnIds).includes(id)) kinds.push('chart');
  return kinds.map((kind) => ({ kind, id: view.id, label, viewId: view.id }));
}

/** Finds the rules whose scope names a column. */
function findRuleUsers({ state }: ShellStore, columnId: string): ColumnUser[] {
  const users: ColumnUser[] = [];
  for (const kind of SCOPED_RULES) {
    for (const [id, { label, scope }] of Object.entries(getRules(state, kind))) {
      if (scope?.columns?.includes(columnId)) users.push({ kind, id, label: label ?? id });
    }
  }
  return users;
}

/** Returns the views that see a definition. A private definition hides a global one with the same id. */
function getViewsSeeing(store: ShellStore, kind: DefinitionKind, id: string): AdaptableView[] {
  const { views } = store.state.view;
  const ownerId = getOwnerViewId(store, kind, id);
  if (ownerId) return views.filter((view) => view.id === ownerId);
  return views.filter((view) => !getOwn<unknown>(view.privateEntities?.[kind], id));
}

const isSameUser = (a: ColumnUser, b: ColumnUser): boolean =>
  a.kind === b.kind && a.id === b.id && a.viewId === b.viewId;

/** Finds everything that would change or break without a column or a named query. */
export function findUsers(
  services: Services<'store' | 'columnModel'>,
  kind: DefinitionKind,
  id: string,
): ColumnUser[] {
  const { store } = services;
  const views = getViewsSeeing(store, kind, id);
  const users = views.flatMap((view) => findExpressionUsers(services, view, kind, id));
  if (kind === 'availableColumns') {
    users.push(...views.flatMap((view) => findViewUsers(store, view, id)));
    users.push(...findRuleUsers(store, id));
  }
  // A global expression runs in every view, so it has been found once for each of them.
  return users.filter((user, index) => users.findIndex((other) => isSameUser(user, other)) === index);
}
