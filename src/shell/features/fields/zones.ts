// What each zone holds and takes, and how a field enters and leaves it.
import type { ResolvedColumn, ResolvedView } from '../../../../state/index.ts';
import { sourceIdOf } from '../../core/services/grid-types.ts';
import { aggregateLabelOf, headerOf } from '../../core/view-grid/columns.tsx';
import type { FilterApi } from '../filters/index.ts';
import {
  canBeLevel,
  changeAggregate,
  getLevelIds,
  guessAggregation,
  placeLevel,
  removeLevels,
  type ShapeServices,
} from '../menus/index.ts';
import { isDerivedLevel, PERIOD_NEEDS, type Level } from '../periods/index.ts';
import { addPivotValue, orderValues } from '../view-editor/index.ts';
import type { FieldItem, Zone } from './types.ts';

export type ZoneServices = ShapeServices & { filterApi: FilterApi };

export const ZONES = ['rows', 'columns', 'values', 'filters'] as const;

/** Returns a pivot's values, or a table's aggregated columns. */
export function listValues({ pivot, columns }: ResolvedView): ResolvedColumn[] {
  return (
    pivot?.aggregations ??
    columns
      .filter((column) => column.kind === 'data')
      .filter(({ aggregation, visible }) => aggregation && visible)
  );
}

/** Returns a zone's fields, in order. The filters have chips of their own. */
export function listItems({ store: { view }, i18n }: ZoneServices, zone: Zone): FieldItem[] {
  if (zone === 'filters') return [];
  if (zone !== 'values')
    return getLevelIds(view, zone).map((id) => ({ id, zone, label: view.columnsById[id].label }));
  return listValues(view).map((value) => {
    const { id, label, aggregation, showAs } = value;
    const name = view.pivot
      ? headerOf(value, view, i18n)
      : aggregateLabelOf(i18n, label, aggregation || 'sum', showAs);
    return { id, zone, label: name };
  });
}

/** Returns the defined column behind a field. */
export function getColumn(
  { store: { view } }: ZoneServices,
  { id, zone }: FieldItem,
): ResolvedColumn | undefined {
  const value = zone === 'values' ? listValues(view).find((other) => other.id === id) : undefined;
  return view.columnsById[value ? sourceIdOf(value) : id];
}

export function canPlace(services: ZoneServices, item: FieldItem, zone: Zone): boolean {
  const column = getColumn(services, item);
  if (!column) return false;
  if (zone === item.zone) return true;
  if (zone === 'filters') return column.filterable && services.access.can('columnFilter_edit');
  return zone === 'values' ? column.aggregatable : canBeLevel(column, zone);
}

export function removeField(services: ZoneServices, { id, zone }: FieldItem): void {
  if (zone === 'rows' || zone === 'columns') removeLevels(services, zone, [id]);
  else if (zone === 'values') services.viewApi.updateColumn(id, { aggregation: false });
}

/** A date column that becomes a level is divided into months, since its own values would make a group each. */
function toLevel(services: ZoneServices, item: FieldItem, column: ResolvedColumn): Level {
  const isLevel = item.zone === 'rows' || item.zone === 'columns';
  const isDivisible =
    column.dataType === 'date' && !isDerivedLevel(column) && services.access.can(PERIOD_NEEDS);
  return { columnId: column.id, period: isDivisible && !isLevel ? 'month' : undefined };
}

/** Returns the id of the new value. */
function addValue(services: ZoneServices, column: ResolvedColumn): string | undefined {
  const { store, viewApi } = services;
  const aggregation = column.aggregation || (guessAggregation(services, column) ?? 'count');
  if (store.view.pivot) {
    addPivotValue(services, { ...column, aggregation });
    return listValues(store.view).at(-1)?.id;
  }
  if (!store.view.columns.some(({ id, visible }) => id === column.id && visible))
    viewApi.addColumnToCurrentView(column.id);
  changeAggregate(services, column.id, { aggregation });
  return column.id;
}

function moveValue(services: ZoneServices, id: string, index: number): void {
  const otherIds = listValues(services.store.view)
    .map((value) => value.id)
    .filter((other) => other !== id);
  orderValues(services, otherIds.toSpliced(index, 0, id));
}

/**
 * Puts a field in a zone after `index` of the others, by default last, in one undo step. It leaves the zone that it was
 * in, unless it goes to the filters: those open its filter.
 */
export function placeField(services: ZoneServices, item: FieldItem, zone: Zone, index?: number): void {
  const { store, filterApi } = services;
  const column = getColumn(services, item);
  if (!column) return;
  if (zone === 'filters') {
    filterApi.showColumnFilter(column.id);
    return;
  }
  store.transact(() => {
    if (zone === 'values') {
      const id = item.zone === 'values' ? item.id : addValue(services, column);
      if (id !== undefined && index !== undefined) moveValue(services, id, index);
    } else {
      placeLevel(services, toLevel(services, item, column), { axis: zone, index });
    }
    // `placeLevel` itself moves a level between rows and columns.
    if ((item.zone === 'values') !== (zone === 'values')) removeField(services, item);
  });
}
