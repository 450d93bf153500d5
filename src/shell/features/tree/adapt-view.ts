import type { ResolvedColumn, ResolvedView } from '../../../../state/index.ts';

const forTree = (column: ResolvedColumn): ResolvedColumn => ({
  ...column,
  rowGroupable: false,
  pivotable: false,
  showAs: undefined,
});

/** A tree has its own levels, so a view's groups are left out, and a pivot shows as a table of the columns that it reads. */
export function adaptView(view: ResolvedView): ResolvedView {
  const columnsById: ResolvedView['columnsById'] = Object.create(null);
  for (const column of Object.values(view.columnsById)) columnsById[column.id] = forTree(column);

  const listedIds = view.columns.flatMap((column) =>
    column.kind === 'group' ? column.groupBy : [column.id],
  );
  // A column that is grouped by takes the place of its group column.
  for (const id of view.groupBy) columnsById[id] = { ...columnsById[id], visible: true };
  const figures = view.pivot?.aggregations ?? [];
  for (const { columnId, aggregation } of figures)
    columnsById[columnId] = { ...columnsById[columnId], aggregation };
  const shownIds = new Set([...listedIds, ...figures.map(({ columnId }) => columnId)]);

  return {
    ...view,
    isTree: true,
    columnsById,
    availableColumns: view.availableColumns.map(({ id }) => columnsById[id]),
    columns: [...shownIds].map((id) => columnsById[id]),
    columnSorting: view.columnSorting.filter(({ columnId }) => columnId in columnsById),
    groupBy: [],
    groupFilters: [],
    pivot: undefined,
  };
}
