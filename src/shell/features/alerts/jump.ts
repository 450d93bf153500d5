import type { Shell } from '../../core/shell.ts';
import type { JumpOutcome } from './types.ts';

const rendered = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

async function reveal(shell: Shell, primaryKey: unknown, columnId?: string): Promise<JumpOutcome> {
  const { dataSourceApi: source, view } = shell;
  const grid = shell.grid.get();
  const isLazy = !!shell.sourceProps?.lazyLoad;
  const data = source.getDataByPrimaryKey(primaryKey);
  if (!data) return isLazy ? 'notLoaded' : 'gone';
  if (!grid || view.pivot) return 'noRows';
  if (!isLazy && !source.getFilteredDataArray().includes(data)) return 'filteredOut';
  const keys = view.groupBy.map((id) => shell.columns.reader(id)(data));
  for (let depth = 1; depth <= keys.length; depth++) {
    const group = source.getGroupRowInfo(keys.slice(0, depth));
    // Each opening builds on the last, which has to render first.
    if (group && grid.expandGroupRow(group.groupKeys!)) await rendered();
  }
  await rendered();
  const index = source.getIndexByPrimaryKey(primaryKey);
  if (index < 0) return source.getDataByPrimaryKey(primaryKey) ? 'filteredOut' : 'gone';
  const column = Math.max(
    0,
    grid.getVisibleColumns().findIndex(({ id }) => id === columnId),
  );
  grid.keyboardNavigationApi.setActiveCellIndex([index, column]);
  grid.scrollCellIntoView(index, column);
  grid.focus();
  return 'shown';
}

export async function jumpToRow(shell: Shell, primaryKey: unknown, columnId?: string): Promise<JumpOutcome> {
  const outcome = await reveal(shell, primaryKey, columnId);
  if (outcome !== 'shown') shell.notify({ message: shell.strings.alerts[outcome] });
  return outcome;
}
