import { ListOrdered } from 'lucide-react';
import { actions } from '../../../../state/index.ts';
import type { InfiniteTableMenuEntry, InfiniteTableMenuItem } from '../../../grid/index.ts';
import type { ShellColumn } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import { groupFilterDialog } from './dialogs.ts';
import { figureOf, isRanking, isSameFigure, listFigures, replaceGroupFilter } from './group-figures.ts';
import { FILTERS_STRINGS } from './strings.ts';

const PRESETS = [
  ['top', 5],
  ['top', 10],
  ['bottom', 5],
  ['bottom', 10],
] as const;

/** Returns the item of a column's menu that filters groups. Its presets rank the outermost level by the column's figure. */
export function groupFilterItem(
  { store, dialogs, i18n }: Services<'store' | 'dialogs' | 'i18n'>,
  column: ShellColumn,
): InfiniteTableMenuItem {
  const { view } = store;
  const words = i18n.strings(FILTERS_STRINGS);
  const opener = { key: 'filter-groups', label: words.openGroupFilter };
  if (column.kind === 'group') {
    const onAction = (): void => dialogs.open(groupFilterDialog, { groupBy: column.groupBy[0] });
    return listFigures(view).length > 0 ? { ...opener, icon: <ListOrdered />, onAction } : null;
  }
  const figure = figureOf(column);
  const [groupBy] = view.groupBy;
  if (!figure || groupBy === undefined || !column.filterable) return null;

  const ranking = view.groupFilters.find((filter) => filter.groupBy === groupBy && isRanking(filter));
  const ownRanking = ranking && isSameFigure(ranking, figure) ? ranking : undefined;
  const presets = PRESETS.map(([end, count]): InfiniteTableMenuEntry => {
    const checked = ownRanking?.[end] === count;
    const rank = (): void => {
      store.dispatch(
        replaceGroupFilter(view, ranking, checked ? undefined : { groupBy, ...figure, [end]: count }),
      );
      if (checked || !column.sortable) return;
      const sort = { columnId: column.id, dir: end === 'top' ? 'desc' : 'asc' } as const;
      store.dispatch(actions.updateView({ changes: { columnSorting: [sort] } }));
    };
    const label = words[`${end}Groups`](count.toLocaleString(i18n.locale));
    return {
      key: `${end}-${count}`,
      label,
      checked,
      hideMenuOnAction: true,
      onAction: () => store.transact(rank),
    };
  });
  const onAction = (): void => dialogs.open(groupFilterDialog, ownRanking ?? figure);
  const items = [...presets, '-' as const, { ...opener, onAction }];
  return { key: 'top-groups', label: words.topOrBottom, icon: <ListOrdered />, menu: { items } };
}
