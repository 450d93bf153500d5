import type { ColumnSet, GroupValues } from '../../../../expressions/index.ts';
import type { Aggregation, ResolvedColumn, ResolvedView } from '../../../../state/index.ts';
import { memoizeByKey } from '../../../base/index.ts';
import type {
  DataSourcePropAggregationReducers,
  InfiniteTableColumnAggregator,
} from '../../../grid/index.ts';
import { isPlainField } from './columns.tsx';

/** The id of the unseen reducer through which an `expression` aggregation reads a column. */
export const operandId = (columnId: string): string => `operand:${columnId}`;

const deriveOf = memoizeByKey(
  (read: (values: GroupValues) => unknown) =>
    (resultOf: (id: string) => unknown): unknown =>
      read((columnId) => resultOf(operandId(columnId))),
);

const blank = (): null => null;

/** The view's reducers: by column id in a table, and by aggregation id in a pivot. */
export function reducersOf(
  view: ResolvedView,
  set: ColumnSet,
): DataSourcePropAggregationReducers<any> | undefined {
  const reducers = new Map<string, InfiniteTableColumnAggregator<any>>();

  function add(id: string, column: ResolvedColumn, aggregation: Aggregation, isShown: boolean): void {
    if (reducers.has(id)) return;
    if (aggregation !== 'expression') {
      // A reducer with a field shows in that field's column.
      const getter = isShown && isPlainField(column) ? undefined : set.reader(column.id);
      reducers.set(id, { reducer: aggregation, field: isShown ? column.id : undefined, getter });
      return;
    }
    const read = set.groupReader(column.id);
    reducers.set(id, { derive: read ? deriveOf(read) : blank });
    for (const usedId of set.checked(column.id)?.columns ?? []) {
      const used = view.columnsById[usedId];
      // An operand with no aggregation of its own is summed.
      const how = used.aggregation || (used.dataType === 'number' && 'sum');
      if (how) add(operandId(usedId), used, how, false);
    }
  }

  if (view.pivot) {
    for (const { id, columnId, aggregation } of view.pivot.aggregations)
      add(id, view.columnsById[columnId], aggregation, true);
  } else if (view.groupBy.length || view.grandTotalRow) {
    const sorted = view.columnSorting.flatMap(({ columnId }) => view.columnsById[columnId] ?? []);
    for (const column of [...view.columns, ...sorted]) {
      if (column.kind === 'data' && column.aggregation) add(column.id, column, column.aggregation, true);
    }
  }
  return reducers.size ? Object.fromEntries(reducers) : undefined;
}
