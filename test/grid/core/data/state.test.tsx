import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { DataSource, InfiniteTable, useDataSourceState } from '../../../../src/grid/index.ts';

const freeze = (rows) => Object.freeze(rows.map(Object.freeze));
const rows = freeze([
  { id: 1, n: 30 },
  { id: 2, n: 10 },
  { id: 3, n: 20 },
]);
const cells = () => screen.queryAllByRole('gridcell').map((cell) => cell.textContent);

test('useDataSourceState follows the rows, however many', () => {
  const Count = () => (
    <output>
      {useDataSourceState(
        (state) => `${state.dataArray.length} of ${state.unfilteredCount}, ${state.dataArray.at(-1).id}`,
      )}
    </output>
  );
  const data = Array.from({ length: 30_000 }, (_, id) => ({ id }));
  render(
    <DataSource primaryKey="id" data={data}>
      <Count />
    </DataSource>,
  );
  expect(screen.getByRole('status').textContent).toBe('30000 of 30000, 29999');
});

test('useDataSourceState above the grid counts by the columns of that grid', () => {
  function Counted() {
    const { filteredCount } = useDataSourceState();
    return (
      <>
        <output>{filteredCount}</output>
        <InfiniteTable columns={{ half: { type: 'number', valueGetter: ({ data }) => data.n / 2 } }} />
      </>
    );
  }
  const filterValue = [{ id: 'half', filter: { type: 'number', operator: 'gt', value: 7 } }];
  render(
    <DataSource primaryKey="id" data={rows} defaultFilterValue={filterValue}>
      <Counted />
    </DataSource>,
  );
  expect(screen.getByRole('status').textContent).toBe('2');
  expect(cells()).toEqual(['15', '10']);
});
