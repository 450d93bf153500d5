import { act } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { renderApi } from '../../support/render-shell.tsx';

const columns = [{ id: 'id', aggregation: 'count' }, { id: 'price' }, { id: 'qty' }];
const rule = { label: 'Rule', scope: { columns: ['price'] } };

test.each([
  ['by column id', { price: 'max', qty: 'sum' }],
  [
    'as a list',
    [
      { columnId: 'price', aggregation: 'max' },
      { columnId: 'qty', aggregation: 'sum' },
    ],
  ],
])('updateAggregations takes them %s, and leaves other columns alone', async (_form, aggregations) => {
  const { viewApi } = await renderApi({ view: { columns } });
  act(() => viewApi.tableViewApi.updateAggregations(aggregations));
  expect(viewApi.getCurrentView().columns).toEqual([
    { id: 'id', aggregation: 'count' },
    { id: 'price', aggregation: 'max' },
    { id: 'qty', aggregation: 'sum' },
  ]);
});

test('getColumnsNotInCurrentView lists neither present nor excluded columns', async () => {
  const { viewApi } = await renderApi({ view: { columns, excludeColumns: ['live', 'tags'] } });
  expect(viewApi.tableViewApi.getColumnsNotInCurrentView()).toEqual(['desk', 'ccy', 'traded', 'value']);
});

describe.each([
  {
    section: 'styledCell',
    definitions: { rule },
    list: 'styledCells',
    add: 'addStyledCellToView',
    remove: 'removeStyledCellFromView',
  },
  {
    section: 'flashingCell',
    definitions: { flashingCells: { rule } },
    list: 'flashingCells',
    add: 'addFlashingCellToView',
    remove: 'removeFlashingCellFromView',
  },
])('the rules of $section', ({ section, definitions, list, add, remove }) => {
  const rules = { [section]: definitions };

  test(`${add} switches a rule on in the current view`, async () => {
    const { viewApi } = await renderApi(rules);
    act(() => viewApi[add]('rule'));
    expect(viewApi.getCurrentView()[list]).toEqual(['rule']);
  });

  test(`${add} changes only the view that it is given`, async () => {
    const { viewApi } = await renderApi({ ...rules, views: [{ id: 'other', columns }] });
    act(() => viewApi[add]('rule', 'other'));
    const [main, other] = viewApi.getViews();
    expect(other[list]).toEqual(['rule']);
    expect(main[list]).toBeUndefined();
  });

  test(`${remove} switches a rule off, and keeps its definition`, async () => {
    const { viewApi, stateApi } = await renderApi({ ...rules, view: { [list]: ['rule'] } });
    act(() => viewApi[remove]('rule'));
    expect(viewApi.getCurrentView()[list]).toEqual([]);
    expect(stateApi.getState()[section]).toMatchObject(definitions);
  });
});
