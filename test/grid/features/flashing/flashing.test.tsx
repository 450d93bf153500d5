import { act, render, waitFor } from '@testing-library/react';
import { DataSource, FlashingColumnCell, InfiniteTable } from 'gridshell';
import { expect, test, vi } from 'vitest';

const COLUMNS = { price: { field: 'price', components: { ColumnCell: FlashingColumnCell } } };

/** Renders three lazy rows from a server whose prices the test can change. */
async function renderLazyGrid() {
  const prices = [10, 20, 30];
  const data = async () => ({ data: prices.map((price, id) => ({ id, price })), totalCount: prices.length });
  let api;
  const onReady = (dataSourceApi) => {
    api = dataSourceApi;
  };
  const element = (props) => (
    <DataSource primaryKey="id" lazyLoad data={data} onReady={onReady} {...props}>
      <InfiniteTable columns={COLUMNS} />
    </DataSource>
  );
  const { container, rerender } = render(element());
  const cells = () => [...container.querySelectorAll('[role="gridcell"]')];
  const untilShown = () =>
    waitFor(() => expect(cells().map((cell) => Number(cell.textContent))).toEqual(prices), {
      timeout: 10_000,
    });
  await untilShown();
  return {
    api,
    prices,
    untilShown,
    setProps: (props) => rerender(element(props)),
    directions: () => cells().map((cell) => cell.querySelector('.gs-cell-flash')?.dataset.direction),
  };
}

test('lazy rows do not flash as they first load', async () => {
  const grid = await renderLazyGrid();
  expect(grid.directions()).toEqual([undefined, undefined, undefined]);
});

test('lazy rows that a new refetchKey changes flash', async () => {
  const grid = await renderLazyGrid();
  grid.prices.splice(0, 2, 11, 19);
  grid.setProps({ refetchKey: 1 });
  await grid.untilShown();
  expect(grid.directions()).toEqual(['up', 'down', undefined]);
});

test('revalidating reports just the rows that came back changed', async () => {
  const grid = await renderLazyGrid();
  const listener = vi.fn();
  grid.api.subscribeToRowChanges(listener);
  grid.prices[2] = 31;
  act(() => grid.api.revalidate());
  await grid.untilShown();
  expect(listener.mock.calls.flatMap(([changes]) => changes)).toEqual([
    { type: 'update', primaryKey: 2, data: { id: 2, price: 31 }, originalData: { id: 2, price: 30 } },
  ]);
});

test('lazy rows that load for another sort do not flash', async () => {
  const grid = await renderLazyGrid();
  grid.prices.reverse();
  grid.setProps({ sortInfo: [{ field: 'price', dir: -1 }] });
  await grid.untilShown();
  expect(grid.directions()).toEqual([undefined, undefined, undefined]);
});
