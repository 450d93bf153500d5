import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { frame, show } from '../../support.tsx';

const rowsOf = ({ lazyLoadStartIndex: start, lazyLoadBatchSize: size }, totalCount, label = 'Row') => ({
  totalCount,
  data: Array.from({ length: Math.max(0, Math.min(size, totalCount - start)) }, (_, i) => ({
    id: start + i,
    name: `${label} ${start + i}`,
  })),
});
const lazy = (data, source) =>
  show({ source: { data, lazyLoad: { batchSize: 20 }, ...source }, table: { scrollStopDelay: 5 } });

test('asks only for the blocks in view, and reaches the last of 100 million rows', async () => {
  const data = vi.fn(async (params) => rowsOf(params, 1e8));
  const grid = await lazy(data);
  await expect.poll(() => grid.column('name')[0]).toBe('Row 0');
  grid.element().scrollTop = 1e9;
  await expect.poll(() => grid.column('name').at(-1)).toBe('Row 99999999');
  expect(data.mock.calls.map(([params]) => params.lazyLoadStartIndex)).toEqual([0, 99_999_980]);
});

test('shows placeholders meanwhile, and drops a late reply', async () => {
  const replies = [];
  const grid = await lazy(
    (params) =>
      new Promise((resolve) =>
        replies.push(() => resolve(rowsOf(params, 500, params.sortInfo ? 'Sorted' : 'Row'))),
      ),
  );
  await expect.poll(() => replies.length).toBe(1);
  replies[0]();
  await expect.poll(() => grid.element().ariaRowCount).toBe('501');
  grid.element().scrollTop = 4000;
  await expect.poll(() => replies.length).toBe(2);
  await expect.poll(() => grid.all('[role=row][aria-busy=true]').length).toBe(10);
  await userEvent.click(grid.header('name'));
  await expect.poll(() => replies.length).toBe(3);
  replies[2]();
  replies[1]();
  await frame();
  expect(grid.column('name')[0]).toBe('Sorted 0');
});

test.each([
  ['failed', () => Promise.reject(new Error('Timed out')), 'Timed out'],
  ['malformed', () => ({ rows: [] }), 'data'],
])('a %s block says so where its rows would be, and can be tried again', async (_, bad, message) => {
  let isBroken = true;
  const grid = await lazy((params) => (isBroken && params.lazyLoadStartIndex ? bad() : rowsOf(params, 500)));
  await expect.poll(() => grid.element().ariaRowCount).toBe('501');
  grid.element().scrollTop = 4000;
  await expect.poll(grid.alerts).toContain(message);
  isBroken = false;
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect.poll(() => grid.column('name')[0]).toBe('Row 100');
});

test('follows a count that shrinks', async () => {
  const grid = await lazy((params) => rowsOf(params, params.lazyLoadStartIndex ? 50 : 500));
  await expect.poll(() => grid.element().ariaRowCount).toBe('501');
  grid.element().scrollTop = 1e6;
  await expect.poll(() => grid.element().ariaRowCount).toBe('51');
  await expect.poll(() => grid.column('name').at(-1)).toBe('Row 49');
});

test('groups start closed, show the server’s aggregates and load when opened', async () => {
  const data = vi.fn(({ groupKeys, ...params }) =>
    groupKeys.length
      ? rowsOf(params, 45, groupKeys[0])
      : { totalCount: 1, data: [{ keys: ['FX'], data: { desk: 'FX' }, aggregations: { lots: 43 } }] },
  );
  const grid = await lazy(data, {
    groupBy: [{ field: 'desk' }],
    aggregationReducers: { lots: { field: 'qty', reducer: 'sum' } },
  });
  await expect.poll(grid.table).toEqual([['FX', '', 'FX', '43', '']]);
  await page.getByRole('button', { name: 'Expand' }).click();
  await expect.poll(() => grid.element().ariaRowCount).toBe('47');
  grid.element().scrollTop = 1e6;
  await expect.poll(() => grid.column('name').at(-1)).toBe('FX 44');
  await userEvent.click(grid.header('qty'));
  await expect
    .poll(() => data.mock.calls.findLast(([params]) => !params.groupKeys.length)[0].groupOrder)
    .toEqual([{ dir: 1, aggregate: 'lots' }]);
});

test('a selection with rows that have not loaded is not copied in part', async () => {
  const grid = await lazy((params) => rowsOf(params, 500), { selectionMode: 'multi-cell' });
  await expect.poll(() => grid.column('name')[0]).toBe('Row 0');
  grid.api.cellSelectionApi.selectColumn('name');
  expect(grid.api.clipboardApi.getText()).toBe('');
  expect((await grid.api.cellSelectionApi.summarize()).complete).toBe(false);
  await expect.poll(grid.alerts).toContain('have not loaded');
});
