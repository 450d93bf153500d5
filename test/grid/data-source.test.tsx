import { act, render, screen, waitFor } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  DataSource,
  debounce,
  InfiniteTable,
  multisort,
  useDataSourceState,
  useInfiniteTableApi,
} from '../../src/grid/index.ts';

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

describe('writes', () => {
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
    expect([cells(), api.getOriginalDataArray().map(({ id }) => id)]).toEqual([
      ['5', '10', '15'],
      [1, 4, 2],
    ]);
    expect(
      onDataMutations.mock.calls.map(([{ mutations }]) =>
        [...mutations].map(([id, [{ type }]]) => `${type} ${id}`).sort(),
      ),
    ).toEqual([['delete 3', 'insert 4', 'update 1']]);
    expect([
      api.getIndexByPrimaryKey(3),
      api.getPrimaryKeyByIndex(9),
      api.getRowInfoByPrimaryKey(3),
      api.getRowInfoByIndex(1).id,
    ]).toEqual([-1, undefined, null, 2]);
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
    expect([cells(), screen.getByRole('alert').textContent]).toEqual([
      ['30', '11', '20'],
      expect.stringContaining('77'),
    ]);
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
    expect([(await screen.findByRole('alert')).textContent, cells()]).toEqual([
      expect.stringContaining('7'),
      ['1', '2'],
    ]);
  });
});

describe('props', () => {
  test('equal but new ones cause no refetch, recompute or loop, under StrictMode too', async () => {
    const [data, valueGetter, ready] = [vi.fn(async () => rows), vi.fn(({ data: row }) => row.n), vi.fn()];
    function App() {
      const [, setSeen] = useState();
      return (
        <DataSource
          primaryKey="id"
          data={data}
          groupBy={[{ field: 'id', column: { renderValue: () => 'g' } }]}
          sortInfo={[{ id: 'x', dir: 1 }]}
          onDataArrayChange={setSeen}
          onReady={ready}
        >
          <InfiniteTable
            columns={{ x: { valueGetter, renderValue: undefined } }}
            columnVisibility={{ x: false }}
          />
        </DataSource>
      );
    }
    const { rerender } = render(
      <StrictMode>
        <App />
      </StrictMode>,
    );
    await waitFor(() => expect(cells()).toHaveLength(6));
    valueGetter.mockClear();
    rerender(
      <StrictMode>
        <App />
      </StrictMode>,
    );
    expect([data, ready, valueGetter].map((spy) => spy.mock.calls.length)).toEqual([1, 1, 0]);
  });

  test('refetchKey and a new function load again', async () => {
    const [first, second] = [vi.fn(() => rows), vi.fn(() => rows.slice(2))];
    const { update } = setUp({ data: first });
    update({ refetchKey: 1 });
    update({ refetchKey: 1, data: second });
    expect([first.mock.calls.length, second.mock.calls.length, cells()]).toEqual([2, 1, ['20']]);
  });

  test('useDataSourceState follows the rows, however many', () => {
    const Count = () => (
      <output>
        {useDataSourceState(
          (state) => `${state.dataArray.length} of ${state.unfilteredCount}, ${state.dataArray.at(-1).id}`,
        )}
      </output>
    );
    const data = Array.from({ length: 30_000 }, (_, id) => ({ id }));
    render(
      <DataSource primaryKey="id" data={data}>
        <Count />
      </DataSource>,
    );
    expect(screen.getByRole('status').textContent).toBe('30000 of 30000, 29999');
  });

  test('useDataSourceState above the grid counts by the columns of that grid', () => {
    function Counted() {
      const { filteredCount } = useDataSourceState();
      return (
        <>
          <output>{filteredCount}</output>
          <InfiniteTable columns={{ half: { type: 'number', valueGetter: ({ data }) => data.n / 2 } }} />
        </>
      );
    }
    const filterValue = [{ id: 'half', filter: { type: 'number', operator: 'gt', value: 7 } }];
    render(
      <DataSource primaryKey="id" data={rows} defaultFilterValue={filterValue}>
        <Counted />
      </DataSource>,
    );
    expect([screen.getByRole('status').textContent, cells()]).toEqual(['2', ['15', '10']]);
  });

  test('misuse names the fix', () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const Stray = () => void useInfiniteTableApi();
    expect(() => render(<InfiniteTable columns={columns} />)).toThrow('works only inside <DataSource>');
    expect(() => render(<Stray />)).toThrow('useInfiniteTableApi() works only inside <InfiniteTable>');
    expect(() =>
      render(
        <DataSource data={rows}>
          <InfiniteTable columns={columns} />
        </DataSource>,
      ),
    ).toThrow('needs a primaryKey');
    expect(() =>
      render(
        <DataSource primaryKey="id" data={rows}>
          <InfiniteTable columns={[]} />
        </DataSource>,
      ),
    ).toThrow('columns prop must be an object');
  });
});

test('renders its first rows on a server, and hydrates them', async () => {
  const data = Array.from({ length: 500 }, (_, id) => ({ id, n: id }));
  const app = (
    <DataSource primaryKey="id" data={data} defaultSortInfo={{ field: 'n', dir: -1 }} defaultFilterValue={[]}>
      <InfiniteTable columns={columns} />
    </DataSource>
  );
  const container = document.createElement('div');
  container.innerHTML = renderToString(app);
  expect([...container.querySelectorAll('[role=gridcell]')].map((cell) => +cell.textContent)).toEqual(
    data
      .slice(-50)
      .reverse()
      .map(({ n }) => n),
  );
  const [errors, onRecoverableError] = [vi.spyOn(console, 'error'), vi.fn()];
  const root = await act(async () => hydrateRoot(container, app, { onRecoverableError }));
  expect([errors.mock.calls, onRecoverableError.mock.calls]).toEqual([[], []]);
  act(() => root.unmount());
});

test('replacing the data twenty times frees the old rows', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  // The first rows fill the viewport: in development, React keeps the stack of each element's first render.
  const { update } = setUp({
    data: Array.from({ length: 200 }, (_, i) => ({ id: -i, n: i })),
    defaultSortInfo: { field: 'n', dir: 1 },
  });
  const samples = Array.from({ length: 20 }, (_, round) => {
    const data = Array.from({ length: 200 }, (__, i) => ({ id: round * 1000 + i, n: i }));
    update({ data });
    return new WeakRef(data[0]);
  });
  await act(() => new Promise((resolve) => setImmediate(resolve)));
  collect();
  // React keeps the props of the render before the last.
  expect(samples.slice(0, -2).flatMap((sample) => sample.deref() ?? [])).toEqual([]);
});

test('multisort sorts in place, and debounce waits', () => {
  vi.useFakeTimers();
  const list = [{ n: 2 }, { n: null }, { n: 1 }, { n: 10 }];
  expect(multisort([{ field: 'n', dir: -1 }], list)).toBe(list);
  expect(list.map(({ n }) => n)).toEqual([10, 2, 1, null]);
  const run = vi.fn();
  const later = debounce(run, { wait: 10 });
  for (const value of [1, 2]) later(value);
  vi.advanceTimersByTime(10);
  expect(run.mock.calls).toEqual([[2]]);
});
