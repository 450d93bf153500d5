import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { loadTreeFeature } from '../../../../src/shell/features/tree/index.ts';
import { columnMenuKeys } from '../../support/doors.ts';
import { chooseInMenu } from '../../support/menus.ts';
import { renderShell } from '../../support/render-shell.tsx';
import { on, when, withRules } from '../../support/rules-fixture.ts';
import { TREE_VIEW, treeProps } from '../../support/tree-fixture.ts';

beforeAll(loadTreeFeature);

const renderTree = (options, props) => renderShell({ ...treeProps(options), ...props });
const EDITABLE = { entities: { columnDefaults: { editable: true } } };

async function csvOf(api, scope) {
  const file = await api.exportApi.createFile({ format: 'csv', scope });
  return (await file.text()).trim().split('\r\n');
}

test('parents show the aggregates of their leaves, and the total counts each leaf once', async () => {
  const { column } = await renderTree();
  expect(column('desk')).toEqual(['Fruit', 'Pear', 'Citrus', 'Lime', 'Greens', 'Leek', 'Total']);
  expect(column('qty')).toEqual(['7', '3', '4', '4', '10', '10', '17']);
  expect(column('value')).toEqual(['10', '6', '4', '4', '50', '50', '60']);
});

test('without an aggregation, a parent shows its own value', async () => {
  const { column } = await renderTree({ view: { columns: [{ id: 'desk' }, { id: 'qty' }] } });
  expect(column('qty')[0]).toBe('999');
});

test('a filter keeps the ancestors of a match, whose aggregates follow it', async () => {
  const { api, column } = await renderTree();
  act(() =>
    api.filterApi.setColumnFilter({
      columnId: 'desk',
      predicates: [{ predicateId: 'In', inputs: ['Lime'] }],
    }),
  );
  expect(column('desk')).toEqual(['Fruit', 'Citrus', 'Lime', 'Total']);
  expect(column('qty')).toEqual(['4', '4', '4', '4']);
});

test('the quick search filters nodes, and counts the figures that are on show', async () => {
  const { api, column } = await renderTree();
  act(() => api.quickSearchApi.setSearchText('7'));
  await waitFor(() => expect(api.quickSearchApi.getMatchCount()).toBe(1));
  act(() => api.quickSearchApi.setFilterRows(true));
  act(() => api.quickSearchApi.setSearchText('pear'));
  expect(column('desk')).toEqual(['Fruit', 'Pear', 'Total']);
});

test.each(['qty', 'value'])('parents are sorted by the %s that they show', async (columnId) => {
  const { column } = await renderTree({ view: { columnSorting: [{ columnId, dir: 'desc' }] } });
  expect(column('desk').slice(0, 3)).toEqual(['Greens', 'Leek', 'Fruit']);
});

test('a feed reaches a node at any depth, and its ancestors follow', async () => {
  const { api, column } = await renderTree();
  await act(() => api.dataApi.updateRows([{ id: 4, quantity: 14 }]));
  expect(column('qty')).toEqual(['17', '3', '14', '14', '10', '10', '27']);
});

test('an expression aggregates the leaves, and follows a feed', async () => {
  const columns = { all: { dataType: 'number', expression: 'SUM([qty])' } };
  const { api, column } = await renderTree({ columns, view: { columns: [{ id: 'all' }] } });
  expect(column('all')[1]).toBe('17');
  await act(() =>
    api.dataApi.updateRows([
      { id: 4, quantity: 14 },
      { id: 1, quantity: 5 },
    ]),
  );
  await waitFor(() => expect(column('all')[1]).toBe('27'));
});

test("a style's condition reads the aggregate that a parent shows", async () => {
  const small = { ...on('desk'), condition: when('[qty] < 8'), style: { fontStyle: 'italic' } };
  const { cells } = await renderTree({}, withRules({ styledCells: { small }, view: TREE_VIEW }));
  expect(cells('desk')[0].style.fontStyle).toBe('italic');
  expect(cells('desk')[4].style.fontStyle).toBe('');
});

describe('editing', () => {
  async function edit({ infiniteApi }, primaryKey, columnId, value) {
    await act(() => infiniteApi.startEdit({ primaryKey, columnId }));
    await act(async () => infiniteApi.confirmEdit(value));
  }

  test('a leaf is edited, and the edit undone', async () => {
    const shell = await renderTree(EDITABLE);
    await edit(shell, 4, 'qty', '6');
    await waitFor(() => expect(shell.column('qty')[0]).toBe('9'));
    await act(() => shell.api.historyApi.undo());
    await waitFor(() => expect(shell.column('qty')[0]).toBe('7'));
  });

  test("a parent's own value is edited, and its children stay", async () => {
    const shell = await renderTree(EDITABLE);
    await edit(shell, 3, 'desk', 'Sour');
    await waitFor(() => expect(shell.column('desk').slice(2, 4)).toEqual(['Sour', 'Lime']));
  });

  test('an aggregate is not, and the user is told why', async () => {
    const { cells } = await renderTree(EDITABLE);
    fireEvent.doubleClick(cells('qty')[0]);
    await screen.findByText('Quantity is worked out from the rows beneath this one.');
  });
});

test('an export keeps the levels, and has the nodes that are closed', async () => {
  const { api, cells, column } = await renderTree();
  await chooseInMenu(cells('desk')[0], 'Collapse all');
  expect(column('desk')).toEqual(['Fruit', 'Greens', 'Total']);
  expect(await csvOf(api, 'view')).toEqual([
    'Desk,Quantity (sum),Value (sum),Level',
    'Fruit,7,10,1',
    'Pear,3,6,2',
    'Citrus,4,4,2',
    'Lime,4,4,3',
    'Greens,10,50,1',
    'Leek,10,50,2',
    'Total,17,60,',
  ]);
  expect(await csvOf(api, 'all')).toHaveLength(7);
});

test('the summary of selected cells does not count a parent with its leaves', async () => {
  const { api } = await renderTree();
  act(() =>
    api.selectionApi.setSelectedCells([1, 2, 3, 4].map((primaryKey) => ({ primaryKey, columnId: 'qty' }))),
  );
  expect((await api.rangeApi.getSummary()).sum).toBe(7);
});

test('selecting a parent selects all beneath it', async () => {
  const onRowSelectionChange = vi.fn();
  const { api } = await renderTree({}, { onRowSelectionChange });
  act(() => api.selectionApi.setSelectedRows([3]));
  expect(onRowSelectionChange).toHaveBeenLastCalledWith({ primaryKeys: [3, 4] });
});

test.each(['group', 'pivot'])("a column's menu does not offer to %s", async (key) => {
  expect(columnMenuKeys(await renderTree(), 'desk')).not.toContain(key);
});

test.each([
  [
    'grouped',
    {
      columns: [
        { id: 'group', groupBy: ['desk'] },
        { id: 'qty', aggregation: 'sum' },
      ],
    },
  ],
  [
    'pivot',
    {
      columns: undefined,
      pivotColumns: [{ columnId: 'ccy' }],
      pivotGroupColumns: [{ id: 'group', groupBy: ['desk'] }],
      pivotAggregationColumns: [{ columnId: 'qty', aggregation: 'sum' }],
    },
  ],
])('a %s view that was saved elsewhere shows as the tree', async (_kind, view) => {
  const { column } = await renderTree({ view });
  expect(column('desk')[1]).toBe('Pear');
  expect(column('qty')[0]).toBe('7');
});
