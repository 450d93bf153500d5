import { ColumnSet, type Environment } from '../../../../expressions/index.ts';
import { getOwn } from '../../../../expressions/values/index.ts';
import { getView, resolveView } from '../../../../state/index.ts';
import { namesOf } from '../../core/services/column-sets.ts';
import type { Services } from '../../core/services/services.ts';
import type { ShellStore } from '../../core/services/store.ts';

export type Kind = 'availableColumns' | 'namedQueries';

/** The id of the current view, if the definition that it sees is its own. */
export const ownerOf = (store: ShellStore, kind: Kind, id: string): string | undefined => {
  const { state, view } = store;
  return getOwn<unknown>(getView(state).privateEntities?.[kind], id) ? view.id : undefined;
};

/** What an expression can name: one that serves all views cannot use a view's own columns. */
export function environmentOf(
  { store, columnModel }: Services<'store' | 'columnModel'>,
  viewId: string | undefined,
): Environment {
  const { state } = store;
  const columns = columnModel.set;
  const view = viewId === undefined ? { id: '', columns: [] } : getView(state, viewId);
  return { ...columns.environment, ...namesOf(resolveView(state.globalEntities, view)) };
}

/** The columns as they would be with this expression for `id`, which is where a cycle shows. */
export function tryColumn(environment: Environment, id: string, expression: string): ColumnSet {
  return new ColumnSet({
    ...environment,
    columns: { ...environment.columns, [id]: { ...getOwn(environment.columns, id), expression } },
  });
}
