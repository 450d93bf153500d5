import type { ResolvedColumn, ResolvedView } from '../../../../state/index.ts';
import type { InfiniteTableMenuEntry, InfiniteTableMenuItem } from '../../../grid/index.ts';
import { isDerivedLevel, PERIOD_NEEDS, PERIODS, PERIODS_STRINGS, type Level } from '../periods/index.ts';
import { columnListItem, type Submenu } from './column-list.ts';
import { binsDialog } from './dialogs.ts';
import { MENUS_STRINGS } from './strings.ts';
import type { Axis, LevelPlace, ShapeServices } from './types.ts';

/** Returns the ids of an axis's levels, outermost first. */
export function getLevelIds({ groupBy, pivot }: ResolvedView, axis: Axis): string[] {
  return axis === 'rows' ? groupBy : (pivot?.columns.map(({ id }) => id) ?? []);
}

export function setLevelIds({ viewApi }: ShapeServices, axis: Axis, ids: string[]): void {
  if (axis === 'rows') viewApi.setGroupBy(ids);
  else viewApi.pivotViewApi.setPivotColumns(ids);
}

export function removeLevels(services: ShapeServices, axis: Axis, ids: string[]): void {
  const remainingIds = getLevelIds(services.store.view, axis).filter((id) => !ids.includes(id));
  setLevelIds(services, axis, remainingIds);
}

export const canBeLevel = (column: ResolvedColumn, axis: Axis): boolean =>
  axis === 'rows' ? column.rowGroupable : column.pivotable;

/** Like `placeLevel`, whose code it loads on first use. */
async function addLevel(services: ShapeServices, level: Level, place: LevelPlace): Promise<void> {
  (await import('./place-level.ts')).placeLevel(services, level, place);
}

/** Returns the item that makes a level of a column's own values. */
export function valuesItem(
  services: ShapeServices,
  { id }: ResolvedColumn,
  place: LevelPlace,
): Pick<InfiniteTableMenuEntry, 'onAction'> {
  return { onAction: () => addLevel(services, { columnId: id }, place) };
}

/** Returns an item for each period of a date column. */
export function periodItems(
  services: ShapeServices,
  { id }: ResolvedColumn,
  place: LevelPlace,
): InfiniteTableMenuEntry[] {
  return PERIODS.map((period) => ({
    key: period,
    label: services.i18n.strings(PERIODS_STRINGS)[period],
    onAction: () => addLevel(services, { columnId: id, period }, place),
  }));
}

/** Returns the submenu of a date column's periods, or the item that asks for a number column's bins. */
export function rangeItem(
  services: ShapeServices,
  column: ResolvedColumn,
  place: LevelPlace,
): InfiniteTableMenuEntry | null {
  const { access, dialogs, i18n } = services;
  if (!canBeLevel(column, place.axis) || !access.can(PERIOD_NEEDS)) return null;
  const words = i18n.strings(MENUS_STRINGS);
  const verb = place.axis === 'rows' ? 'group' : 'pivot';
  if (column.dataType === 'date') {
    const menu = { items: periodItems(services, column, place) };
    return { key: `${verb}-period`, label: words[`${verb}ByPeriod`], menu };
  }
  if (column.dataType !== 'number') return null;
  const onAction = (): void => dialogs.open(binsDialog, { columnId: column.id, place });
  return { key: `${verb}-bins`, label: words[`${verb}InBins`], onAction };
}

/** Returns the submenu that adds levels to an axis, and takes them out again. */
export function levelsItem(services: ShapeServices, axis: Axis): Submenu | null {
  const { store, i18n } = services;
  const words = i18n.strings(MENUS_STRINGS);
  const ids = getLevelIds(store.view, axis);

  function getEntry(column: ResolvedColumn): Partial<InfiniteTableMenuEntry> | null {
    const checked = ids.includes(column.id);
    if (!checked && !canBeLevel(column, axis)) return null;
    const remove = { onAction: () => removeLevels(services, axis, [column.id]) };
    return {
      checked,
      hideMenuOnAction: true,
      ...(checked ? remove : valuesItem(services, column, { axis })),
    };
  }

  /** A period or a bin is not divided again. */
  function getRangeEntry(column: ResolvedColumn, dataType: string): Partial<InfiniteTableMenuEntry> | null {
    const item =
      column.dataType === dataType && !isDerivedLevel(column) ? rangeItem(services, column, { axis }) : null;
    return item && { menu: item.menu, onAction: item.onAction };
  }

  const ranges = [
    columnListItem(services, {
      key: 'periods',
      label: words.byPeriod,
      getEntry: (column) => getRangeEntry(column, 'date'),
    }),
    columnListItem(services, {
      key: 'bins',
      label: words.inBins,
      getEntry: (column) => getRangeEntry(column, 'number'),
    }),
  ];
  return axis === 'rows'
    ? columnListItem(services, {
        key: 'group',
        label: words.groupLevels,
        editorTab: 'groups',
        getEntry,
        after: ranges,
      })
    : columnListItem(services, { key: 'pivot', label: words.pivotLevels, getEntry, after: ranges });
}

/** Returns the content of that submenu, for a menu of its own. */
export function listLevelItems(services: ShapeServices, axis: Axis): InfiniteTableMenuItem[] {
  return levelsItem(services, axis)?.menu.items ?? [];
}
