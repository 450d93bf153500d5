import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import { periodItems, placeLevel, rangeItem, valueItems, type Axis } from '../menus/index.ts';
import { PERIOD_NEEDS, readLevel } from '../periods/index.ts';
import { FIELDS_LAZY_STRINGS } from './lazy-strings.ts';
import type { FieldItem, Zone } from './types.ts';
import { canPlace, listItems, listValues, ZONES, type ZoneServices } from './zones.ts';

/** Returns the items that divide a level's column in another way. */
function divisionItems(services: ZoneServices, id: string, axis: Axis): InfiniteTableMenuItem[] {
  const { store, access, i18n } = services;
  const { columnId, period, binWidth } = readLevel(services, id);
  const column = store.view.columnsById[columnId];
  if (!column || !access.can(PERIOD_NEEDS)) return [];
  const place = { axis, replaces: id };
  const eachValue = {
    key: 'each-value',
    label: i18n.strings(FIELDS_LAZY_STRINGS).eachValue,
    checked: !period && binWidth === undefined,
    hideMenuOnAction: true,
    onAction: () => placeLevel(services, { columnId }, place),
  };
  if (column.dataType === 'number') return [eachValue, rangeItem(services, column, place)];
  if (column.dataType !== 'date') return [];
  const periods = periodItems(services, column, place);
  return [
    ...periods.map((item) => ({ ...item, checked: item.key === period, hideMenuOnAction: true })),
    eachValue,
  ];
}

function settingItems(services: ZoneServices, { id, zone }: FieldItem): InfiniteTableMenuItem[] {
  if (zone === 'rows' || zone === 'columns') return divisionItems(services, id, zone);
  const value = zone && listValues(services.store.view).find((other) => other.id === id);
  return value ? valueItems(services, value) : [];
}

/** Returns a field's menu, which does all that dragging it can. */
export function fieldMenu(
  services: ZoneServices,
  item: FieldItem,
  place: (zone: Zone, index?: number) => void,
): InfiniteTableMenuItem[] {
  const words = services.i18n.strings(FIELDS_LAZY_STRINGS);
  const { zone: ownZone } = item;
  const moves = ZONES.filter((zone) => zone !== ownZone && canPlace(services, item, zone)).map((zone) => ({
    key: zone,
    label: ownZone && zone !== 'filters' ? words.moveTo(words[zone]) : words.addTo(words[zone]),
    onAction: () => place(zone),
  }));
  if (!ownZone) return moves;
  const siblings = listItems(services, ownZone);
  const index = siblings.findIndex(({ id }) => id === item.id);
  const steps = [
    index > 0
      ? { key: 'earlier', label: words.moveEarlier, onAction: () => place(ownZone, index - 1) }
      : null,
    index < siblings.length - 1
      ? { key: 'later', label: words.moveLater, onAction: () => place(ownZone, index + 1) }
      : null,
  ];
  return [...settingItems(services, item), '-', ...steps, '-', ...moves];
}
