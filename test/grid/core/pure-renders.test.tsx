import { act, fireEvent, render, screen } from '@testing-library/react';
import { startTransition, StrictMode, Suspense, useEffect, useLayoutEffect, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { DataSource, InfiniteTable, useDataSourceState } from '../../../src/grid/index.ts';

const oldRows = [
  { id: 1, n: 30, word: 'a' },
  { id: 2, n: 10, word: 'b' },
];
const newRows = [
  { id: 7, n: 1, word: 'x' },
  { id: 8, n: 3, word: 'y' },
  { id: 9, n: 2, word: 'z' },
];

const cells = () => screen.queryAllByRole('gridcell').map((cell) => cell.textContent);
const ids = (api) => api.getRowInfoArray().map(({ id }) => id);

/** A component that suspends until the gate opens. */
function createGate() {
  let isOpen = false;
  let resolve;
  const promise = new Promise((resolvePromise) => {
    resolve = resolvePromise;
  });
  const onSuspend = vi.fn();
  function Gate() {
    if (isOpen) return null;
    onSuspend();
    throw promise;
  }
  const open = () =>
    act(async () => {
      isOpen = true;
      resolve();
    });
  return { Gate, open, onSuspend };
}

function Count() {
  return <output>{useDataSourceState((state) => state.filteredCount)}</output>;
}

/** Mounts a grid, then starts a transition to other props that renders the grid and suspends after it. */
async function suspendTransition(before, after) {
  const { Gate, open, onSuspend } = createGate();
  const onReady = vi.fn();
  const onMounted = vi.fn();
  function App() {
    const [isAfter, setAfter] = useState(false);
    useEffect(() => onMounted(setAfter), []);
    const { source, table } = isAfter ? after : before;
    return (
      <Suspense fallback="Waiting">
        <DataSource primaryKey="id" shouldReloadData={false} {...source}>
          <Count />
          {table && <InfiniteTable onReady={onReady} {...table} />}
        </DataSource>
        {isAfter && <Gate />}
      </Suspense>
    );
  }
  render(<App />, { wrapper: StrictMode });
  const [setAfter] = onMounted.mock.lastCall;
  await act(async () => startTransition(() => setAfter(true)));
  expect(onSuspend).toHaveBeenCalled();
  return { ...onReady.mock.lastCall?.[0], commit: open, abandon: () => act(async () => setAfter(false)) };
}

function createProps(data, dir, columns) {
  return {
    source: {
      data,
      sortInfo: { field: 'n', dir },
      onSortInfoChange: vi.fn(),
      onDataArrayChange: vi.fn(),
      onDataMutations: vi.fn(),
    },
    table: { columns, onCellClick: vi.fn() },
  };
}

describe('a transition that suspends', () => {
  async function setUp() {
    const before = createProps(oldRows, 1, { n: { field: 'n' } });
    const after = createProps(newRows, -1, { word: { field: 'word' } });
    return { before, after, ...(await suspendTransition(before, after)) };
  }

  test('changes nothing that the APIs return', async () => {
    const { api, dataSourceApi } = await setUp();
    expect(ids(dataSourceApi)).toEqual([2, 1]);
    expect(dataSourceApi.getDataByPrimaryKey(7)).toBeNull();
    expect(api.getVisibleColumns().map(({ id }) => id)).toEqual(['n']);
    expect(api.getSortingForColumn('n')).toBe(1);
  });

  test('changes nothing on screen, even when a write renders the grid meanwhile', async () => {
    const { dataSourceApi } = await setUp();
    await act(() => dataSourceApi.updateData({ id: 1, n: 5 }));
    expect(cells()).toEqual(['5', '10']);
    expect(screen.getByRole('status').textContent).toBe('2');
  });

  test('leaves the committed callbacks in place', async () => {
    const { before, after, dataSourceApi } = await setUp();
    fireEvent.click(screen.getByRole('columnheader'));
    fireEvent.click(screen.getAllByRole('gridcell')[0]);
    await act(() => dataSourceApi.updateData({ id: 1, n: 5 }));
    expect(before.source.onSortInfoChange).toHaveBeenCalledOnce();
    expect(before.source.onDataMutations).toHaveBeenCalledOnce();
    expect(before.table.onCellClick).toHaveBeenCalledOnce();
    expect(after.source.onSortInfoChange).not.toHaveBeenCalled();
    expect(after.source.onDataMutations).not.toHaveBeenCalled();
    expect(after.source.onDataArrayChange).not.toHaveBeenCalled();
    expect(after.table.onCellClick).not.toHaveBeenCalled();
  });

  test('loses no write when it is abandoned', async () => {
    const { dataSourceApi, abandon } = await setUp();
    await act(() => dataSourceApi.updateData({ id: 1, n: 5 }));
    await abandon();
    expect(cells()).toEqual(['5', '10']);
  });

  test('takes effect when it commits', async () => {
    const { after, dataSourceApi, commit } = await setUp();
    await commit();
    expect(cells()).toEqual(['y', 'z', 'x']);
    expect(ids(dataSourceApi)).toEqual([8, 9, 7]);
    expect(screen.getByRole('status').textContent).toBe('3');
    expect(after.source.onDataArrayChange).toHaveBeenCalledExactlyOnceWith(newRows);
  });

  test('runs none of its functions', async () => {
    const data = vi.fn(() => newRows);
    const valueGetter = vi.fn();
    const filterFunction = vi.fn();
    await suspendTransition(createProps(oldRows, 1, { n: { field: 'n' } }), {
      source: { data, filterFunction },
      table: { columns: { n: { field: 'n', valueGetter } } },
    });
    expect(data).not.toHaveBeenCalled();
    expect(valueGetter).not.toHaveBeenCalled();
    expect(filterFunction).not.toHaveBeenCalled();
  });
});

describe('a table that has not committed', () => {
  const filterValue = [{ id: 'half', filter: { type: 'number', operator: 'gt', value: 7 } }];
  const columns = { half: { valueGetter: ({ data }) => data.n / 2 } };

  test('does not lend its columns to a data source that is on screen', async () => {
    const source = { data: oldRows, filterValue, onReady: vi.fn() };
    const { commit } = await suspendTransition({ source }, { source, table: { columns } });
    const [dataSourceApi] = source.onReady.mock.lastCall;
    expect(ids(dataSourceApi)).toEqual([1, 2]);
    await commit();
    expect(ids(dataSourceApi)).toEqual([1]);
    expect(screen.getByRole('status').textContent).toBe('1');
  });

  test('does not lend them to a data source that mounts without it', async () => {
    const { Gate, open } = createGate();
    const onReady = vi.fn();
    await act(async () =>
      render(
        <DataSource primaryKey="id" data={oldRows} filterValue={filterValue} onReady={onReady}>
          <Suspense>
            <InfiniteTable columns={columns} />
            <Gate />
          </Suspense>
        </DataSource>,
      ),
    );
    expect(ids(onReady.mock.lastCall[0])).toEqual([1, 2]);
    await open();
    expect(cells()).toEqual(['15']);
  });
});

test("the host's effects see the props of their own commit through the APIs", () => {
  const onReady = vi.fn();
  const seen = vi.fn();
  function App({ data, columns }) {
    useLayoutEffect(() => {
      const { api, dataSourceApi } = onReady.mock.lastCall?.[0] ?? {};
      if (api) seen({ ids: ids(dataSourceApi), columns: api.getColumnOrder() });
    });
    return (
      <DataSource primaryKey="id" data={data}>
        <InfiniteTable columns={columns} onReady={onReady} />
      </DataSource>
    );
  }
  const { rerender } = render(<App data={oldRows} columns={{ n: { field: 'n' } }} />);
  rerender(<App data={newRows} columns={{ word: { field: 'word' } }} />);
  expect(seen).toHaveBeenLastCalledWith({ ids: [7, 8, 9], columns: ['word'] });
});

test('a write renders only the row that it changes, under a child function too', async () => {
  const onReady = vi.fn();
  const rowClassName = vi.fn();
  render(
    <DataSource primaryKey="id" data={newRows} onReady={onReady}>
      {() => <InfiniteTable columns={{ n: { field: 'n' } }} rowClassName={rowClassName} />}
    </DataSource>,
  );
  rowClassName.mockClear();
  await act(() => onReady.mock.lastCall[0].updateData({ id: 8, n: 4 }));
  expect(rowClassName.mock.calls.map(([{ data }]) => data.id)).toEqual([8]);
});
