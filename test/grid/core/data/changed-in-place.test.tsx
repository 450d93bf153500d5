import { act } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { renderGrid } from '../../render.tsx';
import { trades } from '../../support.tsx';

describe.each([
  ['a new array', (grid, data) => grid.update({ source: { data: [...data] } })],
  ['replaceAllData', (grid, data) => act(() => grid.dataSourceApi.replaceAllData(data))],
])('a row that is changed in place, and then given by %s,', (_name, give) => {
  async function changeBund(source, change) {
    const data = structuredClone(trades);
    const grid = renderGrid({ source: { data, ...source } });
    Object.assign(data[0], change);
    await give(grid, data);
    return grid;
  }

  test('shows its new value', async () => {
    const grid = await changeBund({}, { qty: 1 });
    expect(grid.column('qty')[0]).toBe('1');
  });

  test('is sorted by it', async () => {
    const grid = await changeBund({ defaultSortInfo: { field: 'qty', dir: 1 } }, { qty: 5 });
    expect(grid.column('qty')).toEqual(['3', '5', '7', '25', '40']);
  });

  test('is filtered by it', async () => {
    const defaultFilterValue = [{ field: 'qty', filter: { type: 'number', operator: 'lt', value: 6 } }];
    const grid = await changeBund({ defaultFilterValue }, { qty: 5 });
    expect(grid.column('name')).toEqual(['Bund', 'Cable']);
  });

  test('is grouped by it', async () => {
    const grid = await changeBund({ groupBy: [{ field: 'desk' }] }, { desk: 'FX' });
    const { groupData } = grid.dataSourceApi.getGroupRowInfo(['FX']);
    expect(groupData.map(({ name }) => name)).toEqual(['Bund', 'Cable', 'Fiber']);
  });
});
