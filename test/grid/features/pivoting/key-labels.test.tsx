import { render, screen } from '@testing-library/react';
import { DataSource, InfiniteTable } from 'gridshell';
import { expect, test } from 'vitest';

const DATA = [
  { id: 1, day: new Date(2024, 2, 5).getTime(), size: 2 },
  { id: 2, day: null, size: 3 },
];
const COLUMNS = { day: { field: 'day', type: 'date' }, size: { field: 'size', type: 'number' } };

function renderPivot(level) {
  render(
    <DataSource
      primaryKey="id"
      data={DATA}
      pivotBy={[{ field: 'day', ...level }]}
      aggregationReducers={{ size: { field: 'size', reducer: 'sum' } }}
    >
      <InfiniteTable columns={COLUMNS} />
    </DataSource>,
  );
}

test('the keys of a date column show as dates', async () => {
  renderPivot();
  expect(await screen.findByText('2024-03-05')).toBeDefined();
});

test('formatKey writes every key but the blank one', async () => {
  renderPivot({ formatKey: (key) => `In ${new Date(key).getFullYear()}` });
  expect(await screen.findByText('In 2024')).toBeDefined();
  expect(screen.getByText('(Blank)')).toBeDefined();
});
