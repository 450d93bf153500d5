import { createRemoteData } from 'gridshell/sql';
import { describe, expect, test, vi } from 'vitest';
import { mountShell, refs, stateWith, TRADES } from '../../support/shell.tsx';

const greaterThan = (columnId, input) => ({
  columnId,
  predicates: [{ predicateId: 'GreaterThan', inputs: [input] }],
});
const change = (api, changes) => api.viewApi.tableViewApi.updateView({ id: 'main', ...changes });
const byQty = { columnSorting: [{ columnId: 'qty', dir: 'desc' }] };

/** A shell on `createRemoteData`, and the requests that reach its server. */
async function mountRemote(state, props, reply = () => ({ data: TRADES, totalCount: TRADES.length })) {
  const requests = [];
  async function fetch(_, { body }) {
    requests.push(JSON.parse(body));
    return Response.json(reply(requests.at(-1)));
  }
  const shell = await mountShell({
    data: createRemoteData('/rows', { fetch }),
    lazyLoad: true,
    defaultState: stateWith(state),
    ...props,
  });
  return { ...shell, requests };
}

describe('a data function', () => {
  test('that ignores the view is called once, so edits outlive a sort', async () => {
    const data = vi.fn(async ({ signal }) => (signal.aborted ? [] : TRADES));
    const { api, column, dataSourceApi } = await mountShell({ data });
    await expect.poll(() => column('id')).toHaveLength(4);
    await dataSourceApi.updateData({ id: 2, quantity: 99 });
    change(api, { ...byQty, columnFilters: [greaterThan('qty', 2)] });
    await expect.poll(() => column('qty')).toEqual(['99', '10', '3']);
    expect(data).toHaveBeenCalledTimes(1);
  });

  test('is called again for the parts that it reads, which name real fields', async () => {
    const seen = [];
    function data({ sortInfo, filterValue }) {
      seen.push({ sortInfo, filterValue });
      return TRADES;
    }
    const { api } = await mountShell({ data });
    change(api, byQty);
    await expect.poll(() => seen.at(-1).sortInfo).toMatchObject([{ field: 'quantity', dir: -1 }]);
    change(api, { columnFilters: [greaterThan('qty', 2)] });
    await expect
      .poll(() => seen.at(-1).filterValue)
      .toMatchObject([{ field: 'quantity', filter: { operator: 'gt', value: 2 }, isInExpression: true }]);
    expect(seen).toHaveLength(3);
  });

  test('follows shouldReloadData over what it reads', async () => {
    const data = vi.fn(({ sortInfo }) => sortInfo && TRADES);
    const { api, column } = await mountShell({
      data,
      shouldReloadData: { sortInfo: false, filterValue: true },
    });
    change(api, byQty);
    await expect.poll(() => column('qty')).toEqual(['10', '3', '2', '1']);
    expect(data).toHaveBeenCalledTimes(1);
    change(api, { columnFilters: [greaterThan('qty', 2)] });
    await expect.poll(() => data.mock.calls.length).toBe(2);
  });

  test('made by createRemoteData asks for plain rows without lazyLoad', async () => {
    const view = { columns: [{ id: 'g', groupBy: ['desk'] }, ...refs('id')] };
    const { requests, column } = await mountRemote({ view }, { lazyLoad: false });
    await expect.poll(() => column('g')).toContain('FX (2)');
    expect(requests).toMatchObject([{ groupBy: [] }]);
  });
});

describe('with lazyLoad', () => {
  test('the request holds all that the view means, and only a change of that reloads', async () => {
    const state = {
      view: { gridFilter: { expression: 'QUERY("big")' } },
      entities: { namedQueries: { big: { expression: '[value] > 5' } } },
    };
    const { api, requests, column, header, setProps } = await mountRemote(state, {
      expressionOptions: { holidays: ['2024-12-25'] },
    });
    await expect.poll(() => column('value')).toEqual(['30', '20', '50', '']);
    expect(requests).toMatchObject([
      {
        columns: { qty: { field: 'quantity' }, value: { expression: '[price] * [qty]' } },
        filterExpression: ['QUERY("big")'],
        queries: { big: '[value] > 5' },
        holidays: ['2024-12-25'],
        now: expect.any(Number),
        lazyLoadBatchSize: 100,
      },
    ]);
    change(api, { columns: [{ id: 'id', width: 333 }] });
    await expect.poll(() => header('id').offsetWidth).toBe(333);
    setProps({ expressionOptions: { holidays: ['2024-12-26'] } });
    await expect
      .poll(() => requests.map(({ holidays }) => holidays[0]))
      .toEqual(['2024-12-25', '2024-12-26']);
  });

  test('groups sort by an expression over their totals', async () => {
    const view = {
      columns: [
        { id: 'g', groupBy: ['desk'] },
        { id: 'value', aggregation: 'expression' },
      ],
      columnSorting: [{ columnId: 'value', dir: 'desc' }],
    };
    const { requests } = await mountRemote({ view }, {}, () => ({ data: [], totalCount: 0 }));
    await expect
      .poll(() => requests[0])
      .toMatchObject({
        groupOrder: [{ dir: -1, aggregate: 'value' }, { dir: 1 }],
        aggregationReducers: {
          value: { derive: '[operand:price] * [operand:qty]' },
          'operand:qty': { field: 'quantity', reducer: 'sum' },
        },
      });
  });

  const columns = {
    own: { valueGetter: ({ data }) => data.id, dataType: 'number', label: 'Own' },
    twice: { expression: '2 * [own]', dataType: 'number', label: 'Twice' },
    share: { expression: '[price] / SUM([own])', dataType: 'number', label: 'Share' },
  };
  const customSort = { desks: { label: 'Desks', scope: { columns: ['desk'] }, sortedValues: ['Rates'] } };
  test.each([
    [
      { columnSorting: [{ columnId: 'twice', dir: 'asc' }] },
      'cannot sort by Twice: Own is computed by the application',
    ],
    [{ columnFilters: [greaterThan('share', 0)] }, 'cannot filter by Share: Own is computed'],
    [{ gridFilter: { expression: '[own] > 1' } }, 'cannot filter by the grid filter'],
    [{ columns: [{ id: 'g', groupBy: ['own'] }] }, 'cannot group, total or list Own'],
    [{ columnSorting: [{ columnId: 'desk', dir: 'asc' }], customSorts: ['desks'] }, 'it has a custom order'],
  ])('%j is refused with its reason', async (view, reason) => {
    const { container, requests } = await mountRemote({ view, columns, customSort });
    await expect.poll(() => container.textContent).toContain(reason);
    expect(requests).toEqual([]);
  });

  test('a function that knows only filterValue cannot drop a filter in silence', async () => {
    const data = ({ filterValue }) => ({ data: filterValue.length ? [TRADES[0]] : TRADES });
    const { api, column, container } = await mountShell({
      data,
      lazyLoad: true,
      defaultState: stateWith({ view: { columnFilters: [greaterThan('qty', 2)] } }),
    });
    await expect.poll(() => column('id')).toEqual(['1']);
    change(api, { gridFilter: { expression: '[price] > [qty]' } });
    await expect.poll(() => container.textContent).toContain('cannot apply one of the filters');
  });
});
