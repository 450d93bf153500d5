import { getOwn } from '../../../../expressions/values/index.ts';
import { actions, newId, StateError } from '../../../../state/index.ts';
import type { ShellStore } from '../../core/services/store.ts';
import { findSort } from './order.ts';
import type { CustomSortApi } from './types.ts';

const kind = 'customSort';

export function createCustomSortApi(store: ShellStore): CustomSortApi {
  const { dispatch } = store;
  return {
    getCustomSorts: () => store.state.customSort,
    getCustomSortForColumn(columnId) {
      const column = store.view.columnsById[columnId];
      return column && findSort(store.rules.customSort, column);
    },
    createCustomSort({ id = newId('sort'), ...value }) {
      dispatch(actions.setRule({ kind, id, value, activate: true }));
      return id;
    },
    updateCustomSort(id, changes) {
      const old = getOwn(store.state.customSort, id);
      if (!old) throw new StateError('not-found', `There is no ${kind} "${id}".`);
      dispatch(actions.setRule({ kind, id, value: { ...old, ...changes } }));
    },
    deleteCustomSort: (id) => dispatch(actions.deleteRule({ kind, id })),
    addCustomSortToView: (id, viewId) => dispatch(actions.setRuleActive({ kind, id, viewId, active: true })),
    removeCustomSortFromView: (id, viewId) =>
      dispatch(actions.setRuleActive({ kind, id, viewId, active: false })),
  };
}
