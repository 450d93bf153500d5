import { screen, waitFor } from '@testing-library/react';
import { createRemoteData } from 'gridshell/sql';
import { expect, test, vi } from 'vitest';
import { renderGrid } from '../../render.tsx';

const groupBy = [{ field: 'desk' }];
const qty = { field: 'qty', reducer: 'sum' };
const valuesOf = (grid) =>
  grid.dataSourceApi.getRowInfoArray().map((row) => (row.isGroupRow ? row.value : row.id));

test('weightField weighs the rows that have a value', () => {
  const aggregationReducers = { price: { field: 'price', reducer: 'weightedAvg', weightField: 'qty' } };
  const grid = renderGrid({ source: { groupBy, aggregationReducers } });
  expect(grid.dataSourceApi.getGroupRowInfo(['FX']).resultOf('price')).toBeCloseTo(1.27, 12);
});

test('a weighted average with no weights is an error', () => {
  const grid = renderGrid({ source: { aggregationReducers: { qty: { ...qty, reducer: 'weightedAvg' } } } });
  expect(grid.dataSourceApi.getTotal('qty').message).toMatch(/needs a column of weights/);
});

test('with showAs, a leaf keeps its own value', () => {
  const grid = renderGrid({ source: { groupBy, aggregationReducers: { qty: { ...qty, showAs: 'rank' } } } });
  expect(grid.cell(0, 'qty').textContent).toBe('1');
  expect(grid.cell(1, 'qty').textContent).toBe('100');
});

test.each([
  ['conditions', { conditions: [{ operator: 'lt', value: 50 }] }],
  ['a test', { test: (total) => total === 43 }],
  ['bottom', { bottom: 1 }],
])('a group filter keeps groups by %s, before any showAs', (_name, filter) => {
  const aggregationReducers = { qty: { ...qty, showAs: 'rank' } };
  const groupFilters = [{ field: 'desk', aggregate: 'qty', ...filter }];
  expect(valuesOf(renderGrid({ source: { groupBy, aggregationReducers, groupFilters } }))).toEqual([
    'FX',
    2,
    4,
  ]);
});

test('a group filter does nothing while its field is not grouped by', () => {
  const groupFilters = [{ field: 'desk', aggregate: 'qty', top: 1 }];
  expect(valuesOf(renderGrid({ source: { aggregationReducers: { qty }, groupFilters } }))).toHaveLength(5);
});

test('a sort by size keeps every digit', () => {
  const data = ['-9007199254740993', 5, '9007199254740992', null, -7n].map((size, id) => ({ id, qty: size }));
  const grid = renderGrid({ source: { data, defaultSortInfo: { field: 'qty', dir: -1, absolute: true } } });
  expect(valuesOf(grid)).toEqual([0, 2, 4, 1, 3]);
});

function renderLazy(reply, filter) {
  const fetch = vi.fn(async () => Response.json(reply));
  const source = {
    lazyLoad: true,
    data: createRemoteData('/rows', { fetch }),
    groupBy,
    aggregationReducers: { qty },
  };
  const withFilter = (more) => ({ groupFilters: [{ field: 'desk', aggregate: 'qty', ...more }] });
  const grid = renderGrid({ source: { ...source, ...withFilter(filter) } });
  return {
    lastRequest: () => JSON.parse(fetch.mock.lastCall[1].body),
    setFilter: (more) => grid.update({ source: withFilter(more) }),
  };
}

test('under lazyLoad, a new group filter is sent to the server', async () => {
  const { lastRequest, setFilter } = renderLazy(
    { data: [], totalCount: 0, supports: ['groupFilters'] },
    { top: 1 },
  );
  await waitFor(() => expect(lastRequest().requires).toEqual(['groupFilters']));
  setFilter({ top: 2 });
  await waitFor(() =>
    expect(lastRequest().groupFilters).toEqual([{ field: 'desk', aggregate: 'qty', top: 2 }]),
  );
});

test.each([
  ['an old server', { top: 1 }, /does not support groupFilters/],
  ['a test function', { test: Boolean }, /cannot run on the server/],
])('under lazyLoad, %s gives an error in place of groups', async (_name, filter, message) => {
  renderLazy({ data: [], totalCount: 0 }, filter);
  expect(await screen.findByText(message)).toBeDefined();
});
