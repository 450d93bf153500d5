import { getOwn } from '../../../../expressions/values/index.ts';
import { actions } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import type { ColumnApi } from '../columns/index.ts';
import { findQueryError, getEnvironment, getOwnerViewId, tryColumn } from './definitions.ts';
import { calculatedColumnDialog } from './dialogs.ts';
import type { CalculatedColumn, CalculatedColumnApi } from './types.ts';
import { findUsers } from './users.ts';

type ApiServices = Services<'store' | 'columnModel' | 'dialogs'> & { columnApi: ColumnApi };

export function createCalculatedColumnApi(services: ApiServices): CalculatedColumnApi {
  const { store, dialogs, columnApi } = services;
  const { dispatch } = store;

  /** Returns a calculated column, and throws if `id` names none. */
  function requireColumn(id: string): CalculatedColumn {
    const definition = columnApi.getColDefByColumnId(id);
    if (definition?.expression === undefined) throw new Error(`There is no calculated column "${id}".`);
    const isPrivate = !!getOwnerViewId(store, 'availableColumns', id);
    return { ...definition, id, expression: definition.expression, isPrivate };
  }

  /** Stores a definition, and throws if its expression has an error. */
  function saveDefinition({ id, isPrivate, ...definition }: CalculatedColumn): void {
    if (typeof definition.expression !== 'string')
      throw new Error(`The calculated column "${id}" needs an expression.`);
    const privateTo = isPrivate ? store.view.id : undefined;
    const columns = tryColumn(getEnvironment(services, privateTo), id, definition.expression);
    const error = columns.error(id);
    if (error) throw new Error(`The expression of "${id}" has an error. ${error.message}`);

    const expressionType = columns.checked(id)?.type ?? 'any';
    const dataType = definition.dataType ?? (expressionType === 'any' ? 'text' : expressionType);
    dispatch(
      actions.setEntity({ kind: 'availableColumns', id, privateTo, value: { ...definition, dataType } }),
    );
  }

  function deleteDefinition({ id, isPrivate }: CalculatedColumn): void {
    const privateTo = isPrivate ? store.view.id : undefined;
    dispatch(actions.deleteEntity({ kind: 'availableColumns', id, privateTo }));
  }

  function createColumn(column: CalculatedColumn, addToView: boolean): void {
    if (store.view.columnsById[column.id]) throw new Error(`There is already a column "${column.id}".`);
    saveDefinition(column);
    if (addToView && !store.view.pivot) dispatch(actions.addColumn({ column: { id: column.id } }));
  }

  function updateColumn(changes: Partial<CalculatedColumn> & { id: string }): void {
    const old = requireColumn(changes.id);
    const next = { ...old, ...changes };
    const becomesGlobal = old.isPrivate && !next.isPrivate;
    const becomesPrivate = !old.isPrivate && next.isPrivate;
    if (becomesGlobal && getOwn(store.state.globalEntities.availableColumns, old.id))
      throw new Error(`There is already a global column "${old.id}".`);
    saveDefinition(next);
    if (becomesGlobal || becomesPrivate) deleteDefinition(old);
  }

  return {
    getCalculatedColumns() {
      const calculated = store.view.availableColumns.filter(({ expression }) => expression !== undefined);
      return calculated.map(({ id }) => requireColumn(id));
    },
    createCalculatedColumn: (column, { addToView = true } = {}) =>
      store.transact(() => createColumn(column, addToView)),
    updateCalculatedColumn: (changes) => store.transact(() => updateColumn(changes)),
    deleteCalculatedColumn: (id) => deleteDefinition(requireColumn(id)),
    getColumnUsers: (id) => findUsers(services, 'availableColumns', id),
    getNamedQueries: () => store.view.namedQueries,
    setNamedQuery(id, expression) {
      const privateTo = getOwnerViewId(store, 'namedQueries', id);
      const error = findQueryError(getEnvironment(services, privateTo), id, expression);
      if (error) throw new Error(`The query "${id}" has an error. ${error.message}`);
      dispatch(actions.setEntity({ kind: 'namedQueries', id, privateTo, value: { expression } }));
    },
    deleteNamedQuery(id) {
      const privateTo = getOwnerViewId(store, 'namedQueries', id);
      dispatch(actions.deleteEntity({ kind: 'namedQueries', id, privateTo }));
    },
    showCalculatedColumnEditor(id) {
      if (id !== undefined) requireColumn(id);
      dialogs.open(calculatedColumnDialog, id);
    },
  };
}
