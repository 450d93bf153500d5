import { ColumnSet, type Environment } from '../../../../expressions/index.ts';
import { entryOf, getView, resolveView } from '../../../../state/index.ts';
import { namesOf } from '../../core/environment.ts';
import type { Shell } from '../../core/shell.ts';

export type Kind = 'availableColumns' | 'namedQueries';

/** The id of the current view, if the definition that it sees is its own. */
export const ownerOf = ({ state, view }: Shell, kind: Kind, id: string): string | undefined =>
  entryOf<unknown>(getView(state).privateEntities?.[kind], id) ? view.id : undefined;

/** What an expression can name: one that serves all views cannot use a view's own columns. */
export function environmentOf({ state, columns }: Shell, viewId: string | undefined): Environment {
  const view = viewId === undefined ? { id: '', columns: [] } : getView(state, viewId);
  return { ...columns.environment, ...namesOf(resolveView(state.globalEntities, view)) };
}

/** The columns as they would be with this expression for `id`, which is where a cycle shows. */
export function tryColumn(environment: Environment, id: string, expression: string): ColumnSet {
  return new ColumnSet({
    ...environment,
    columns: { ...environment.columns, [id]: { ...entryOf(environment.columns, id), expression } },
  });
}
