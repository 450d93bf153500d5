import { act, render } from '@testing-library/react';
import fc from 'fast-check';
import { DataSource } from 'gridshell';
import { expect, test, vi } from 'vitest';

const rowsOf = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, desk: `Desk ${id % 5}`, qty: id % 7 }));
const isLarge = ({ data }) => data.qty > 1;

function queryOf(value = 'qty') {
  const groupBy = [{ field: 'desk', value: 'desk', order: [{ dir: 1 }] }];
  return { filters: [], groupBy, aggregates: { total: { value, reducer: 'sum' } } };
}

async function renderSource(props) {
  const onReady = vi.fn();
  render(<DataSource primaryKey="id" onReady={onReady} {...props} />);
  const [[api]] = onReady.mock.calls;
  const onChange = vi.fn();
  const watcher = await api.watchRows(onChange);
  async function totals(query = queryOf()) {
    const { groups } = await watcher.summarize(query, { limit: 100 });
    return Object.fromEntries(groups.map((group) => [group.key, group.totals.resultOf('total')]));
  }
  return { api, watcher, onChange, totals };
}

test('after any writes, a summary is that of the rows that pass', async () => {
  const { api, watcher, totals } = await renderSource({ data: rowsOf(40), filterFunction: isLarge });
  const row = fc.record({ id: fc.nat(60), desk: fc.constantFrom('Desk 1', 'Desk 2', 'New'), qty: fc.nat(9) });
  const batches = fc.sample(fc.array(fc.tuple(row, fc.boolean()), { maxLength: 6 }), {
    seed: 1,
    numRuns: 25,
  });
  for (const batch of batches) {
    act(() => {
      for (const [data, removes] of batch) {
        if (removes && api.getDataByPrimaryKey(data.id)) void api.removeData(data, { flush: true });
        else void api.upsertDataArray([data], { flush: true });
      }
    });
    const expected = {};
    for (const { desk, qty } of api.getFilteredDataArray()) expected[desk] = (expected[desk] ?? 0) + qty;
    expect(await totals()).toEqual(expected);
  }
  watcher.close();
});

test('an update reads only the row that changed', async () => {
  const { api, watcher, totals } = await renderSource({ data: rowsOf(1000) });
  const read = vi.fn(({ qty }) => qty);
  await totals(queryOf(read));
  read.mockClear();
  await act(() => api.updateData({ id: 3, qty: 100 }, { flush: true }));
  await totals(queryOf(read));
  expect(read).toHaveBeenCalledTimes(1);
  watcher.close();
});

test('a sample is spread over all the rows', async () => {
  const { watcher } = await renderSource({ data: rowsOf(100) });
  const { rows, count } = await watcher.sample([], { limit: 4 });
  expect(rows.map(({ id }) => id)).toEqual([0, 25, 50, 75]);
  expect(count).toBe(100);
  watcher.close();
});

test('a closed watcher hears of no more changes', async () => {
  const { api, watcher, onChange } = await renderSource({ data: rowsOf(5) });
  watcher.close();
  await act(() => api.updateData({ id: 3, qty: 100 }, { flush: true }));
  expect(onChange).not.toHaveBeenCalled();
});
