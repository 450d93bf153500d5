import { act, waitFor } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { renderShell } from '../../support/render-shell.tsx';
import { on, when, withRules } from '../../support/rules-fixture.ts';

const basisPoints = { ...on('price'), format: { cellFormatType: 'number', multiplyBy: 0.01, suffix: '%' } };
const day = { ...on('traded'), format: { cellFormatType: 'date', dateFormat: 'd MMM yyyy' } };
const data = [{ id: 1, desk: 'FX', price: 75, quantity: 2, traded: new Date(2024, 2, 5).getTime() }];

const pivotBy = (...columnIds) => ({
  pivotColumns: columnIds.map((columnId) => ({ columnId })),
  pivotAggregationColumns: [{ columnId: 'qty', aggregation: 'sum' }],
  showTotalColumns: 'end',
});

const barSizesIn = (container) =>
  [...container.querySelectorAll('.gs-data-bar')].map(({ style }) => style.getPropertyValue('--gs-bar-size'));

describe('a format outside its cells', () => {
  test.each([
    ['price', '0.75% (1)'],
    ['traded', '5 Mar 2024 (1)'],
  ])('a group of %s is labelled %s', async (columnId, label) => {
    const view = { columns: [{ id: 'group', groupBy: [columnId] }, { id: 'id' }] };
    const { column } = await renderShell({ data, ...withRules({ styledCells: { basisPoints, day }, view }) });
    expect(column('group')[0]).toBe(label);
  });

  test.each(['0.75%', '0.75% total', '5 Mar 2024'])('a pivot has the header %s', async (header) => {
    const rules = withRules({ styledCells: { basisPoints, day }, view: pivotBy('price', 'traded') });
    const { headers } = await renderShell({ data, ...rules });
    await waitFor(() => expect(headers()).toContain(header));
  });

  test('a pivot header shows a date with no format as a date', async () => {
    const { headers } = await renderShell({ data, ...withRules({ view: pivotBy('traded') }) });
    await waitFor(() => expect(headers()).toContain('2024-03-05'));
  });

  test('a pivot header follows a format that is switched off', async () => {
    const rules = withRules({ styledCells: { basisPoints }, view: pivotBy('price') });
    const { api, headers } = await renderShell({ data, ...rules });
    act(() => api.viewApi.removeStyledCellFromView('basisPoints'));
    await waitFor(() => expect(headers()).toContain('75'));
  });

  test.each([
    ['[price] > 50', '0.75%'],
    ['[price] > 80', '75'],
    ['[desk] = "FX"', '75'],
  ])('under the condition %s, a pivot header is %s', async (expression, header) => {
    const styledCells = { some: { ...basisPoints, condition: when(expression) } };
    const { headers } = await renderShell({ data, ...withRules({ styledCells, view: pivotBy('price') }) });
    await waitFor(() => expect(headers()).toContain(header));
  });
});

test('bars measure BigInts, decimal text and Decimal-like objects', async () => {
  const prices = [4n, '2.00000000000000000001', { toString: () => '1' }, '5E-1'];
  const { container } = await renderShell({
    data: prices.map((price, id) => ({ id, price })),
    ...withRules({ styledCells: { bars: { ...on('price'), visual: { type: 'dataBar' } } } }),
  });
  await waitFor(() => expect(barSizesIn(container)).toEqual(['1.000', '0.500', '0.250', '0.125']), {
    timeout: 4000,
  });
});

describe('styledCellsApi', () => {
  const renderRules = (styledCells) => renderShell({ data, ...withRules({ styledCells }) });

  test('createStyledCell applies at once, and returns the id', async () => {
    const { api, column } = await renderRules({});
    const id = await act(async () => api.styledCellsApi.createStyledCell({ label: 'Rate', ...basisPoints }));
    expect(column('price')).toEqual(['0.75%']);
    expect(api.styledCellsApi.getStyledCells()).toEqual([{ id, label: 'Rate', ...basisPoints }]);
  });

  test('updateStyledCell keeps the properties that it is not given', async () => {
    const { api, column } = await renderRules({ basisPoints });
    const format = { cellFormatType: 'number', suffix: ' bp' };
    act(() => api.styledCellsApi.updateStyledCell('basisPoints', { format }));
    expect(column('price')).toEqual(['75 bp']);
    expect(column('qty')).toEqual(['2']);
  });

  test('deleteStyledCell removes the definition and its effect', async () => {
    const { api, column } = await renderRules({ basisPoints });
    act(() => api.styledCellsApi.deleteStyledCell('basisPoints'));
    expect(api.styledCellsApi.getStyledCells()).toEqual([]);
    expect(column('price')).toEqual(['75']);
  });

  test('getStyledCellsForColumn returns those that cover the column', async () => {
    const { api } = await renderRules({ basisPoints, day });
    expect(api.styledCellsApi.getStyledCellsForColumn('traded').map(({ id }) => id)).toEqual(['day']);
  });
});

test("a pivot's bars are measured against their own column", async () => {
  const bars = { ...on('qty'), visual: { type: 'dataBar' } };
  const view = {
    ...pivotBy('ccy'),
    pivotGroupColumns: [{ id: 'group', groupBy: ['desk'] }],
    showTotalColumns: false,
  };
  const { container } = await renderShell(withRules({ styledCells: { bars }, view }));
  await waitFor(() => expect(barSizesIn(container)).toEqual(['0.667', '0.100', '1.000', '1.000']), {
    timeout: 4000,
  });
});
