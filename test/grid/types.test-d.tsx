// Type tests. `npm run typecheck` compiles this file with `strict`; nothing runs it.
import {
  DataSource,
  type DataSourceData,
  type InfiniteTableApi,
  type InfiniteTableColumn,
  type InfiniteTableKeyboardNavigationApi,
  type InfiniteTableRowInfo,
} from 'gridshell';
import { expectTypeOf } from 'vitest';

interface Trade {
  id: number;
  qty: number;
}

declare const api: InfiniteTableApi<Trade>;
declare const row: InfiniteTableRowInfo<Trade>;

export const withRowType: InfiniteTableKeyboardNavigationApi<Trade> = api.keyboardNavigationApi;
export const withoutRowType: InfiniteTableKeyboardNavigationApi = api.keyboardNavigationApi;

expectTypeOf(row.groupKeys).toBeNullable();
if (row.dataSourceHasGrouping) expectTypeOf(row.groupKeys).toBeArray();
if (row.isGroupRow) expectTypeOf(row.reducerData.qty).toBeAny();

export const column: InfiniteTableColumn<Trade> = {
  renderValue: ({ rowInfo }) => (rowInfo.dataSourceHasGrouping ? rowInfo.groupKeys.join() : null),
  renderLeafValue: ({ rowInfo }) => (rowInfo.dataSourceHasGrouping ? rowInfo.groupKeys.join() : null),
};

export const page: DataSourceData<Trade> = async () => ({ data: [], livePaginationCursor: null });

export const withFunctionChild = (
  <DataSource<Trade> primaryKey="id" data={[]}>
    {({ dataArray, loading, filteredCount, pivotColumns }) => {
      expectTypeOf(dataArray).toEqualTypeOf<InfiniteTableRowInfo<Trade>[]>();
      expectTypeOf(loading).toBeBoolean();
      expectTypeOf(filteredCount).toBeNumber();
      expectTypeOf(pivotColumns).toBeNullable();
      return null;
    }}
  </DataSource>
);
