import { check, ColumnSet } from '../../../../expressions/index.ts';
import { getOwn } from '../../../../expressions/values/index.ts';
import { getRules, listExpressions, resolveView, type AdaptableView } from '../../../../state/index.ts';
import type { I18n } from '../../core/services/i18n.ts';
import type { Services } from '../../core/services/services.ts';
import type { ShellStore } from '../../core/services/store.ts';
import { environmentOf, ownerOf, type Kind } from './definitions.ts';
import { CALCULATED_COLUMNS_STRINGS } from './strings.ts';
import type { ColumnUser } from './types.ts';

const SCOPED_RULES = ['styledCell', 'flashingCell', 'alert'] as const;

/** The expressions that a view runs, and that need a column or a named query at any remove. */
function expressionsUsing(
  { store, columnModel }: Services<'store' | 'columnModel'>,
  view: AdaptableView,
  kind: Kind,
  id: string,
): ColumnUser[] {
  const set = new ColumnSet(environmentOf({ store, columnModel }, view.id));
  return listExpressions(store.state).flatMap(({ expression, ...user }) => {
    if ((user.viewId ?? view.id) !== view.id) return [];
    const { columns = [], queries = [] } = check(expression, set.environment);
    const reached = columns.flatMap((column) => [column, ...set.dependencies(column)]);
    const names =
      kind === 'availableColumns'
        ? reached
        : [...queries, ...reached.flatMap((column) => set.checked(column)?.queries ?? [])];
    return names.includes(id) ? user : [];
  });
}

/** The parts of a view that name a column, other than its place among the columns. */
function partsUsing(store: ShellStore, view: AdaptableView, id: string): ColumnUser[] {
  const { state } = store;
  const { label, columnFilters, columnSorting, groupBy, pivot } = resolveView(state.globalEntities, view);
  const isIt = ({ columnId }: { columnId: string }): boolean => columnId === id;
  const uses = {
    columnFilter: columnFilters.some(isIt),
    sort: columnSorting.some(isIt),
    group: groupBy.includes(id),
    pivot: pivot?.columns.some((column) => column.id === id) || pivot?.aggregations.some(isIt),
  };
  return (Object.keys(uses) as (keyof typeof uses)[]).flatMap((kind) =>
    uses[kind] ? { kind, id: view.id, label, viewId: view.id } : [],
  );
}

function rulesOn(store: ShellStore, columnId: string): ColumnUser[] {
  const { state } = store;
  return SCOPED_RULES.flatMap((kind) =>
    Object.entries(getRules(state, kind)).flatMap(([id, { label, scope }]) =>
      scope?.columns?.includes(columnId) ? { kind, id, label: label ?? id } : [],
    ),
  );
}

/** Everything that would change or break without a column or a named query. */
export function usersOf(
  { store, columnModel }: Services<'store' | 'columnModel'>,
  kind: Kind,
  id: string,
): ColumnUser[] {
  const owner = ownerOf(store, kind, id);
  const views = store.state.view.views.filter((view) =>
    owner ? view.id === owner : !getOwn<unknown>(view.privateEntities?.[kind], id),
  );
  const users = views.flatMap((view) => expressionsUsing({ store, columnModel }, view, kind, id));
  if (kind === 'availableColumns')
    users.push(...views.flatMap((view) => partsUsing(store, view, id)), ...rulesOn(store, id));
  const isSame = (a: ColumnUser, b: ColumnUser): boolean =>
    a.kind === b.kind && a.id === b.id && a.viewId === b.viewId;
  return users.filter((user, index) => users.findIndex((other) => isSame(user, other)) === index);
}

export const describeUser = (i18n: I18n, { kind, label }: ColumnUser): string => {
  return `${i18n.strings(CALCULATED_COLUMNS_STRINGS).users[kind]} “${label}”`;
};
