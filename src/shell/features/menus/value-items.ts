import type { ColumnProps, ResolvedColumn } from '../../../../state/index.ts';
import type { InfiniteTableMenuEntry, InfiniteTableMenuItem } from '../../../grid/index.ts';
import { aggregationsFor, showAsFor, VIEW_EDITOR_STRINGS, weightsFor } from '../view-editor/index.ts';
import { MENUS_STRINGS } from './strings.ts';
import type { ShapeServices } from './types.ts';

/** Changes how a column or a pivot's value is aggregated, in one undo step. */
export function changeAggregate({ store, viewApi }: ShapeServices, id: string, changes: ColumnProps): void {
  const { view } = store;
  // With no groups and no total, the aggregate would have nowhere to show.
  const hasAggregateRows = view.pivot || view.groupBy.length > 0 || view.grandTotalRow || view.isTree;
  store.transact(() => {
    viewApi.updateColumn(id, changes);
    if (changes.aggregation && !hasAggregateRows)
      viewApi.tableViewApi.updateView({ grandTotalRow: 'bottom' });
  });
}

/** Returns the submenus that choose a column's aggregation, and how its figures are shown. */
export function valueItems(services: ShapeServices, column: ResolvedColumn): InfiniteTableMenuItem[] {
  const { store, columnModel, i18n } = services;
  const { view } = store;
  const words = i18n.strings(MENUS_STRINGS);
  const names = i18n.strings(VIEW_EDITOR_STRINGS);
  const aggregations = aggregationsFor(columnModel, column);
  if (aggregations.length === 0) return [];

  function choice(
    key: string,
    label: string,
    checked: boolean,
    changes: ColumnProps,
  ): InfiniteTableMenuEntry {
    return {
      key,
      label,
      checked,
      hideMenuOnAction: true,
      onAction: () => changeAggregate(services, column.id, changes),
    };
  }

  function weightsItem(): InfiniteTableMenuItem {
    const isWeighted = column.aggregation === 'weightedAvg';
    const items = weightsFor(view, column).map(({ id, label }) =>
      choice(id, label, isWeighted && id === column.weightColumn, {
        aggregation: 'weightedAvg',
        weightColumn: id,
      }),
    );
    return items.length > 0
      ? { key: 'weightedAvg', label: words.weightedAvgBy, checked: isWeighted, menu: { items } }
      : null;
  }

  // A pivot's value cannot be without an aggregation.
  const aggregationItems = (view.pivot ? aggregations : [...aggregations, false as const]).map(
    (aggregation) =>
      aggregation === 'weightedAvg'
        ? weightsItem()
        : choice(String(aggregation), names[aggregation || 'none'], aggregation === column.aggregation, {
            aggregation,
          }),
  );
  const ways = showAsFor(view, column);
  const showAsItems = [false as const, ...ways].map((showAs) =>
    choice(String(showAs), names[showAs || 'plainValue'], showAs === (column.showAs ?? false), { showAs }),
  );
  return [
    { key: 'aggregate', label: words.aggregate, menu: { items: aggregationItems } },
    ways.length > 0 ? { key: 'show-as', label: words.showAs, menu: { items: showAsItems } } : null,
  ];
}
