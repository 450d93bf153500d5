import { Funnel, FunnelX } from 'lucide-react';
import type { ResolvedColumn } from '../../../../state/index.ts';
import type { InfiniteTableMenuCell, InfiniteTableMenuItem } from '../../../grid/index.ts';
import type { ShellColumn } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import type { ShellStore } from '../../core/services/store.ts';
import { FILTERS_STRINGS } from './strings.ts';
import type { FilterApi } from './types.ts';
import { toValueKeys, toSavedValue } from './values.ts';

/** The ids behind a column of the grid: a group column's levels, or the columns that make a pivot's figure. */
function listSourceIds({ view }: ShellStore, column: ShellColumn): string[] {
  if (column.kind === 'group') return column.groupBy;
  if (!('columnId' in column)) return [column.id];
  const pivotIds = view.pivot?.columns.map(({ id }) => id) ?? [];
  return [...pivotIds, column.columnId];
}

/** The columns that can be filtered from a column of the grid. */
function listTargets(store: ShellStore, column: ShellColumn): ResolvedColumn[] {
  const ids = new Set(listSourceIds(store, column));
  return [...ids].map((id) => store.view.columnsById[id]).filter((target) => target?.filterable);
}

function clearItems(
  { store, i18n, filterApi }: Services<'store' | 'i18n'> & { filterApi: FilterApi },
  targets: ResolvedColumn[],
): InfiniteTableMenuItem[] {
  const filtered = targets.filter(({ id }) => filterApi.getColumnFilter(id));
  if (filtered.length === 0) return [];
  const onAction = (): void =>
    store.transact(() => {
      for (const { id } of filtered) filterApi.clearColumnFilter(id);
    });
  return [{ key: 'clear-filter', label: i18n.strings(FILTERS_STRINGS).clear, icon: <FunnelX />, onAction }];
}

export function columnItems(
  services: Services<'store' | 'i18n'> & { filterApi: FilterApi },
  column: ShellColumn,
): InfiniteTableMenuItem[] {
  const { store, i18n, filterApi } = services;
  const words = i18n.strings(FILTERS_STRINGS);
  const targets = listTargets(store, column);
  const openers = targets.map(({ id, label }) => ({
    key: `filter-${id}`,
    label: column.kind === 'data' && !('columnId' in column) ? words.open : `${words.filterOf(label)}…`,
    icon: <Funnel />,
    onAction: () => filterApi.showColumnFilter(id),
  }));
  return [...openers, ...clearItems(services, targets)];
}

export function cellItems(
  services: Services<'store' | 'columnModel' | 'i18n'> & { filterApi: FilterApi },
  column: ShellColumn,
  { rowInfo }: InfiniteTableMenuCell<unknown>,
): InfiniteTableMenuItem[] {
  const { store, columnModel, i18n, filterApi } = services;
  const { view } = store;
  const clears = clearItems(services, listTargets(store, column));
  // In a group row, only the group's own key is a value; the other cells are aggregates.
  const isGroupColumn = column.kind === 'group';
  const isValue = rowInfo.isGroupRow
    ? isGroupColumn && rowInfo.groupKeys.length > 0
    : !isGroupColumn && !!rowInfo.data && !(rowInfo.totals && column.aggregation);
  const target =
    view.columnsById[rowInfo.isGroupRow ? view.groupBy[rowInfo.groupKeys.length - 1] : column.id];
  if (!isValue || !target?.filterable) return clears;
  const onAction = (): void => {
    const { id: columnId, dataType } = target;
    const value = rowInfo.isGroupRow
      ? rowInfo.groupKeys.at(-1)
      : columnModel.set.reader(columnId)(rowInfo.data);
    const inputs = toValueKeys(value, dataType).map((key) => toSavedValue(key, dataType));
    filterApi.setColumnFilter({ columnId, predicates: [{ predicateId: 'In', inputs }] });
  };
  return [
    { key: 'filter-by-value', label: i18n.strings(FILTERS_STRINGS).byThisValue, icon: <Funnel />, onAction },
    ...clears,
  ];
}
