import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { DataSource, InfiniteTable } from '../../../../src/grid/index.ts';
import { renderGrid } from '../../render.tsx';
import { deferred, numbered, reader, tradeColumns } from '../../support.tsx';

const all = numbered(5);
const names = all.map(({ name }) => name);
const pageAfter = async ({ livePaginationCursor: lastId = -1 }) => all.slice(lastId + 1, lastId + 3);
const cursorsOf = (data) => data.mock.calls.map(([params]) => params.livePaginationCursor);
const paginate = (data, source) => renderGrid({ source: { data, livePagination: true, ...source } });

test('pages are appended until one is empty', async () => {
  const data = vi.fn(pageAfter);
  const grid = paginate(data);
  await waitFor(() => expect(cursorsOf(data)).toEqual([undefined, 1, 3, 4]));
  await waitFor(() => expect(grid.element().getAttribute('aria-busy')).toBe('false'));
  expect(grid.column('name')).toEqual(names);
  expect(data).toHaveBeenCalledTimes(4);
});

test("a reply's own cursor is sent back, and null ends the pages", async () => {
  const data = vi.fn(({ livePaginationCursor: cursor }) =>
    cursor
      ? { data: all.slice(2), livePaginationCursor: null }
      : { data: all.slice(0, 2), livePaginationCursor: 'b' },
  );
  const grid = paginate(data);
  await waitFor(() => expect(grid.column('name')).toEqual(names));
  expect(cursorsOf(data)).toEqual([undefined, 'b']);
});

test('a page that repeats rows adds only the new ones, and an edit survives it', async () => {
  const second = deferred();
  const data = vi.fn(({ livePaginationCursor: cursor }) => (cursor ? second.promise : all.slice(0, 2)));
  const grid = paginate(data, { livePaginationCursor: null });
  await act(() => grid.dataSourceApi.updateData({ id: 0, name: 'Edited' }));
  grid.update({ source: { livePaginationCursor: 'b' } });
  await act(async () => second.resolve(all));
  await waitFor(() => expect(grid.column('name')).toEqual(['Edited', ...names.slice(1)]));
});

test('a remote sort starts from the first page again', async () => {
  const data = ({ sortInfo, livePaginationCursor: start = 0 }) =>
    (sortInfo ? all.toReversed() : all).slice(start, start + 2);
  const grid = paginate(data, { shouldReloadData: true, livePaginationCursor: ({ length }) => length });
  await waitFor(() => expect(grid.column('name')).toEqual(names));
  act(() => grid.api.setSortingForColumn('name', -1));
  await waitFor(() => expect(grid.column('name')).toEqual(names.toReversed()));
});

test('Retry asks for the page that failed', async () => {
  const data = vi.fn(pageAfter).mockImplementationOnce(pageAfter).mockRejectedValueOnce(new Error('Offline'));
  const grid = paginate(data);
  await waitFor(() => expect(grid.alerts()).toContain('Offline'));
  fireEvent.click(screen.getByRole('button', { name: /retry|again/i }));
  await waitFor(() => expect(cursorsOf(data)).toEqual([undefined, 1, 1, 3, 4]));
});

test('a host may render with a new function for each cursor', async () => {
  function Feed() {
    const [, setCursor] = useState();
    return (
      <DataSource
        primaryKey="id"
        data={(params) => pageAfter(params)}
        livePagination
        onLivePaginationCursorChange={setCursor}
      >
        <InfiniteTable columns={tradeColumns} />
      </DataSource>
    );
  }
  const grid = reader(render(<Feed />).container);
  await waitFor(() => expect(grid.column('name')).toEqual(names));
});
