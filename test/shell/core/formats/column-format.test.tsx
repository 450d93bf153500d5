import { act, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { COLUMNS, stateWith } from '../../support/fixture.ts';
import { renderShell } from '../../support/render-shell.tsx';

const EUROS = { cellFormatType: 'number', style: 'currency', currency: 'EUR' };
const GROUP = { id: 'group', groupBy: ['desk'] };

const renderView = (view = {}, sections = {}) =>
  renderShell({
    defaultState: stateWith({ columns: { price: { ...COLUMNS.price, format: EUROS } }, view, ...sections }),
  });

test("cells and aggregates have their column's format", async () => {
  const shell = await renderView({ columns: [GROUP, { id: 'price', aggregation: 'sum' }] });
  expect(shell.column('price')).toEqual(['€20.00', '€20.00', '', '€15.00', '€10.00', '€5.00']);
});

test("a styled cell's format wins where it applies, and a colour leaves the format alone", async () => {
  const shell = await renderView();
  const scope = { columns: ['price'] };
  const condition = { type: 'booleanExpression', expression: '[price] > 10' };
  act(() => {
    shell.api.styledCellsApi.createStyledCell({ label: 'Red', scope, style: { color: 'red' } });
    const format = { cellFormatType: 'number', suffix: '!' };
    shell.api.styledCellsApi.createStyledCell({ label: 'Large', scope, condition, format });
  });
  expect(shell.column('price')).toEqual(['€10.00', '20!', '€5.00', '']);
});

test('a view can turn the format off', async () => {
  const shell = await renderView({ columns: [{ id: 'price', format: false }] });
  expect(shell.column('price')).toEqual(['10', '20', '5', '']);
});

test('a count is not money', async () => {
  const shell = await renderView({ columns: [GROUP, { id: 'price', aggregation: 'count' }] });
  expect(shell.column('price')).toEqual(['1', '€20.00', '', '2', '€10.00', '€5.00']);
});

test('group labels have the format', async () => {
  const shell = await renderView({ columns: [{ id: 'group', groupBy: ['price'] }], groupsCollapsed: true });
  expect(shell.column('group')[0]).toBe('€5.00 (1)');
});

test("a pivot's headers have the format", async () => {
  const shell = await renderView({
    pivotColumns: [{ columnId: 'price' }],
    pivotAggregationColumns: [{ columnId: 'qty', aggregation: 'sum' }],
  });
  expect(shell.headers()).toContain('€5.00');
});

test('a bad currency is reported and the column stays', async () => {
  const format = { ...EUROS, currency: 'euros' };
  const shell = await renderView({ columns: [{ id: 'qty', format }] });
  expect(shell.column('qty')).toEqual(['3', '1', '10', '2']);
});

describe('a figure that is compared with others', () => {
  const pivotOf = (value) => ({
    pivotGroupColumns: [GROUP],
    pivotColumns: [],
    pivotAggregationColumns: [{ columnId: 'price', aggregation: 'sum', ...value }],
  });
  const figuresOf = ({ container }) =>
    [...container.querySelectorAll('[role="gridcell"]:not([data-column-id="group"])')].map(
      (cell) => cell.textContent,
    );
  const WHOLE_PERCENT = { cellFormatType: 'number', style: 'percent', maxFractionDigits: 0 };

  test.each([
    [{ showAs: 'percentOfTotal' }, ['57.1%', '42.9%']],
    [{ showAs: 'percentOfTotal', format: WHOLE_PERCENT }, ['57%', '43%']],
    [{ showAs: 'percentOfTotal', format: EUROS }, ['57.1%', '42.9%']],
    [{ showAs: 'rank' }, ['1', '2']],
    [{ showAs: 'runningTotal' }, ['€20.00', '€35.00']],
  ])('with %o shows %o', async (value, figures) => {
    expect(figuresOf(await renderView(pivotOf(value)))).toEqual(figures);
  });

  test("leaves a table's rows in their own format", async () => {
    const price = { id: 'price', aggregation: 'sum', showAs: 'percentOfTotal', format: WHOLE_PERCENT };
    const shell = await renderView({ columns: [GROUP, price] });
    expect(shell.column('price')).toEqual(['57%', '€20.00', '', '43%', '€10.00', '€5.00']);
  });

  test('is the plain total in a view with no groups', async () => {
    const price = { id: 'price', aggregation: 'sum', showAs: 'percentOfTotal' };
    const shell = await renderView({ columns: [price], grandTotalRow: 'bottom' });
    expect(shell.column('price')).toContain('€35.00');
  });
});

test("the selection's summary has the format that its columns share", async () => {
  const shell = await renderView();
  const select = (colId) => act(() => shell.infiniteApi.cellSelectionApi.selectColumn(colId));
  select('price');
  expect(await screen.findByText('€35.00')).toBeDefined();
  select('qty');
  expect(await screen.findByText('51')).toBeDefined();
});
