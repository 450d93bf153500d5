import { act, fireEvent, screen, within } from '@testing-library/react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { refs, stateWith, TRADES } from '../../support/fixture.ts';
import { renderShell } from '../../support/render-shell.tsx';

const QUANTITY = { columnId: 'qty', aggregation: 'sum' };
const CHART = { id: 'c', type: 'bar', x: 'desk', y: [QUANTITY] };
const WAIT = { timeout: 10_000 };

// Figures come when they are ready, and not within `act`.
beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
});
afterEach(() => vi.unstubAllGlobals());

const click = async (role, name) => fireEvent.click(await screen.findByRole(role, { name }, WAIT));
const queryButton = (name) => screen.queryByRole('button', { name });
const figureText = () => screen.queryByRole('figure')?.textContent;
const table = () =>
  [...document.querySelectorAll('.gs-chart tbody tr')].map((row) =>
    [...row.cells].map((cell) => cell.textContent),
  );

function renderView(view = {}, { props = {}, ...state } = {}) {
  return renderShell({ defaultState: stateWith({ view, ...state }), ...props });
}

/** Renders a view with one chart, and shows that as a table. */
async function renderTable(chart = {}, { view, ...options } = {}) {
  const shell = await renderView({ ...view, charts: [{ ...CHART, ...chart }] }, options);
  await click('button', 'Show as a table');
  await expect.poll(() => screen.getByRole('figure').getAttribute('aria-busy')).toBe('false');
  return shell;
}

async function addChart(api, item) {
  await click('button', 'Charts');
  await click('menuitem', item);
  await expect.poll(() => api.chartApi.getCharts()).toHaveLength(1);
  const [{ id: _id, ...chart }] = api.chartApi.getCharts();
  return chart;
}

const GROUPED = {
  columns: [
    { id: 'group', groupBy: ['ccy', 'desk'] },
    { id: 'price', aggregation: 'avg' },
    { id: 'qty', aggregation: 'sum' },
  ],
};
const PIVOT = {
  pivotGroupColumns: [{ id: 'group', groupBy: ['desk'] }],
  pivotColumns: [{ columnId: 'ccy' }],
  pivotAggregationColumns: [QUANTITY],
};

describe('two clicks', () => {
  test.each([
    ['flat', { columns: refs('id', 'desk', 'qty') }, { type: 'bar', x: 'desk', y: [QUANTITY] }],
    ['dated', { columns: refs('traded', 'qty') }, { type: 'line', x: 'traded', y: [QUANTITY] }],
    ['numeric', { columns: refs('id', 'qty') }, { type: 'histogram', x: 'qty', y: [] }],
    ['grouped', GROUPED, { type: 'bar', x: 'ccy', y: [QUANTITY] }],
    ['pivot', PIVOT, { type: 'bar', x: 'desk', y: [QUANTITY], splitBy: 'ccy', stacked: true }],
  ])('chart a %s view', async (_, view, expected) => {
    const { api } = await renderView(view);
    expect(await addChart(api, 'Chart this view')).toEqual(expected);
  });

  test.each([
    [
      'rows',
      { columns: refs('desk', 'qty') },
      [0, 0, 1, 1],
      { type: 'bar', x: 'desk', y: [QUANTITY], only: [{ values: [1, 2] }] },
    ],
    [
      'whole columns of numbers',
      { columns: refs('price', 'qty') },
      [0, 0, 3, 1],
      { type: 'scatter', x: 'price', y: [{ columnId: 'qty' }] },
    ],
    [
      'inner groups',
      GROUPED,
      [1, 2, 3, 2],
      {
        type: 'bar',
        x: 'desk',
        y: [QUANTITY],
        only: [
          { columnId: 'ccy', values: ['EUR'] },
          { columnId: 'desk', values: ['FX', 'Rates'] },
        ],
      },
    ],
    [
      "a pivot's column",
      PIVOT,
      [0, 2, 1, 2],
      {
        type: 'bar',
        x: 'desk',
        y: [QUANTITY],
        splitBy: 'ccy',
        stacked: true,
        only: [{ columnId: 'ccy', values: ['USD'] }],
      },
    ],
  ])('chart the selected cells of %s', async (_, view, [top, left, bottom, right], expected) => {
    const { api, infiniteApi } = await renderView(view);
    act(() =>
      infiniteApi.cellSelectionApi.selectRange(
        { rowIndex: top, colIndex: left },
        { rowIndex: bottom, colIndex: right },
      ),
    );
    expect(await addChart(api, 'Chart the selected cells')).toEqual(expected);
  });

  test('and one undo takes the chart away', async () => {
    const { api } = await renderView();
    await addChart(api, 'Chart this view');
    await click('button', /^Undo/);
    expect(api.chartApi.getCharts()).toEqual([]);
  });
});

describe('the text alternative', () => {
  test('sums the picture up', async () => {
    await renderView({ charts: [CHART] });
    const name = 'Bar chart: Quantity (sum) by Desk. Values: 2. Highest: Rates, 13. Lowest: FX, 3.';
    expect(await screen.findByRole('img', { name }, WAIT)).toBeDefined();
  });

  test("has the figures in their column's format", async () => {
    const format = { cellFormatType: 'number', style: 'currency', currency: 'USD' };
    await renderTable({}, { columns: { qty: { field: 'quantity', dataType: 'number', format } } });
    expect(table()).toEqual([
      ['FX', '$3.00'],
      ['Rates', '$13.00'],
    ]);
  });

  test('filters the grid by a category, and clears that filter again', async () => {
    const { column } = await renderTable();
    const figure = within(screen.getByRole('figure'));
    fireEvent.click(figure.getByRole('button', { name: 'FX' }));
    await expect.poll(() => column('desk')).toEqual(['FX', 'FX']);
    fireEvent.click(figure.getByRole('button', { name: 'Clear the filter on Desk' }));
    await expect.poll(() => column('desk')).toHaveLength(4);
  });

  test('filters the grid by a bin', async () => {
    const { column } = await renderTable({ type: 'histogram', x: 'qty', y: [] });
    await click('button', '2 – 3');
    await expect.poll(() => column('id')).toEqual(['4']);
  });
});

