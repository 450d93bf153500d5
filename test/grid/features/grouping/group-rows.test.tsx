import { fireEvent, waitFor } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { renderGrid } from '../../render.tsx';
import { tradeColumns } from '../../support.tsx';

const groupBy = [{ field: 'desk' }];

describe('a single group column', () => {
  const multiRow = { groupBy, selectionMode: 'multi-row' };

  test.each([
    ['selectionMode', multiRow],
    ['defaultRowSelection', { groupBy, defaultRowSelection: { defaultSelection: false, selectedRows: [] } }],
  ])('has checkboxes when %s selects many rows', (_name, source) => {
    const grid = renderGrid({ source, table: { groupColumn: {} } });
    fireEvent.click(grid.cell(0, 'group-by').querySelector('input'));
    expect(grid.api.rowSelectionApi.getSelectedPrimaryKeys()).toEqual([1, 3, 5]);
    expect(grid.cell(1, 'group-by').querySelector('input').checked).toBe(true);
    fireEvent.click(grid.header('group-by').querySelector('input'));
    expect(grid.api.rowSelectionApi.allRowsSelected).toBe(true);
  });

  test.each([
    ['it declines them', multiRow, { groupColumn: { renderSelectionCheckBox: false } }],
    ['one row is selected at a time', { groupBy, selectionMode: 'single-row' }, { groupColumn: {} }],
    ['each level has its own column', multiRow, { groupRenderStrategy: 'multi-column' }],
  ])('has none when %s', (_name, source, table) => {
    expect(renderGrid({ source, table }).all('input[type=checkbox]')).toEqual([]);
  });
});

describe('reducerData has the aggregates by field', () => {
  const aggregationReducers = { total: { field: 'qty', reducer: 'sum' } };

  test('in a group', () => {
    const grid = renderGrid({ source: { groupBy, aggregationReducers } });
    expect(grid.dataSourceApi.getGroupRowInfo(['FX']).reducerData).toEqual({ qty: 43 });
  });

  test('in the total row', () => {
    const columns = {
      ...tradeColumns,
      price: { renderGroupValue: ({ rowInfo }) => rowInfo.reducerData.qty },
    };
    const grid = renderGrid({ source: { aggregationReducers }, table: { columns, grandTotalRow: 'top' } });
    expect(grid.column('price')).toContain('175');
  });

  test("in a server's group", async () => {
    const data = () => ({ data: [{ keys: ['FX'], data: {}, aggregations: { total: 9 } }], totalCount: 1 });
    const grid = renderGrid({ source: { data, lazyLoad: true, groupBy, aggregationReducers } });
    await waitFor(() => expect(grid.dataSourceApi.getRowInfoByIndex(0)?.reducerData).toEqual({ qty: 9 }));
  });
});
