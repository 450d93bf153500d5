import type { ColumnSet } from '../../../../expressions/index.ts';
import { errorText } from '../../../../expressions/values/index.ts';
import { actions, entryOf, getView, parsePivotResultId } from '../../../../state/index.ts';
import type { Feature } from '../../core/feature.ts';
import type { Shell } from '../../core/shell.ts';
import type { AdaptableQLApi, ColumnApi, GridApi } from './types.ts';

function createColumnApi(shell: Shell): ColumnApi {
  const sources = () => [getView(shell.state).privateEntities, shell.state.globalEntities];
  const definitionOf: ColumnApi['getColDefByColumnId'] = (id) =>
    sources()
      .map((source) => entryOf(source?.availableColumns, id))
      .find(Boolean);
  return {
    getColumnTypes(columnId) {
      const { columnsById } = shell.view;
      if (columnId !== undefined) return columnsById[columnId]?.columnTypes ?? [];
      const defined = sources().flatMap((source) => Object.keys(source?.columnTypeDefaults ?? {}));
      return [
        ...new Set([...defined, ...Object.values(columnsById).flatMap(({ columnTypes }) => columnTypes)]),
      ];
    },
    getColumnDataType: (id) => shell.view.columnsById[id]?.dataType,
    getColDefByColumnId: definitionOf,
    getColumnDefByField(field) {
      const column = Object.values(shell.view.columnsById).find((candidate) => candidate.field === field);
      return column && definitionOf(column.id);
    },
    getTableColumnByColumnId: (id) => shell.view.columnsById[id],
    getFriendlyNameForColumnId: (id) => shell.columnOf(id)?.label ?? id,
  };
}

/** The columns, with their aggregates brought up to the last write. */
function currentColumns(shell: Shell): ColumnSet {
  const set = shell.columns;
  if (Object.keys(set.environment.columns!).some((id) => set.dependsOnRows(id)))
    shell.dataSourceApi.getOriginalDataArray();
  shell.freshness.flush();
  return set;
}

function createGridApi(shell: Shell): GridApi {
  const valueIn = (columnId: string, row: unknown): unknown => currentColumns(shell).reader(columnId)(row);
  return {
    setRowHeight: (rowHeight) => shell.dispatch(actions.updateSettings({ grid: { rowHeight } })),
    setZebraStripes: (zebraStripes) => shell.dispatch(actions.updateSettings({ grid: { zebraStripes } })),
    getPrimaryKey: () => shell.props.primaryKey,
    getPrimaryKeyValue: shell.keyOf,
    getRowDataByPrimaryKey: (key) => shell.dataSourceApi.getDataByPrimaryKey(key) ?? undefined,
    getCellValue({ columnId, primaryKey, rowIndex }) {
      const row = rowIndex === undefined ? null : shell.dataSourceApi.getRowInfoByIndex(rowIndex);
      const isGroupColumn = shell.columnOf(columnId)?.kind === 'group';
      if (row?.isGroupRow) {
        const result = parsePivotResultId(columnId);
        return isGroupColumn ? row.value : row.resultOf(result?.aggregationId ?? columnId, result?.keys);
      }
      const data = rowIndex === undefined ? shell.dataSourceApi.getDataByPrimaryKey(primaryKey) : row?.data;
      return data && !isGroupColumn ? valueIn(columnId, data) : undefined;
    },
    getCellValueFromRowData: valueIn,
  };
}

function createAdaptableQLApi(shell: Shell): AdaptableQLApi {
  function evaluate(row: unknown, expression: string, expect?: 'boolean'): { value?: any; error?: string } {
    const compiled = currentColumns(shell).compile(expression, { allow: ['row', 'aggregate'], expect });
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

/** Reading columns, cells and expressions through the API. */
export const columnsFeature: Feature = {
  api: (shell) => ({
    columnApi: createColumnApi(shell),
    gridApi: createGridApi(shell),
    adaptableQLApi: createAdaptableQLApi(shell),
  }),
};
