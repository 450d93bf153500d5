import { getView, newId, type AdaptableView, type ResolvedView } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import { freeViewName } from './names.ts';
import { VIEW_EDITOR_LAZY_STRINGS } from './lazy-strings.ts';

const MAX_FIRST_COLUMNS = 12;

/** Returns the global columns that the view shows. If it shows none, as in a pivot, it returns the first that are defined. */
function getStartingColumns({ columns, availableColumns }: ResolvedView): { id: string }[] {
  const shown = columns.filter((column) => column.kind === 'data' && column.visible && !column.isPrivate);
  if (shown.length > 0) return shown;
  return availableColumns.filter(({ isPrivate }) => !isPrivate).slice(0, MAX_FIRST_COLUMNS);
}

/** A new view keeps the current one's styles, so that money still looks like money. A table starts with its columns too. */
export function newView({ store, i18n }: Services<'store' | 'i18n'>, kind: 'table' | 'pivot'): AdaptableView {
  const words = i18n.strings(VIEW_EDITOR_LAZY_STRINGS);
  const label = freeViewName(store, kind === 'table' ? words.newTable : words.newPivot);
  const base = { id: newId('view'), label, styledCells: getView(store.state).styledCells };
  if (kind === 'pivot')
    return { ...base, pivotColumns: [], showTotalColumns: 'end', grandTotalRow: 'bottom' };
  return { ...base, columns: getStartingColumns(store.view).map(({ id }) => ({ id })) };
}
