import type { ColumnSet } from '../../../../expressions/index.ts';
import { errorText, getOwn } from '../../../../expressions/values/index.ts';
import { actions, getView, parsePivotResultId } from '../../../../state/index.ts';
import { hasAggregates } from '../../core/services/column-sets.ts';
import type { Services } from '../../core/services/services.ts';
import type { AdaptableQLApi, ColumnApi, GridApi } from './types.ts';

export function createColumnApi({ store, columnModel }: Services<'store' | 'columnModel'>): ColumnApi {
  const sources = () => [getView(store.state).privateEntities, store.state.globalEntities];
  const definitionOf: ColumnApi['getColDefByColumnId'] = (id) =>
    sources()
      .map((source) => getOwn(source?.availableColumns, id))
      .find(Boolean);
  return {
    getColumnTypes(columnId) {
      const { columnsById } = store.view;
      if (columnId !== undefined) return columnsById[columnId]?.columnTypes ?? [];
      const defined = sources().flatMap((source) => Object.keys(source?.columnTypeDefaults ?? {}));
      return [
        ...new Set([...defined, ...Object.values(columnsById).flatMap(({ columnTypes }) => columnTypes)]),
      ];
    },
    getColumnDataType: (id) => store.view.columnsById[id]?.dataType,
    getColDefByColumnId: definitionOf,
    getColumnDefByField(field) {
      const column = Object.values(store.view.columnsById).find((candidate) => candidate.field === field);
      return column && definitionOf(column.id);
    },
    getTableColumnByColumnId: (id) => store.view.columnsById[id],
    getFriendlyNameForColumnId: (id) => columnModel.find(id)?.label ?? id,
  };
}

/** The columns, with their aggregates brought up to the last write. */
function currentColumns({
  dataSource,
  columnModel,
  refresher,
}: Services<'dataSource' | 'columnModel' | 'refresher'>): ColumnSet {
  const { set } = columnModel;
  if (hasAggregates(set)) dataSource.api.flush();
  refresher.flush();
  return set;
}

export function createGridApi(
  services: Services<'store' | 'dataSource' | 'columnModel' | 'refresher'>,
): GridApi {
  const { store, dataSource, columnModel } = services;
  const valueIn = (columnId: string, row: unknown): unknown => currentColumns(services).reader(columnId)(row);
  return {
    setRowHeight: (rowHeight) => store.dispatch(actions.updateGridSettings({ rowHeight })),
    setZebraStripes: (zebraStripes) => store.dispatch(actions.updateGridSettings({ zebraStripes })),
    getPrimaryKey: () => dataSource.primaryKey,
    getPrimaryKeyValue: dataSource.keyOf,
    getRowDataByPrimaryKey: (key) => dataSource.api.getDataByPrimaryKey(key) ?? undefined,
    getCellValue({ columnId, primaryKey, rowIndex }) {
      const row = rowIndex === undefined ? null : dataSource.api.getRowInfoByIndex(rowIndex);
      const isGroupColumn = columnModel.find(columnId)?.kind === 'group';
      if (row?.isGroupRow) {
        const result = parsePivotResultId(columnId);
        return isGroupColumn ? row.value : row.resultOf(result?.aggregationId ?? columnId, result?.keys);
      }
      const data = rowIndex === undefined ? dataSource.api.getDataByPrimaryKey(primaryKey) : row?.data;
      return data && !isGroupColumn ? valueIn(columnId, data) : undefined;
    },
    getCellValueFromRowData: valueIn,
  };
}

export function createAdaptableQLApi(
  services: Services<'dataSource' | 'columnModel' | 'refresher'>,
): AdaptableQLApi {
  function evaluate(row: unknown, expression: string, expect?: 'boolean'): { value?: any; error?: string } {
    const compiled = currentColumns(services).compile(expression, { allow: ['row', 'aggregate'], expect });
    if (compiled.error) return { error: compiled.error.message };
    try {
      return { value: expect ? compiled.test(row) : compiled.evaluate(row) };
    } catch (error) {
      return { error: errorText(error) };
    }
  }
  return {
    evaluateBooleanExpressionForRow: (row, expression) => evaluate(row, expression, 'boolean'),
    evaluateExpressionForRow: (row, expression) => evaluate(row, expression),
  };
}
