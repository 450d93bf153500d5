import { act } from '@testing-library/react';
import { expect, test } from 'vitest';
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
