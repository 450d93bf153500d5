import { act } from '@testing-library/react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { DataSource, InfiniteTable } from '../../../src/grid/index.ts';

const columns = { n: { field: 'n', type: 'number' } };

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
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
  const errors = vi.spyOn(console, 'error');
  const onRecoverableError = vi.fn();
  const root = await act(async () => hydrateRoot(container, app, { onRecoverableError }));
  expect(errors.mock.calls).toEqual([]);
  expect(onRecoverableError.mock.calls).toEqual([]);
  act(() => root.unmount());
});
