import { render, screen } from '@testing-library/react';
import { Adaptable } from 'gridshell';
import { createSqlSource } from 'gridshell/sql';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { openDuckDb } from '../../../sql/support/duckdb.ts';
import { createTable } from '../../../sql/support/engine.ts';

const engine = await openDuckDb();
const KINDS = { id: 'integer', desk: 'text', qty: 'integer' };
const ROWS = [
  { id: 1, desk: 'Malmö', qty: 10 },
  { id: 2, desk: 'Malmö', qty: 30 },
  { id: 3, desk: 'Oslo', qty: 100 },
];

const availableColumns = {
  id: { field: 'id', dataType: 'number' },
  desk: { field: 'desk', dataType: 'text' },
  qty: { field: 'qty', dataType: 'number', editable: true },
  share: { expression: '[qty] / SUM([qty], GROUP_BY([desk]))', dataType: 'number' },
  percent: { expression: '[share] * 100', dataType: 'number' },
};
const refs = (...ids) => ids.map((id) => ({ id }));

// Replies come when the database has them, and not within `act`.
beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
});
afterEach(() => vi.unstubAllGlobals());

const cellsOf = (id) => [...document.querySelectorAll(`[role=gridcell][data-column-id="${id}"]`)];
const column = (id) => cellsOf(id).map(({ textContent }) => textContent);

/** A shell on a table in DuckDB, which saves its edits there. `intercept` may hold or change a reply. */
async function mount(view, { state, props, intercept = (reply) => reply } = {}) {
  const table = await createTable(engine, KINDS, ROWS);
  const ask = createSqlSource(table);
  const requests = [];
  async function data(params) {
    requests.push(params);
    return intercept(await ask({ ...params }), params);
  }
  async function persistEdit({ primaryKey, value }) {
    await engine.execute(`UPDATE ${table.table} SET qty = ${value} WHERE id = ${primaryKey}`);
  }
  const defaultState = {
    globalEntities: { availableColumns },
    view: {
      currentViewId: 'main',
      views: [{ id: 'main', label: 'Main', columns: refs('id', 'desk', 'qty'), ...view }],
    },
    ...state,
  };
  const { adaptableApi: api, infiniteApi } = await new Promise((onReady) => {
    const all = {
      adaptableId: 'trades',
      primaryKey: 'id',
      data,
      defaultState,
      persistEdit,
      onReady,
      ...props,
    };
    render(
      <Adaptable.Provider lazyLoad persistState={false} {...all}>
        <Adaptable.UI />
      </Adaptable.Provider>,
    );
  });
  return { api, infiniteApi, requests };
}

test('rows show while they are being counted', async () => {
  let sendCounts;
  const counted = new Promise((resolve) => {
    sendCounts = resolve;
  });
  await mount(
    {},
    { intercept: (reply, { counts }) => (counts === 'only' ? counted.then(() => reply) : reply) },
  );
  await expect.poll(() => column('id')).toEqual(['1', '2', '3']);
  await screen.findByText('Counting rows');
  sendCounts();
  await screen.findByText('3 rows');
});

test('the server computes, sorts and filters by a column that aggregates', async () => {
  await mount({
    columns: refs('id', 'percent'),
    columnSorting: [{ columnId: 'percent', dir: 'desc' }],
    gridFilter: { expression: '[qty] < MAX([qty])' },
  });
  await expect.poll(() => column('percent')).toEqual(['75', '25']);
});

test('a column that aggregates is not asked for while it is hidden', async () => {
  const { requests } = await mount({});
  await expect.poll(() => requests).not.toHaveLength(0);
  expect(requests[0].select).toBeUndefined();
});

test('an export of all columns has those that aggregate', async () => {
  const { api } = await mount({});
  const file = await api.exportApi.createFile({ format: 'json', scope: 'all' });
  expect(JSON.parse(await file.text()).map(({ percent }) => percent)).toEqual([25, 75, 100]);
});

test('a quick search on the server ignores accents', async () => {
  await mount({}, { state: { quickSearch: { searchText: 'malmo', filterRows: true } } });
  await expect.poll(() => column('id')).toEqual(['1', '2']);
});

test('totals follow an edit, and its undo', async () => {
  const columns = [{ id: 'group', groupBy: ['desk'] }, { id: 'qty', aggregation: 'sum' }, { id: 'share' }];
  const { api, infiniteApi } = await mount({ columns, groupsCollapsed: false, grandTotalRow: 'bottom' });
  await expect.poll(() => column('qty')).toEqual(['40', '10', '30', '100', '100', '140']);
  infiniteApi.cellSelectionApi.selectCell({ rowId: 1, colId: 'qty' });
  await api.rangeApi.setValue(70);
  await expect.poll(() => column('qty')).toEqual(['100', '70', '30', '100', '100', '200']);
  expect(column('share')).toContain('0.3');
  await infiniteApi.editApi.undo();
  await expect.poll(() => column('qty')).toEqual(['40', '10', '30', '100', '100', '140']);
});

test("a bar is measured against all the server's rows, which are asked for once", async () => {
  const styledCell = { bar: { label: 'Bar', scope: { columns: ['qty'] }, visual: { type: 'dataBar' } } };
  const { api, requests } = await mount(
    { styledCells: ['bar'], gridFilter: { expression: '[qty] < 50' } },
    { state: { styledCell } },
  );
  await expect.poll(() => cellsOf('qty')[1]?.getAttribute('style')).toContain('--gs-bar-size: 0.300');
  api.viewApi.setColumnSorting([{ columnId: 'qty', dir: 'desc' }]);
  await expect.poll(() => column('qty')).toEqual(['30', '10']);
  expect(requests.filter(({ aggregationReducers }) => aggregationReducers.max)).toHaveLength(1);
});

test('an export that is cancelled stops its request, and the next one runs', async () => {
  const controller = new AbortController();
  function intercept(reply, { cursor }) {
    if (!cursor || controller.signal.aborted) return reply;
    controller.abort();
    return new Promise(() => {});
  }
  const { api, requests } = await mount({}, { intercept });
  const cancelled = api.exportApi.createFile({ format: 'json', batchSize: 1, signal: controller.signal });
  await expect(cancelled).rejects.toThrow('aborted');
  expect(requests.findLast(({ scan }) => scan).signal.aborted).toBe(true);
  const file = await api.exportApi.createFile({ format: 'json', batchSize: 1 });
  expect(JSON.parse(await file.text())).toHaveLength(3);
});

test('"Select all" is partly ticked by a value that the server has not listed', async () => {
  const listFirstOnly = (reply) => (reply.values ? { ...reply, values: reply.values.slice(0, 1) } : reply);
  const columnFilters = [{ columnId: 'desk', predicates: [{ predicateId: 'NotIn', inputs: ['Oslo'] }] }];
  const { api } = await mount({ columnFilters }, { intercept: listFirstOnly });

  api.filterApi.showColumnFilter('desk');

  await screen.findByText('The first 1 of 2. Search to find the others.');
  expect(screen.getByRole('checkbox', { name: 'Select all' }).indeterminate).toBe(true);
});
