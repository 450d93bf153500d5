import { act, render, screen, waitFor } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { DataSource, InfiniteTable, useInfiniteTableApi } from '../../../../src/grid/index.ts';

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

describe('props', () => {
  test('equal but new ones cause no refetch, recompute or loop, under StrictMode too', async () => {
    const data = vi.fn(async () => rows);
    const valueGetter = vi.fn(({ data: row }) => row.n);
    const ready = vi.fn();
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
    expect(data).toHaveBeenCalledOnce();
    expect(ready).toHaveBeenCalledOnce();
    expect(valueGetter).not.toHaveBeenCalled();
  });

  test('refetchKey and a new function load again', async () => {
    const first = vi.fn(() => rows);
    const second = vi.fn(() => rows.slice(2));
    const { update } = setUp({ data: first });
    update({ refetchKey: 1 });
    update({ refetchKey: 1, data: second });
    expect(first.mock.calls.length).toBe(2);
    expect(second.mock.calls.length).toBe(1);
    expect(cells()).toEqual(['20']);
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
