import { BLANK_LABEL, isBlank, toText, type DataType } from '../../../../expressions/values/index.ts';
import { groupId, type Path, type PivotKey } from '../../../engine/index.ts';
import type { DataSourcePropAggregationReducers } from '../grouping/index.ts';
import type {
  DataSourcePivotBy,
  InfiniteTablePivotColumn,
  PivotColumnOverride,
  PivotColumns,
} from './types.ts';

function getKeyLabel<T>(key: unknown, level: DataSourcePivotBy<T>, type: DataType | undefined): string {
  if (isBlank(key)) return BLANK_LABEL;
  return level.formatKey ? level.formatKey(key) : toText(key, type);
}

function applyOverride<T>(
  column: InfiniteTablePivotColumn<T>,
  override?: PivotColumnOverride<T>,
): InfiniteTablePivotColumn<T> {
  return { ...column, ...(typeof override === 'function' ? override({ column }) : override) };
}

/** Every column that the keys call for, each total after the columns that it sums. The grid picks and places the totals. */
export function generatePivotColumns<T>(
  pivotBy: DataSourcePivotBy<T>[],
  reducers: DataSourcePropAggregationReducers<T>,
  keys: readonly PivotKey[],
  keyTypes: readonly (DataType | undefined)[],
): PivotColumns<T> {
  const pivotColumns: Record<string, InfiniteTablePivotColumn<T>> = {};
  const pivotColumnGroups: NonNullable<PivotColumns<T>['pivotColumnGroups']> = {};
  const hasOneReducer = Object.keys(reducers).length === 1;

  const addColumns = (path: Path, columnGroup: string | undefined, header?: string): void => {
    for (const [id, reducer] of Object.entries(reducers)) {
      const column: InfiniteTablePivotColumn<T> = {
        header: header ?? reducer.name ?? id,
        columnGroup,
        pivotGroupKeys: path,
        pivotGroupKey: path.at(-1),
        pivotAggregatorId: id,
        pivotTotalColumn: path.length < pivotBy.length || !path.length,
      };
      const levelColumn = applyOverride(column, pivotBy[path.length - 1]?.column);
      pivotColumns[`${id}:${groupId(path)}`] = applyOverride(levelColumn, reducer.pivotColumn);
    }
  };

  const addLevel = (level: readonly PivotKey[], above: Path, parent: string | undefined): void => {
    for (const { key, children } of level) {
      const path = [...above, key];
      const id = `pivot:${groupId(path)}`;
      const label = getKeyLabel(key, pivotBy[above.length], keyTypes[above.length]);
      const columnGroup = {
        header: label,
        columnGroup: parent,
        pivotGroupKeys: path,
        pivotGroupKey: key,
      };
      const override = pivotBy[above.length].columnGroup;
      pivotColumnGroups[id] = {
        ...columnGroup,
        ...(typeof override === 'function' ? override({ columnGroup }) : override),
      };
      if (path.length === pivotBy.length) {
        addColumns(path, id);
      } else {
        addLevel(children, path, id);
        addTotals(path, id, `${label} total`);
      }
    }
  };

  const addTotals = (path: Path, parent: string | undefined, header: string): void => {
    // A single total needs no group above it.
    if (hasOneReducer && path.length > 0) {
      addColumns(path, parent, header);
      return;
    }
    const id = `pivot-total:${groupId(path)}`;
    pivotColumnGroups[id] = { header, columnGroup: parent };
    addColumns(path, id);
  };

  if (pivotBy.length) {
    addLevel(keys, [], undefined);
    addTotals([], undefined, 'Total');
  } else {
    addColumns([], undefined);
  }
  return { pivotColumns, pivotColumnGroups };
}
