import type { Aggregate, Level, PivotKey, Query, Totals } from '../../../engine/index.ts';
import type { Shell } from '../../core/shell.ts';
import { reducedColumn } from '../remote/names.ts';
import type { Snapshot } from '../remote/request.ts';
import { reducersOf } from '../../core/view-grid/reducers.ts';
import type { Line } from './columns.ts';

/** All the lines of a view, with every group open. */
export interface Listing {
  lines: Iterable<Line> | AsyncIterable<Line>;
  /** For a server's nested groups, a lower bound. */
  count: number;
  totals: Totals;
  pivotKeys: readonly PivotKey[];
}

/** The view's levels and aggregates, with no filter or sort: groups then follow the order of their rows. */
export function shapeOf(shell: Shell, { view, columns, props }: Snapshot): Query<unknown> {
  const levelOf = (id: string): Level<unknown> => ({
    field: id,
    value: columns.reader(id),
    type: view.columnsById[id].dataType,
  });
  const pivotLevelOf = (id: string): Level<unknown> => {
    const { sortType } = shell.gridColumnOf(view.columnsById[id]);
    const compare = typeof sortType === 'string' ? shell.sourceProps?.sortTypes?.[sortType] : undefined;
    return { ...levelOf(id), order: [{ dir: 1, type: view.columnsById[id].dataType, compare }] };
  };
  const aggregates = Object.entries(reducersOf(view, columns) ?? {}).map(
    ([id, { reducer, derive }]): [string, Aggregate<unknown>] => {
      const { value, type } = levelOf(reducedColumn(view, id));
      return [id, derive ? { derive } : { reducer, value, type }];
    },
  );
  return {
    locale: props.locale,
    filters: [],
    sort: [],
    groupBy: view.groupBy.map(levelOf),
    pivotBy: view.pivot?.columns.map(({ id }) => pivotLevelOf(id)),
    aggregates: Object.fromEntries(aggregates),
  };
}
