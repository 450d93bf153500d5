import { check, ColumnSet, type Environment } from '../../../expressions/index.ts';
import { entryOf, getView, listExpressions, resolveView } from '../../../state/index.ts';
import { namesOf } from '../core/environment.ts';
import type { Shell } from '../core/shell.ts';
import type { ColumnUser } from './types.ts';

type Kind = 'availableColumns' | 'namedQueries';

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
  return new ColumnSet({ ...environment, columns: { ...environment.columns, [id]: { ...entryOf(environment.columns, id), expression } } });
}

/** Every expression that needs a column or a named query, at any remove. */
export function usersOf(shell: Shell, kind: Kind, id: string): ColumnUser[] {
  const owner = ownerOf(shell, kind, id);
  const uses = listExpressions(shell.state);
  const users = new Set<ColumnUser>();
  for (const view of shell.state.view.views) {
    const isShadowed = !!entryOf<unknown>(view.privateEntities?.[kind], id);
    if (owner ? view.id !== owner : isShadowed) continue;
    const set = new ColumnSet(environmentOf(shell, view.id));
    for (const use of uses.filter(({ viewId = view.id }) => viewId === view.id)) {
      const { columns = [], queries = [] } = check(use.expression, set.environment);
      const reached = columns.flatMap((column) => [column, ...set.dependencies(column)]);
      const names = kind === 'availableColumns' ? reached : [...queries, ...reached.flatMap((column) => set.checked(column)?.queries ?? [])];
      if (names.includes(id)) users.add(use);
    }
  }
  return [...users].map(({ kind: userKind, id: userId, label, viewId }) => ({ kind: userKind, id: userId, label, viewId }));
}
