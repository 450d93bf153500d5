import { getView, newId, type AdaptableView } from '../../../../state/index.ts';
import type { Shell } from '../../core/shell.ts';
import { freeViewName } from './names.ts';

const MAX_FIRST_COLUMNS = 12;

/** A new view keeps the current one's styles, so that money still looks like money. A table starts with its columns too. */
export function newView(shell: Shell, kind: 'table' | 'pivot'): AdaptableView {
  const { view, state, strings } = shell;
  const label = freeViewName(
    shell,
    kind === 'table' ? strings.viewEditor.newTable : strings.viewEditor.newPivot,
  );
  const base = { id: newId('view'), label, styledCells: getView(state).styledCells };
  if (kind === 'pivot')
    return { ...base, pivotColumns: [], showTotalColumns: 'end', grandTotalRow: 'bottom' };
  const shown = view.columns.filter(
    (column) => column.kind === 'data' && column.visible && !column.isPrivate,
  );
  const columns = shown.length
    ? shown
    : view.availableColumns.filter(({ isPrivate }) => !isPrivate).slice(0, MAX_FIRST_COLUMNS);
  return { ...base, columns: columns.map(({ id }) => ({ id })) };
}
