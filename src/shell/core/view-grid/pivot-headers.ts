import type { InfiniteTablePivotColumn } from '../../../grid/index.ts';
import type { GridColumn, RowData, TableProps } from '../services/grid-types.ts';

/** The columns and column groups that the `DataSource` generates for a pivot. */
export interface GeneratedPivot {
  pivotColumns?: Record<string, InfiniteTablePivotColumn<RowData>>;
  pivotColumnGroups?: TableProps['pivotColumnGroups'];
}

const VALUE_GROUP = 'pivot-value';

/** For a pivot with one value: each column takes the header of its key, and the value is named once, above them all. */
export function withValueNamedOnce(
  { pivotColumns = {}, pivotColumnGroups = {} }: GeneratedPivot,
  valueName: string,
): GeneratedPivot {
  const columns = Object.entries(pivotColumns).map(([id, column]) => {
    const { columnGroup, header, pivotAggregatorId } = column;
    // A subtotal has a header of its own already.
    const isNamedByValue = header === pivotAggregatorId && columnGroup !== undefined;
    if (!isNamedByValue) return [id, { ...column, columnGroup: columnGroup ?? VALUE_GROUP }];
    const key = pivotColumnGroups[columnGroup];
    const keyHeader = key.header as GridColumn['header'];
    return [id, { ...column, header: keyHeader, columnGroup: key.columnGroup ?? VALUE_GROUP }];
  });
  const groups = Object.entries(pivotColumnGroups).map(([id, group]) => [
    id,
    { ...group, columnGroup: group.columnGroup ?? VALUE_GROUP },
  ]);
  return {
    pivotColumns: Object.fromEntries(columns),
    pivotColumnGroups: { ...Object.fromEntries(groups), [VALUE_GROUP]: { header: valueName } },
  };
}
