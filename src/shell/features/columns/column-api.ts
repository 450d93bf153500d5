import { findDefinition, getView, type AdaptableColDef } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import type { ColumnApi } from './types.ts';

export function createColumnApi({ store, columnModel }: Services<'store' | 'columnModel'>): ColumnApi {
  const getDefinition = (id: string): AdaptableColDef | undefined =>
    findDefinition(store.state.globalEntities, getView(store.state), id);

  function listColumnTypes(): string[] {
    const { state, view } = store;
    const privateTypes = Object.keys(getView(state).privateEntities?.columnTypeDefaults ?? {});
    const globalTypes = Object.keys(state.globalEntities.columnTypeDefaults ?? {});
    const usedTypes = Object.values(view.columnsById).flatMap(({ columnTypes }) => columnTypes);
    return [...new Set([...privateTypes, ...globalTypes, ...usedTypes])];
  }

  return {
    getColumnTypes(columnId) {
      if (columnId === undefined) return listColumnTypes();
      return store.view.columnsById[columnId]?.columnTypes ?? [];
    },
    getColumnDataType: (id) => store.view.columnsById[id]?.dataType,
    getColDefByColumnId: getDefinition,
    getColumnDefByField(field) {
      const column = Object.values(store.view.columnsById).find((candidate) => candidate.field === field);
      return column && getDefinition(column.id);
    },
    getTableColumnByColumnId: (id) => store.view.columnsById[id],
    getFriendlyNameForColumnId: (id) => columnModel.find(id)?.label ?? id,
  };
}
