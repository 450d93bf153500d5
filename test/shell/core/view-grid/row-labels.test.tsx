import { act } from '@testing-library/react';
import { expect, test } from 'vitest';
import { refs, stateWith } from '../../support/fixture.ts';
import { renderShell } from '../../support/render-shell.tsx';

const GROUP = { id: 'group', groupBy: ['desk'] };
const renderView = (view) => renderShell({ defaultState: stateWith({ view }) });
const idsOf = ({ infiniteApi }) => infiniteApi.getVisibleColumns().map(({ id }) => id);
const pinnedIn = ({ infiniteApi }) =>
  infiniteApi.getVisibleColumns().flatMap(({ id, computedPinned }) => (computedPinned ? id : []));

test.each([
  ['is pinned', [GROUP, ...refs('price')], ['group']],
  ['is pinned with the column before it', [...refs('id'), GROUP, ...refs('price')], ['id', 'group']],
  ['scrolls if it stands far in', [...refs('id', 'ccy', 'qty'), GROUP], []],
  ['scrolls if the view says so', [{ ...GROUP, pinned: false }, ...refs('price')], []],
])('a group column %s', async (_, columns, pinned) => {
  expect(pinnedIn(await renderView({ columns }))).toEqual(pinned);
});

test('a column leaves while it is grouped by, and returns to its place', async () => {
  const shell = await renderView({ columns: [{ id: 'id' }, { id: 'desk', visible: true }, { id: 'price' }] });
  act(() => shell.api.viewApi.setGroupBy(['desk']));
  expect(idsOf(shell)).toEqual(['group', 'id', 'price']);
  act(() => shell.api.viewApi.setGroupBy([]));
  expect(idsOf(shell)).toEqual(['id', 'desk', 'price']);
});

test('a grouped column can be shown again', async () => {
  const shell = await renderView({ columns: [GROUP, ...refs('desk', 'price')] });
  act(() => shell.api.viewApi.addColumnToCurrentView('desk'));
  expect(idsOf(shell)).toEqual(['group', 'desk', 'price']);
});

const pivotOf = (...values) => ({
  pivotGroupColumns: [GROUP],
  pivotColumns: [{ columnId: 'ccy' }],
  pivotAggregationColumns: values.map((columnId) => ({ columnId, aggregation: 'sum' })),
  showTotalColumns: 'end',
});

test('a pivot names its only value once', async () => {
  const shell = await renderView(pivotOf('price'));
  expect(shell.headers()).toEqual(['Price (sum)', 'Desk', 'EUR', 'USD', 'Total']);
});

test('a pivot names several values under each key', async () => {
  const shell = await renderView(pivotOf('price', 'qty'));
  expect(shell.headers().filter((header) => header === 'Price (sum)').length).toBeGreaterThan(1);
});
