import type { Services } from '../../core/services/services.ts';
import { ALERTS_STRINGS } from './strings.ts';
import type { JumpOutcome } from './types.ts';

const afterRender = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

async function reveal(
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

/** Makes a row's cell the active one, or shows a toast that says why it cannot. */
export async function jumpToRow(
  services: Services<'store' | 'dataSource' | 'columnModel' | 'gridRef' | 'notifier' | 'i18n'>,
  primaryKey: unknown,
  columnId?: string,
): Promise<JumpOutcome> {
  const { notifier, i18n } = services;
  const outcome = await reveal(services, primaryKey, columnId);
  if (outcome !== 'shown') notifier.notify({ message: i18n.strings(ALERTS_STRINGS)[outcome] });
  return outcome;
}
