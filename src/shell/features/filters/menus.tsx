import { Funnel, FunnelX } from 'lucide-react';
import type { ResolvedColumn } from '../../../../state/index.ts';
import type { InfiniteTableMenuCell, InfiniteTableMenuItem } from '../../../grid/index.ts';
import type { ShellColumn } from '../../core/feature.ts';
import type { Shell } from '../../core/shell.ts';
import { keysOf, toInput } from './values.ts';

/** What can be filtered from a column of the grid: a group column's levels, and the columns behind a pivot's figure. */
function targetsOf({ view }: Shell, column: ShellColumn): ResolvedColumn[] {
  const pivoted =
    'columnId' in column ? [...view.pivot!.columns.map(({ id }) => id), column.columnId] : [column.id];
  const ids = column.kind === 'group' ? column.groupBy : pivoted;
  return [...new Set(ids)].map((id) => view.columnsById[id]).filter((target) => target?.filterable);
}

function clearItems(
  { api: { filterApi }, strings, store }: Shell,
  targets: ResolvedColumn[],
): InfiniteTableMenuItem[] {
  const filtered = targets.filter(({ id }) => filterApi.getColumnFilter(id));
  const onAction = (): void =>
    store.transact(() => filtered.forEach(({ id }) => filterApi.clearColumnFilter(id)));
  return filtered.length
    ? [{ key: 'clear-filter', label: strings.filters.clear, icon: <FunnelX />, onAction }]
    : [];
}

export function columnItems(shell: Shell, column: ShellColumn): InfiniteTableMenuItem[] {
  const words = shell.strings.filters;
  const targets = targetsOf(shell, column);
  const opens = targets.map(({ id, label }) => ({
    key: `filter-${id}`,
    label: column.kind === 'data' && !('columnId' in column) ? words.open : `${words.filterOf(label)}…`,
    icon: <Funnel />,
    onAction: () => shell.api.filterApi.showColumnFilter(id),
  }));
  return [...opens, ...clearItems(shell, targets)];
}

export function cellItems(
  shell: Shell,
  column: ShellColumn,
  { rowInfo }: InfiniteTableMenuCell<unknown>,
): InfiniteTableMenuItem[] {
  const { view } = shell;
  const clears = clearItems(shell, targetsOf(shell, column));
  // In a group row, only the group's own key is a value; the other cells are aggregates.
  const isValue =
    (column.kind === 'group') === rowInfo.isGroupRow &&
    !!(rowInfo.isGroupRow ? rowInfo.groupKeys.length : rowInfo.data);
  const target =
    view.columnsById[rowInfo.isGroupRow ? view.groupBy[rowInfo.groupKeys.length - 1] : column.id];
  if (!isValue || !target?.filterable) return clears;
  const onAction = (): void => {
    const { id: columnId, dataType } = target;
    const value = rowInfo.isGroupRow
      ? rowInfo.groupKeys.at(-1)
      : shell.columns.reader(columnId)(rowInfo.data);
    const inputs = keysOf(value, dataType).map((key) => toInput(key, dataType));
    shell.api.filterApi.setColumnFilter({ columnId, predicates: [{ predicateId: 'In', inputs }] });
  };
  return [
    { key: 'filter-by-value', label: shell.strings.filters.byThisValue, icon: <Funnel />, onAction },
    ...clears,
  ];
}
