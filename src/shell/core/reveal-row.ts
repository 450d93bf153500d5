import type { Services } from './services/services.ts';

/** How an attempt to show a row ended. A pivot shows no rows, and neither does a shell with no `Adaptable.UI`. */
export type JumpOutcome = 'shown' | 'filteredOut' | 'gone' | 'notLoaded' | 'noRows';

const afterRender = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** Opens a row's groups, scrolls to it, and makes its cell the active one. */
export async function revealRow(
  { store, dataSource, columnModel, gridRef }: Services<'store' | 'dataSource' | 'columnModel' | 'gridRef'>,
  primaryKey: unknown,
  columnId?: string,
): Promise<JumpOutcome> {
  const { view } = store;
  const source = dataSource.api;
  const grid = gridRef.get();
  const { isLazy } = dataSource;
  const data = source.getDataByPrimaryKey(primaryKey);
  if (!data) return isLazy ? 'notLoaded' : 'gone';
  if (!grid || view.pivot) return 'noRows';
  if (!isLazy && !dataSource.isParent(data) && !source.getFilteredDataArray().includes(data))
    return 'filteredOut';
  const path = source.getNodePathById(primaryKey) ?? [];
  for (let depth = 1; depth < path.length; depth++) {
    source.treeApi.expandNode(path.slice(0, depth));
    await afterRender();
  }
  const keys = view.groupBy.map((id) => columnModel.set.reader(id)(data));
  for (let depth = 1; depth <= keys.length; depth++) {
    const groupKeys = source.getGroupRowInfo(keys.slice(0, depth))?.groupKeys;
    // Each opening builds on the last, which has to render first.
    if (groupKeys && grid.expandGroupRow(groupKeys)) await afterRender();
  }
  await afterRender();
  const index = source.getIndexByPrimaryKey(primaryKey);
  if (index < 0) return source.getDataByPrimaryKey(primaryKey) ? 'filteredOut' : 'gone';
  const namedColumn = grid.getVisibleColumns().findIndex(({ id }) => id === columnId);
  const column = Math.max(0, namedColumn);
  grid.keyboardNavigationApi.setActiveCellIndex([index, column]);
  grid.scrollCellIntoView(index, column);
  grid.focus();
  return 'shown';
}
