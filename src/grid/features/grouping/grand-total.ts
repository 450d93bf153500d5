import type { GroupRow, Row, RowSource } from '../../../engine/index.ts';
import type { DataModel } from '../../core/data/data-model.ts';
import { Memo } from '../../core/props/same.ts';
import { useGrid } from '../../table/context.ts';
import type { GridFeature, RowLook } from '../../table/feature.ts';
import type { Grid } from '../../table/grid.ts';

/** All rows that pass the filters, as a group with no keys. */
function totalRow<T>({ query, groupBy }: DataModel<T>, rows: RowSource<T>): GroupRow<T> {
  const { totals, leafCounts } = rows;
  const results = (keyOf: (id: string) => string | undefined): Record<string, any> =>
    Object.fromEntries(
      Object.keys(query.aggregates).flatMap((id) =>
        keyOf(id) === undefined ? [] : [[keyOf(id), totals.resultOf(id)]],
      ),
    );
  return {
    id: '[]',
    isGroupRow: true,
    isTreeNode: false,
    dataSourceHasGrouping: true,
    indexInAll: -1,
    indexInGroup: 0,
    indexInParentGroups: [],
    value: null,
    groupKeys: [],
    groupBy: [],
    rootGroupBy: groupBy,
    groupNesting: 0,
    groupCount: leafCounts.filtered,
    parents: [],
    deepRowInfoArray: [],
    collapsed: true,
    rowSelected: false,
    rowDisabled: false,
    selfLoaded: true,
    childrenAvailable: false,
    childrenLoading: false,
    directChildrenCount: 0,
    directChildrenLoadedCount: 0,
    collapsedChildrenCount: 0,
    childrenSelectedCount: 0,
    resultOf: (id, pivotKeys) => totals.resultOf(id, pivotKeys),
    get data() {
      return results((id) => query.aggregates[id].field) as Partial<T>;
    },
    get reducerResults() {
      return results((id) => id);
    },
    get groupData() {
      return rows.filteredData() as T[];
    },
  };
}

function TotalLabel(): string {
  return useGrid('The total row').strings.total;
}

/** The pinned row of grand totals. */
export class GrandTotal<T> implements GridFeature<T> {
  private readonly grid: Grid<T>;
  private readonly memo = new Memo<GroupRow<T>>();

  constructor(grid: Grid<T>) {
    this.grid = grid;
  }

  pinnedRow(): { edge: 'top' | 'bottom'; row: Row<T> } | undefined {
    const { props, data, rows } = this.grid;
    // A pivot with no groups is that row already.
    if (!props.grandTotalRow || (data.query.pivotBy && !data.groupBy.length)) return undefined;
    return {
      edge: props.grandTotalRow,
      row: this.memo.get([rows, rows.version, data.query], () => totalRow(data, rows)),
    };
  }

  /** With no group column to name the row, its first cell does, unless that holds a total. */
  decorateRow(row: Row<T>, look: RowLook<T>): void {
    if (row.indexInAll >= 0 || this.grid.data.groupBy.length) return;
    look.cells.push((column, cell) => {
      if (column.computedVisibleIndex === 0 && column.aggregateId === undefined) cell.Content = TotalLabel;
    });
  }
}
