import { getView, newId, type AdaptableView } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import { freeViewName } from './names.ts';
import { VIEW_EDITOR_STRINGS } from './strings.ts';

const MAX_FIRST_COLUMNS = 12;

/** A new view keeps the current one's styles, so that money still looks like money. A table starts with its columns too. */
export function newView({ store, i18n }: Services<'store' | 'i18n'>, kind: 'table' | 'pivot'): AdaptableView {
  const { view, state } = store;
  const label = freeViewName(
    store,
    kind === 'table'
      ? i18n.strings(VIEW_EDITOR_STRINGS).newTable
      : i18n.strings(VIEW_EDITOR_STRINGS).newPivot,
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
