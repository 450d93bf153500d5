import { act, render, screen, waitFor } from '@testing-library/react';
import { StrictMode } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { DataSource, InfiniteTable } from '../../../../src/grid/index.ts';

const freeze = (rows) => Object.freeze(rows.map(Object.freeze));
const rows = freeze([
  { id: 1, n: 30 },
  { id: 2, n: 10 },
  { id: 3, n: 20 },
]);
const columns = { n: { field: 'n', type: 'number' } };
const cells = () => screen.queryAllByRole('gridcell').map((cell) => cell.textContent);

function setUp(props) {
  const ready = vi.fn();
  const tree = (more) => (
    <StrictMode>
      <DataSource primaryKey="id" data={rows} onReady={ready} {...props} {...more}>
        <InfiniteTable columns={columns} />
      </DataSource>
    </StrictMode>
  );
  const { rerender, unmount } = render(tree());
  return { api: ready.mock.lastCall[0], ready, unmount, update: (more) => rerender(tree(more)) };
}

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test('those of one frame share a promise and a report, and reads see them at once', async () => {
  const onDataMutations = vi.fn();
  const { api } = setUp({ defaultSortInfo: { field: 'n', dir: 1 }, onDataMutations });
  const first = api.updateData({ id: 1, n: 5 });
  expect(api.getDataByPrimaryKey(1)).toEqual({ id: 1, n: 5 });
  const others = [
    api.insertData({ id: 4, n: 15 }, { position: 'before', primaryKey: 2 }),
    api.removeData({ id: 3 }),
  ];
  expect(others.map((other) => other === first)).toEqual([true, true]);
  expect(await act(() => first)).toBe(true);
  expect(cells()).toEqual(['5', '10', '15']);
  expect(api.getOriginalDataArray().map(({ id }) => id)).toEqual([1, 4, 2]);
  expect(
    onDataMutations.mock.calls.map(([{ mutations }]) =>
      [...mutations].map(([id, [{ type }]]) => `${type} ${id}`).sort(),
    ),
  ).toEqual([['delete 3', 'insert 4', 'update 1']]);
  expect(api.getIndexByPrimaryKey(3)).toBe(-1);
  expect(api.getPrimaryKeyByIndex(9)).toBe(undefined);
  expect(api.getRowInfoByPrimaryKey(3)).toBe(null);
  expect(api.getRowInfoByIndex(1).id).toBe(2);
});

test('a refused one is named, and the others apply', async () => {
  const { api } = setUp();
  expect(
    await act(() =>
      api.updateDataArray([
        { id: 77, n: 1 },
        { id: 2, n: 11 },
      ]),
    ),
  ).toBe(false);
  expect(cells()).toEqual(['30', '11', '20']);
  expect(screen.getByRole('alert').textContent).toEqual(expect.stringContaining('77'));
});

test('replaceAllData drops what is pending, and may be given the first rows again', async () => {
  const { api } = setUp();
  await act(() => api.updateData({ id: 1, n: 1 }));
  await act(() => Promise.all([api.addData({ id: 9, n: 9 }), api.replaceAllData(rows)]));
  expect(cells()).toEqual(['30', '10', '20']);
  await act(() => api.clearAllData());
  expect(cells()).toEqual([]);
});

test('those made while rows load wait for them', async () => {
  const { api } = setUp({ data: async () => rows });
  const written = api.updateData({ id: 2, n: 11 }, { flush: true });
  await waitFor(() => expect(cells()).toEqual(['30', '11', '20']));
  expect(await written).toBe(true);
});

test('batchOperationDelay sets how long they are gathered', async () => {
  vi.useFakeTimers();
  const { api } = setUp({ batchOperationDelay: 500 });
  void api.updateData({ id: 1, n: 1 });
  await act(() => vi.advanceTimersByTimeAsync(499));
  expect(cells()[0]).toBe('30');
  await act(() => vi.advanceTimersByTimeAsync(1));
  expect(cells()[0]).toBe('1');
});

test('new data with the same keys reports only what differs', async () => {
  const listener = vi.fn();
  const { api, update } = setUp();
  api.subscribeToRowChanges(listener);
  update({ data: [{ id: 1, n: 30 }, { id: 2, n: 12 }, rows[2]] });
  await waitFor(() =>
    expect(listener.mock.calls).toEqual([
      [[{ type: 'update', primaryKey: 2, data: { id: 2, n: 12 }, originalData: rows[1] }]],
    ]),
  );
});

test('a repeated key is named, and both rows stay', async () => {
  setUp({
    data: [
      { id: 7, n: 1 },
      { id: 7, n: 2 },
    ],
  });
  expect((await screen.findByRole('alert')).textContent).toEqual(expect.stringContaining('7'));
  expect(cells()).toEqual(['1', '2']);
});
