import type { RowQuery } from '../../../grid/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import { reducersOf } from '../../core/view-grid/reducers.ts';
import { reducedColumn } from './column-names.ts';
import type { Snapshot } from './snapshot.ts';

type Query = RowQuery<RowData>;

/** A view's levels and aggregates as the engine takes them, with no filter and no order. */
export function shapeOf({ view, columns, props }: Snapshot): Query {
  const levelOf = (id: string): Query['groupBy'][number] => ({
    field: id,
    value: columns.reader(id),
    type: view.columnsById[id].dataType,
  });
  const aggregates = Object.entries(reducersOf(view, columns) ?? {}).map(
    ([id, { reducer, derive, weightGetter, showAs }]): [string, Query['aggregates'][string]] => {
      const { value, type } = levelOf(reducedColumn(view, id));
      return [id, derive ? { derive, showAs } : { reducer, value, type, weight: weightGetter, showAs }];
    },
  );
  return {
    locale: props.locale,
    filters: [],
    sort: [],
    groupBy: view.groupBy.map(levelOf),
    pivotBy: view.pivot?.columns.map(({ id }) => levelOf(id)),
    aggregates: Object.fromEntries(aggregates),
  };
}
