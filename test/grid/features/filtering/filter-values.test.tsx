import { fireEvent, render, screen } from '@testing-library/react';
import { DataSource, InfiniteTable } from 'gridshell';
import { describe, expect, test } from 'vitest';

const ROWS = [
  { id: 1, desk: 'FX', amount: 12345678901234567n },
  { id: 2, desk: 'FX', amount: 12345678901234568n },
  { id: 3, desk: 'Rates', amount: 1.1 + 2.2 },
];
const COLUMNS = { id: { field: 'id' }, desk: { field: 'desk' }, amount: { field: 'amount', type: 'number' } };

function renderGrid(sourceProps) {
  let api;
  const onReady = (dataSourceApi) => {
    api = dataSourceApi;
  };
  render(
    <DataSource primaryKey="id" data={ROWS} filterDelay={0} onReady={onReady} {...sourceProps}>
      <InfiniteTable columns={COLUMNS} />
    </DataSource>,
  );
  return api;
}

const toIds = (rows) => rows.map(({ id }) => id);

test.each([
  ['12345678901234567', [1]],
  ['12,345,678,901,234,568', [2]],
  ['3.3', [3]],
])('typing %s into a number filter keeps the rows %j', (text, ids) => {
  const api = renderGrid({ defaultFilterValue: [] });
  fireEvent.change(screen.getByLabelText('Filter amount'), { target: { value: text } });
  expect(toIds(api.getFilteredDataArray())).toEqual(ids);
});

describe('getDataPassingOtherFilters', () => {
  const filterValue = [
    { field: 'desk', filter: { type: 'string', operator: 'eq', value: 'FX' } },
    { id: 'amount', filter: { type: 'number', operator: 'lt', value: 5 } },
  ];

  test("leaves out the column's own filter, whether it names the column or its field", async () => {
    const api = renderGrid({ filterValue });
    expect(toIds(await api.getDataPassingOtherFilters('amount'))).toEqual([1, 2]);
    expect(toIds(await api.getDataPassingOtherFilters('desk'))).toEqual([3]);
  });

  test('applies filterFunction', async () => {
    const api = renderGrid({ filterValue, filterFunction: ({ primaryKey }) => primaryKey !== 1 });
    expect(toIds(await api.getDataPassingOtherFilters('amount'))).toEqual([2]);
  });
});
