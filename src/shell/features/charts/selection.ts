import type { ChartRowList } from '../../../../state/index.ts';
import type { InfiniteTableApi, InfiniteTable_HasGrouping_RowInfoGroup } from '../../../grid/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import type { ChartServices } from './common/context.ts';
import { keyColumnOf, toListValue } from './data/columns.ts';
import { CHARTS_LAZY_STRINGS } from './common/lazy-strings.ts';

/** The keys of the selected rows are saved with the chart, and sent with each of its requests. */
const MAX_SELECTED_ROWS = 2000;

type GroupRow = InfiniteTable_HasGrouping_RowInfoGroup<RowData>;

export interface SelectedCells {
  /** The grid's ids of the selected columns. */
  columnIds: string[];
  /** The level of the selected groups, from 0. It is undefined if the cells are those of single rows. */
  level?: number;
  /** The keys of each selected group. It is empty for whole columns. */
  groups: (readonly unknown[])[];
  /** What tells the selected single rows from the others. */
  only?: ChartRowList[];
}

/** Throws, with words for the user, if a chart cannot list so many rows or groups. */
export function checkSelectionSize({ i18n }: ChartServices, count: number): void {
  if (count > MAX_SELECTED_ROWS)
    throw new Error(
      i18n.strings(CHARTS_LAZY_STRINGS).tooManyRows(MAX_SELECTED_ROWS.toLocaleString(i18n.locale)),
    );
}

/** Where groups are selected along with what is beneath them, the outermost of them count, if there are several. */
export function readSelection(services: ChartServices, grid: InfiniteTableApi<RowData>): SelectedCells {
  const { store, dataSource } = services;
  const { view } = store;
  const { rowIndexes, columnIds, complete } = grid.cellSelectionApi.getSelectedArea();
  const isSummary = view.groupBy.length > 0 || !!view.pivot;
  const rowAt = (index: number) => dataSource.api.getRowInfoByIndex(index);
  // Under `lazyLoad` only the rows that have loaded are listed, so a whole column is known by its two ends.
  const lastIndex = complete ? rowIndexes.length - 1 : dataSource.api.getRowInfoArray().length - 1;
  const isWhole = complete
    ? !rowAt(lastIndex + 1) && rowIndexes.at(-1) === lastIndex
    : [0, lastIndex].every((rowIndex) =>
        grid.cellSelectionApi.isCellSelected({ rowIndex, colId: columnIds[0] }),
      );
  if (isWhole) return { columnIds, level: isSummary ? 0 : undefined, groups: [] };
  checkSelectionSize(services, complete ? rowIndexes.length : Infinity);

  const rows = rowIndexes.flatMap((index) => rowAt(index) ?? []);
  const leaves = rows.filter(({ isGroupRow }) => !isGroupRow);
  const groups = rows.filter((row): row is GroupRow => row.isGroupRow);
  const depths = [...new Set(groups.map(({ groupKeys }) => groupKeys.length))].sort((a, b) => a - b);
  const byDepth = depths.map((depth) => groups.filter(({ groupKeys }) => groupKeys.length === depth));
  const chosen = byDepth.find(({ length }) => length > 1) ?? (leaves.length > 0 ? undefined : byDepth[0]);
  if (chosen)
    return {
      columnIds,
      level: chosen[0].groupKeys.length - 1,
      groups: chosen.map(({ groupKeys }) => groupKeys),
    };
  const { dataType } = keyColumnOf(view, dataSource.primaryKey, leaves[0]?.id);
  return { columnIds, groups: [], only: [{ values: leaves.map(({ id }) => toListValue(id, dataType)) }] };
}
