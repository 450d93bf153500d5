import type { Aggregation, ResolvedColumn } from '../../../../state/index.ts';
import type { InfiniteTableMenuEntry as Entry, InfiniteTableMenuItem as Item } from '../../../grid/index.ts';
import type { ShellColumn } from '../../core/feature.ts';
import type { Shell } from '../../core/shell.ts';
import { addPivotValue, aggregationsFor } from '../view-editor/aggregations.ts';
import { pivotCurrentView } from './pivot-current-view.ts';

/** A submenu lists this many columns. The view editor, which can search, has the rest. */
const MAX_LISTED = 30;

const action = (key: string, label: string, onAction: () => unknown): Entry => ({ key, label, onAction });
const toggled = (ids: string[], id: string): string[] =>
  ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id];

function columnList(
  shell: Shell,
  key: string,
  label: string,
  itemOf: (column: ResolvedColumn) => Partial<Entry> | false,
): Item {
  const items = shell.view.availableColumns.flatMap((column): Entry[] => {
    const item = itemOf(column);
    return item ? [{ key: `column:${column.id}`, label: column.label, ...item }] : [];
  });
  const editor = { tab: key === 'group' ? 'groups' : undefined };
  const more =
    items.length > MAX_LISTED
      ? action('more', shell.strings.menus.moreColumns, () => shell.openDialog('view', editor))
      : null;
  return items.length ? { key, label, menu: { items: [...items.slice(0, MAX_LISTED), '-', more] } } : null;
}

function levelList(shell: Shell, kind: 'group' | 'pivot'): Item {
  const {
    view,
    strings,
    api: { viewApi },
  } = shell;
  const isGroup = kind === 'group';
  const ids = isGroup ? view.groupBy : view.pivot!.columns.map(({ id }) => id);
  const setLevels = isGroup ? viewApi.setGroupBy : viewApi.pivotViewApi.setPivotColumns;
  return columnList(shell, kind, strings.menus[`${kind}Levels`], ({ id, rowGroupable, pivotable }) => {
    const checked = ids.includes(id);
    return (
      (checked || (isGroup ? rowGroupable : pivotable)) && {
        checked,
        hideMenuOnAction: true,
        onAction: () => setLevels(toggled(ids, id)),
      }
    );
  });
}

function aggregateItem(shell: Shell, column: ResolvedColumn): Item {
  const {
    view,
    strings,
    api: { viewApi, stateApi },
  } = shell;
  const choose = (aggregation: Aggregation | false): void =>
    stateApi.transact(() => {
      viewApi.updateColumn(column.id, { aggregation });
      // With no groups and no total, the aggregate would have nowhere to show.
      if (aggregation && !view.pivot && !view.groupBy.length && !view.grandTotalRow)
        viewApi.tableViewApi.updateView({ grandTotalRow: 'bottom' });
    });
  const offered = aggregationsFor(shell, column);
  const items = [...offered, ...(view.pivot ? [] : [false as const])].map((aggregation) => ({
    ...action(`${aggregation}`, strings.viewEditor[aggregation || 'none'], () => choose(aggregation)),
    checked: aggregation === column.aggregation,
    hideMenuOnAction: true,
  }));
  return offered.length ? { key: 'aggregate', label: strings.menus.aggregate, menu: { items } } : null;
}

export function expansionItems(shell: Shell): Item[] {
  const { view, grid, strings } = shell;
  // A pivot's innermost groups have no rows to open.
  if (view.groupBy.length < (view.pivot ? 2 : 1)) return [];
  return [
    action('expand-all', strings.menus.expandAll, () => grid.get()!.expandAllGroupRows()),
    action('collapse-all', strings.menus.collapseAll, () => grid.get()!.collapseAllGroupRows()),
  ];
}

/** What changes the rows: grouping, aggregating and pivoting. */
function shapeItems(shell: Shell, column: ShellColumn): Item[] {
  const {
    view,
    strings: { menus: words },
    api: { viewApi },
  } = shell;
  const ungroup = (ids: string[]): Entry =>
    action('ungroup', words.ungroup, () =>
      viewApi.setGroupBy(view.groupBy.filter((id) => !ids.includes(id))),
    );
  const own =
    column.kind === 'group'
      ? [...expansionItems(shell), ungroup(column.groupBy)]
      : [aggregateItem(shell, column)];
  if (view.pivot) {
    return [
      ...own,
      column.kind === 'group'
        ? null
        : action('remove-value', words.removeValue, () => viewApi.removeColumnFromView(column.id)),
      columnList(
        shell,
        'add-value',
        words.addValue,
        (value) => value.aggregatable && { onAction: () => addPivotValue(shell, value) },
      ),
      levelList(shell, 'group'),
      levelList(shell, 'pivot'),
    ];
  }
  if (column.kind === 'group') return [...own, levelList(shell, 'group')];
  const group = column.rowGroupable
    ? action('group', words.groupByThis, () => viewApi.setGroupBy([...view.groupBy, column.id]))
    : null;
  return [
    view.groupBy.includes(column.id) ? ungroup([column.id]) : group,
    ...own,
    column.pivotable ? action('pivot', words.pivotByThis, () => pivotCurrentView(shell, column)) : null,
  ];
}

/** The grid's own list has every defined column, and a table view may offer fewer. */
function visibilityList(shell: Shell, label: string): Item {
  const { viewApi } = shell.api;
  const shown = new Set(shell.view.columns.filter(({ visible }) => visible).map(({ id }) => id));
  return columnList(shell, 'columns', label, ({ id }) => ({
    checked: shown.has(id),
    disabled: shown.has(id) && shown.size === 1,
    onAction: () =>
      shown.has(id) ? viewApi.updateColumn(id, { visible: false }) : viewApi.addColumnToCurrentView(id),
  }));
}

/** The grid's `stock` items, shortened, among those that only a view can give. */
export function columnItems(shell: Shell, column: ShellColumn, stock: Item[]): Item[] {
  const words = shell.strings.menus;
  const find = (key: string): Entry | null =>
    stock.find((item): item is Entry => !!item && item !== '-' && item.key === key) ?? null;
  const [clearSort, columns] = [find('sort-none'), find('columns')];
  return [
    find('sort-asc'),
    find('sort-desc'),
    clearSort?.disabled ? null : clearSort,
    '-',
    ...shapeItems(shell, column),
    '-',
    { key: 'pin', label: words.pin, menu: { items: ['pin-start', 'pin-end', 'unpin'].map(find) } },
    find('auto-size'),
    action('rename', words.rename, () => shell.openDialog('renameColumn', column)),
    find('hide'),
    columns && !shell.view.pivot ? visibilityList(shell, columns.label as string) : columns,
  ];
}
