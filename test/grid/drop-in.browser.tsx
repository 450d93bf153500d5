// What programs written for Infinite Table rely on, although its pages do not say so.
import { expect, test, vi } from 'vitest';
import { DataSource, InfiniteTable } from '../../src/grid/index.ts';
import { show, tradeColumns } from './support.tsx';

test('a renderer gets a missing value and a record as they are', async () => {
  const data = [
    { id: 1, at: { x: 5 } },
    { id: 2, at: null },
  ];
  const columns = {
    x: { field: 'at', renderValue: ({ renderBag }) => renderBag.value?.x ?? 'none' },
    all: { field: 'at', render: ({ renderBag }) => renderBag.all },
  };
  const grid = await show({ source: { data }, table: { columns } });
  expect(grid.table()).toEqual([
    ['5', '{"x":5}'],
    ['none', ''],
  ]);
});

test('a checkbox renderer has no row in the header', async () => {
  const columns = {
    name: { field: 'name', renderSelectionCheckBox: ({ rowInfo }) => (rowInfo ? rowInfo.data.id : 'All') },
  };
  const grid = await show({ source: { selectionMode: 'multi-row' }, table: { columns } });
  expect(grid.header('name').textContent).toBe('Allname');
  expect(grid.column('name')[0]).toBe('1Bund');
});

test("a lazy group shows the server's data for it", async () => {
  const data = () => ({ data: [{ keys: ['FX'], data: { desk: 'FX', name: 'Currencies' } }], totalCount: 1 });
  const grid = await show({ source: { data, lazyLoad: true, groupBy: [{ field: 'desk' }] } });
  await expect.poll(() => grid.column('name')).toEqual(['Currencies']);
});

test('the selected leaves of a tree are those that pass its filters', async () => {
  const data = [
    {
      id: 1,
      name: 'Fruit',
      children: [
        { id: 2, name: 'Lime' },
        { id: 3, name: 'Pear' },
      ],
    },
  ];
  const defaultFilterValue = [
    { field: 'name', filter: { type: 'string', operator: 'includes', value: 'lime' } },
  ];
  const {
    dataSourceApi: { treeApi },
  } = await show({ tree: true, source: { data, defaultFilterValue, selectionMode: 'multi-row' } });
  treeApi.selectAll();
  expect(treeApi.getSelectedLeafNodePaths()).toEqual([[1, 2]]);
});

test('undefined data is no error, and replacing the rows is a mutation', async () => {
  const onDataMutations = vi.fn();
  const grid = await show({ source: { data: undefined, onDataMutations } });
  expect(grid.alerts()).toBe('');
  grid.update({ source: { data: [{ id: 1 }] } });
  await grid.dataSourceApi.replaceAllData([{ id: 2 }]);
  const [{ mutations, dataArray }] = onDataMutations.mock.lastCall;
  expect([...mutations].map(([id, [{ type }]]) => `${type} ${id}`)).toEqual(['delete 1', 'insert 2']);
  expect(dataArray).toEqual([{ id: 2 }]);
});

test('sorting the master does not load an open detail again', async () => {
  const load = vi.fn(() => [{ id: 1, name: 'Inner' }]);
  const rowDetailRenderer = () => (
    <DataSource primaryKey="id" data={() => load()}>
      <InfiniteTable columns={tradeColumns} />
    </DataSource>
  );
  const grid = await show({
    table: {
      rowDetailRenderer,
      rowDetailHeight: 120,
      defaultRowDetailState: { collapsedRows: true, expandedRows: [1] },
    },
  });
  await expect.poll(() => grid.column('name')).toContain('Inner');
  grid.api.setSortingForColumn('name', 1);
  await expect.poll(() => grid.column('name').slice(0, 3)).toEqual(['Bobl', 'Bund', 'Inner']);
  expect(load).toHaveBeenCalledOnce();
});

test("a detail follows its row's selection", async () => {
  const table = {
    rowDetailRenderer: ({ rowSelected }) => <output>{String(rowSelected)}</output>,
    defaultRowDetailState: { collapsedRows: true, expandedRows: [1] },
  };
  const grid = await show({ source: { selectionMode: 'multi-row' }, table });
  await expect.poll(() => grid.all('output')[0]?.textContent).toBe('false');
  grid.api.rowSelectionApi.selectRow(1);
  await expect.poll(() => grid.all('output')[0].textContent).toBe('true');
});
