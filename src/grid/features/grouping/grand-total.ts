import { createElement } from 'react';
import { Memo } from '../../../base/index.ts';
import { resultsByField, resultsById, type GroupRow, type Row } from '../../../engine/index.ts';
import {
  useTableCore,
  type PinnedRow,
  type RowLook,
  type SourceCore,
  type TablePart,
} from '../../core/index.ts';
import type { GroupState } from './group-state.ts';
import type { DataSourceGroupBy, GroupingCore } from './types.ts';

/** All rows that pass the filters, as a group with no keys. */
function createTotalRow<T>({ query, rows }: SourceCore<T>, groupBy: DataSourceGroupBy<T>[]): GroupRow<T> {
  const { totals, leafCounts } = rows;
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
      return resultsByField(totals, query);
    },
    get reducerData() {
      return resultsByField(totals, query);
    },
    get reducerResults() {
      return resultsById(totals, query);
    },
    get groupData() {
      return rows.filteredData() as T[];
    },
  };
}

function TotalLabel(): string {
  return useTableCore('The total row').strings.total;
}

const TOTAL_LABEL = /* @__PURE__ */ createElement(TotalLabel);

/** The pinned row of grand totals. */
export class GrandTotal<T> implements TablePart<T> {
  private readonly grid: GroupingCore<T>;
  private readonly groups: GroupState<T>;
  private readonly memo = new Memo<GroupRow<T>>();

  constructor(grid: GroupingCore<T>, groups: GroupState<T>) {
    this.grid = grid;
    this.groups = groups;
  }

  getPinnedRows(): PinnedRow<T>[] | undefined {
    const { props, data, rows } = this.grid;
    // A pivot with no groups is that row already.
    if (!props.grandTotalRow || (data.query.pivotBy && !data.isGrouped)) return undefined;
    const row = this.memo.get([rows, rows.version, data.query], () =>
      createTotalRow(data, this.groups.levels),
    );
    return [{ edge: props.grandTotalRow, row }];
  }

  /** With no group column to name the row, its first cell does, unless that holds a total. */
  decorateRow(row: Row<T>, look: RowLook<T>): void {
    if (row.indexInAll >= 0 || !row.isGroupRow || this.grid.data.isGrouped) return;
    look.cells.push((column, cell) => {
      if (column.computedVisibleIndex === 0 && column.aggregateId === undefined) cell.content = TOTAL_LABEL;
    });
  }
}
