import { check } from '../../../../expressions/index.ts';
import { getOwn } from '../../../../expressions/values/index.ts';
import { actions } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import type { ColumnApi } from '../columns/index.ts';
import { environmentOf, ownerOf, tryColumn } from './definitions.ts';
import { calculatedColumnDialog } from './dialogs.ts';
import type { CalculatedColumn, CalculatedColumnApi } from './types.ts';
import { usersOf } from './users.ts';

const kind = 'availableColumns';

export function createCalculatedColumnApi({
  store,
  columnModel,
  dialogs,
  columnApi,
}: Services<'store' | 'columnModel' | 'dialogs'> & { columnApi: ColumnApi }): CalculatedColumnApi {
  const { dispatch } = store;

  function find(id: string): CalculatedColumn {
    const definition = columnApi.getColDefByColumnId(id);
    if (definition?.expression === undefined) throw new Error(`There is no calculated column "${id}".`);
    return { ...definition, id, expression: definition.expression, isPrivate: !!ownerOf(store, kind, id) };
  }

  function write({ id, isPrivate, ...definition }: CalculatedColumn): void {
    if (typeof definition.expression !== 'string')
      throw new Error(`The calculated column "${id}" needs an expression.`);
    const privateTo = isPrivate ? store.view.id : undefined;
    const set = tryColumn(environmentOf({ store, columnModel }, privateTo), id, definition.expression);
    const error = set.error(id);
    if (error) throw new Error(`The expression of "${id}" has an error. ${error.message}`);
    const { type } = set.checked(id)!;
    dispatch(
      actions.setEntity({
        kind,
        id,
        privateTo,
        value: { ...definition, dataType: definition.dataType ?? (type === 'any' ? 'text' : type) },
      }),
    );
  }

  return {
    getCalculatedColumns: () =>
      store.view.availableColumns
        .filter(({ expression }) => expression !== undefined)
        .map(({ id }) => find(id)),
    createCalculatedColumn: (column, { addToView = true } = {}) =>
      store.transact(() => {
        if (store.view.columnsById[column.id]) throw new Error(`There is already a column "${column.id}".`);
        write(column);
        if (addToView && !store.view.pivot) dispatch(actions.addColumn({ column: { id: column.id } }));
      }),
    updateCalculatedColumn: (changes) =>
      store.transact(() => {
        const old = find(changes.id);
        const next = { ...old, ...changes };
        const moves = !!next.isPrivate !== old.isPrivate;
        if (moves && old.isPrivate && getOwn(store.state.globalEntities[kind], old.id))
          throw new Error(`There is already a global column "${old.id}".`);
        write(next);
        if (moves)
          dispatch(
            actions.deleteEntity({ kind, id: old.id, privateTo: old.isPrivate ? store.view.id : undefined }),
          );
      }),
    deleteCalculatedColumn: (id) =>
      dispatch(actions.deleteEntity({ kind, id: find(id).id, privateTo: ownerOf(store, kind, id) })),
    getColumnUsers: (id) => usersOf({ store, columnModel }, kind, id),
    getNamedQueries: () => store.view.namedQueries,
    setNamedQuery(id, expression) {
      const privateTo = ownerOf(store, 'namedQueries', id);
      const environment = environmentOf({ store, columnModel }, privateTo);
      const { error } = check(expression, {
        ...environment,
        queries: { ...environment.queries, [id]: expression },
      });
      if (error) throw new Error(`The query "${id}" has an error. ${error.message}`);
      dispatch(actions.setEntity({ kind: 'namedQueries', id, privateTo, value: { expression } }));
    },
    deleteNamedQuery: (id) =>
      dispatch(
        actions.deleteEntity({ kind: 'namedQueries', id, privateTo: ownerOf(store, 'namedQueries', id) }),
      ),
    showCalculatedColumnEditor: (id) =>
      dialogs.open(calculatedColumnDialog, id === undefined ? undefined : find(id).id),
  };
}
