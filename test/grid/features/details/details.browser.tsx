import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { DataSource, InfiniteTable, useMasterRowInfo } from '../../../../src/grid/index.ts';
import { show, tradeColumns } from '../../support.tsx';

const columns = { ...tradeColumns, name: { field: 'name', renderRowDetailIcon: true } };
const fills = (data) =>
  function Fills() {
    return (
      <DataSource primaryKey="id" data={data}>
        <InfiniteTable
          columns={{ fill: { field: 'fill' } }}
          domProps={{ 'aria-label': `Fills of ${useMasterRowInfo().data.name}` }}
        />
      </DataSource>
    );
  };

test('opens below its row, by pointer, key and API', async () => {
  const onRowDetailStateChange = vi.fn();
  const table = {
    columns,
    rowDetailRenderer: ({ data }) => `About ${data.name}`,
    rowDetailHeight: 60,
    isRowDetailEnabled: ({ id }) => id !== 5,
    onRowDetailStateChange,
  };
  const grid = await show({ table });
  await page.getByRole('button', { name: 'Show details' }).nth(1).click();
  expect(grid.rows()[2].getBoundingClientRect().top - grid.rows()[1].getBoundingClientRect().bottom).toBe(60);
  expect(onRowDetailStateChange.mock.lastCall[0].getState()).toEqual({
    expandedRows: [2],
    collapsedRows: true,
  });
  expect(onRowDetailStateChange.mock.lastCall[1]).toEqual({ expandRow: 2, collapseRow: null });
  await userEvent.keyboard('{Enter}');
  expect(grid.api.rowDetailApi.isRowDetailCollapsed(2)).toBe(true);
  grid.api.rowDetailApi.expandAllDetails();
  await expect
    .poll(() => grid.container.textContent.match(/About [A-Z][a-z]+/g))
    .toEqual(['About Bund', 'About Cable', 'About Note', 'About Fiber']);
});

test.each([
  [false, 2, '1'],
  [true, 1, '2'],
])('with the cache %s, a detail loads %i times', async (rowDetailCache, loads, first) => {
  const data = vi.fn(async ({ masterRowInfo }) =>
    [1, 2].map((fill) => ({ id: `${masterRowInfo.id}.${fill}`, fill })),
  );
  const grid = await show({
    table: {
      columns,
      components: { RowDetail: fills(data) },
      rowDetailCache,
      defaultRowDetailState: { expandedRows: [1], collapsedRows: true },
    },
  });
  await expect.poll(() => grid.column('fill')).toEqual(['1', '2']);
  await userEvent.tripleClick(grid.header('fill'));
  await userEvent.dblClick(grid.header('fill'));
  await userEvent.click(grid.cell(0, 'fill'));
  await userEvent.keyboard('{ArrowDown}');
  expect(grid.api.keyboardNavigationApi.getActiveCellIndex()).toBeNull();
  grid.api.rowDetailApi.collapseRowDetail(1);
  await expect.poll(() => grid.column('fill')).toEqual([]);
  grid.api.rowDetailApi.expandRowDetail(1);
  await expect.poll(() => grid.column('fill')[0]).toBe(first);
  expect(data).toHaveBeenCalledTimes(loads);
});

test('a million open details scroll to the last', async () => {
  const table = {
    columns,
    rowDetailRenderer: ({ id }) => `About ${id}.`,
    defaultRowDetailState: { expandedRows: true, collapsedRows: [] },
  };
  const grid = await show({ source: { data: Array.from({ length: 1e6 }, (_, id) => ({ id })) }, table });
  grid.element().scrollTop = 1e9;
  await expect.element(page.getByText('About 999999.')).toBeInViewport();
});
