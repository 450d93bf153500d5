import { actions, parsePivotResultId } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import { getCurrentColumns } from './current-columns.ts';
import type { GridApi } from './types.ts';

export function createGridApi(
  services: Services<'store' | 'dataSource' | 'columnModel' | 'refresher'>,
): GridApi {
  const { store, dataSource, columnModel } = services;
  const readValue = (columnId: string, row: unknown): unknown =>
    getCurrentColumns(services).reader(columnId)(row);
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
        if (isGroupColumn) return row.value;
        const pivotResult = parsePivotResultId(columnId);
        return row.resultOf(pivotResult?.aggregationId ?? columnId, pivotResult?.keys);
      }
      if (row?.totals && store.view.columnsById[columnId]?.aggregation) return row.totals.resultOf(columnId);
      const data = rowIndex === undefined ? dataSource.api.getDataByPrimaryKey(primaryKey) : row?.data;
      return data && !isGroupColumn ? readValue(columnId, data) : undefined;
    },
    getCellValueFromRowData: readValue,
  };
}