describe('a chart follows', () => {
  test('a feed', async () => {
    const { dataSourceApi } = await renderTable();
    void dataSourceApi.updateData({ id: 2, desk: 'Credit' });
    void dataSourceApi.removeDataByPrimaryKey(3);
    void dataSourceApi.addData({ id: 5, desk: 'FX', quantity: 40 });
    await expect.poll(table).toEqual([
      ['Credit', '1'],
      ['FX', '42'],
      ['Rates', '3'],
    ]);
  });

  test('new data', async () => {
    const { setProps } = await renderTable();
    setProps({ data: TRADES.slice(0, 1) });
    await expect.poll(table).toEqual([['Rates', '3']]);
  });

  test('a column that aggregates', async () => {
    const columns = { share: { expression: '[qty] / SUM([qty])', dataType: 'number' } };
    const { dataSourceApi } = await renderTable(
      { y: [{ columnId: 'share', aggregation: 'sum' }] },
      { columns },
    );
    void dataSourceApi.updateData({ id: 2, quantity: 37 });
    await expect.poll(table).toEqual([
      ['FX', '0.75'],
      ['Rates', '0.25'],
    ]);
  });

  test('numbers that outgrow its bins', async () => {
    const { dataSourceApi } = await renderTable({ type: 'histogram', x: 'qty', y: [] });
    void dataSourceApi.updateData({ id: 2, quantity: 1000 });
    await expect.poll(() => table().at(-1)).toEqual(['1000 – 1050', '1']);
  });
});

describe('a chart says', () => {
  const many = (count) =>
    Array.from({ length: count }, (_, id) => ({ id, desk: `Desk ${id}`, price: id, quantity: id + 1 }));

  test('that it is loading', async () => {
    await renderView({ charts: [CHART] }, { props: { data: () => new Promise(() => {}) } });
    await expect.poll(figureText).toContain('Loading…');
  });

  test('that no row passes', async () => {
    await renderView({ charts: [CHART], gridFilter: { expression: '[qty] > 99' } });
    await expect.poll(figureText).toContain('Nothing to chart');
  });

  test('that its categories are gone', async () => {
    await renderView({ charts: [{ ...CHART, x: 'retired' }] });
    await expect.poll(figureText).toContain('The column “retired” no longer exists.');
  });

  test('that it does without a split that is gone', async () => {
    await renderTable({ splitBy: 'retired' });
    expect(table()).toHaveLength(2);
    expect(figureText()).toContain('The column “retired” no longer exists.');
  });

  test('which slices it keeps, and adds up the rest', async () => {
    await renderTable({ type: 'pie' }, { props: { data: many(15) } });
    expect(figureText()).toContain('The largest 12 of 15 categories.');
    expect(table().at(0)).toEqual(['Desk 14', '15']);
    expect(table().at(-1)).toEqual(['Other', '6']);
  });

  test('which series it keeps', async () => {
    await renderTable({ x: 'ccy', splitBy: 'desk' }, { props: { data: many(15) } });
    expect(figureText()).toContain('The largest 12 of 15 values of Desk.');
  });

  test('that a scatter is a sample', async () => {
    await renderView(
      { charts: [{ ...CHART, type: 'scatter', x: 'price' }] },
      { props: { data: many(6000) } },
    );
    await expect.poll(figureText).toContain('An even sample of 5,000 of 6,000 rows.');
  });
});

describe('the editor', () => {
  async function openEditor() {
    const { api } = await renderView({ charts: [CHART] });
    await click('button', 'Edit chart');
    const editor = within(await screen.findByRole('dialog', {}, WAIT));
    const choose = (name, value) =>
      act(() => fireEvent.change(editor.getByRole('combobox', { name }), { target: { value } }));
    return { editor, choose, chart: () => api.chartApi.getCharts()[0] };
  }

  test('changes the categories, the figures, the split and the stacking', async () => {
    const { editor, choose, chart } = await openEditor();
    choose('Categories', 'ccy');
    choose('Split by', 'desk');
    choose('Figure 1', 'price');
    choose('Aggregation of figure 1', 'max');
    fireEvent.click(editor.getByRole('switch', { name: 'Stacked' }));
    expect(chart()).toEqual({
      ...CHART,
      x: 'ccy',
      splitBy: 'desk',
      stacked: true,
      y: [{ columnId: 'price', aggregation: 'max' }],
    });
  });

  test("makes a histogram of the chart's figure", async () => {
    const { editor, chart } = await openEditor();
    fireEvent.click(editor.getByRole('radio', { name: 'Histogram' }));
    expect(chart()).toEqual({ id: 'c', type: 'histogram', x: 'qty', y: [] });
  });
});

describe('permissions', () => {
  test('a read-only view shows its charts, and offers no change', async () => {
    await renderTable({}, { view: { readOnly: true } });
    expect(queryButton('Edit chart')).toBeNull();
    expect(queryButton('Delete chart')).toBeNull();
  });

  test('a column that cannot be exported cannot leave in an image', async () => {
    await renderTable({}, { columns: { qty: { field: 'quantity', dataType: 'number', exportable: false } } });
    expect(queryButton('Save as an image')).toBeNull();
  });

  test('without the module there is no door', async () => {
    await renderView({ charts: [CHART] }, { props: { modules: { exclude: ['chart'] } } });
    expect(queryButton('Charts')).toBeNull();
  });
});
