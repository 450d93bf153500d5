import { check, ColumnSet, type Environment, type ExpressionError } from '../../../../expressions/index.ts';
import { getOwn } from '../../../../expressions/values/index.ts';
import { getView, resolveView } from '../../../../state/index.ts';
import { namesOf } from '../../core/services/column-sets.ts';
import type { Services } from '../../core/services/services.ts';
import type { ShellStore } from '../../core/services/store.ts';

/** The two kinds of definition that hold an expression, named as in the state. */
export type DefinitionKind = 'availableColumns' | 'namedQueries';

/** Returns the current view's id if the definition is private to that view, and undefined if it is global. */
export function getOwnerViewId(store: ShellStore, kind: DefinitionKind, id: string): string | undefined {
  const privateDefinitions = getView(store.state).privateEntities?.[kind];
  return getOwn<unknown>(privateDefinitions, id) ? store.view.id : undefined;
}

/**
 * Returns the names that an expression can use in a view. Without a `viewId` the expression serves all views,
 * so it cannot use any view's private columns.
 */
export function getEnvironment(
  { store, columnModel }: Services<'store' | 'columnModel'>,
  viewId: string | undefined,
): Environment {
  const { state } = store;
  const view = viewId === undefined ? { id: '', columns: [] } : getView(state, viewId);
  const names = namesOf(resolveView(state.globalEntities, view));
  return { ...columnModel.set.environment, ...names };
}

/** Returns the columns as they would be if column `id` had this expression. A cycle shows only there. */
export function tryColumn(environment: Environment, id: string, expression: string): ColumnSet {
  const column = { ...getOwn(environment.columns, id), expression };
  return new ColumnSet({ ...environment, columns: { ...environment.columns, [id]: column } });
}

/** Returns the error, such as a cycle, that the query `name` would have with this expression. */
export function findQueryError(
  environment: Environment,
  name: string,
  expression: string,
): ExpressionError | undefined {
  const queries = { ...environment.queries, [name]: expression };
  return check(expression, { ...environment, queries }).error;
}
