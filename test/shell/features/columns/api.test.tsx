import { act } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { COLUMNS, TRADES } from '../../support/fixture.ts';
import { renderApi } from '../../support/render-shell.tsx';

const relabelled = { view: { columns: [{ id: 'qty', label: 'Lots' }] } };
const withTypes = {
  columns: { price: { ...COLUMNS.price, columnType: 'money' } },
  entities: { columnTypeDefaults: { narrow: { width: 50 } } },
};

describe('columnApi', () => {
  test("getColumnTypes returns one column's types", async () => {
    const { columnApi } = await renderApi(withTypes);
    expect(columnApi.getColumnTypes('price')).toEqual(['money']);
  });

  test('getColumnTypes with no id returns the types that are defined or in use', async () => {
    const { columnApi } = await renderApi(withTypes);
    expect(columnApi.getColumnTypes()).toEqual(['narrow', 'money']);
  });

  test("getColDefByColumnId leaves out the view's overrides", async () => {
    const { columnApi } = await renderApi(relabelled);
    expect(columnApi.getColDefByColumnId('qty')).toEqual(COLUMNS.qty);
  });

  test('getColDefByColumnId prefers a private definition to a global one', async () => {
    const value = { expression: '1', dataType: 'number' };
    const { columnApi } = await renderApi({ view: { privateEntities: { availableColumns: { value } } } });
    expect(columnApi.getColDefByColumnId('value')).toEqual(value);
  });

  test("getTableColumnByColumnId applies the view's overrides", async () => {
    const { columnApi } = await renderApi(relabelled);
    expect(columnApi.getTableColumnByColumnId('qty')).toMatchObject({ field: 'quantity', label: 'Lots' });
  });

  test('getFriendlyNameForColumnId returns the label that the view shows', async () => {
    const { columnApi } = await renderApi(relabelled);
    expect(columnApi.getFriendlyNameForColumnId('qty')).toBe('Lots');
  });

  test('getFriendlyNameForColumnId returns the id of an unknown column', async () => {
    const { columnApi } = await renderApi();
    expect(columnApi.getFriendlyNameForColumnId('nowhere')).toBe('nowhere');
  });
});

describe('gridApi', () => {
  test('setZebraStripes is saved in the state', async () => {
    const { gridApi, stateApi } = await renderApi();
    act(() => gridApi.setZebraStripes(false));
    expect(stateApi.getState().grid.zebraStripes).toBe(false);
  });

  test("getPrimaryKeyValue returns a row's key", async () => {
    const { gridApi } = await renderApi();
    expect(gridApi.getPrimaryKeyValue(TRADES[2])).toBe(3);
  });
});

describe('adaptableQLApi', () => {
  test('evaluateExpressionForRow can use a calculated column', async () => {
    const { adaptableQLApi } = await renderApi();
    expect(adaptableQLApi.evaluateExpressionForRow(TRADES[0], '[value] + 1')).toEqual({ value: 31 });
  });

  test('evaluateExpressionForRow aggregates over all rows', async () => {
    const { adaptableQLApi } = await renderApi();
    expect(adaptableQLApi.evaluateExpressionForRow(TRADES[0], 'SUM([qty])')).toEqual({ value: 16 });
  });

  test('evaluateExpressionForRow returns an error, and does not throw it', async () => {
    const { adaptableQLApi } = await renderApi();
    expect(adaptableQLApi.evaluateExpressionForRow(TRADES[0], '[prize]')).toEqual({
      error: expect.stringContaining('[price]'),
    });
  });
});
