import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { loadTreeFeature } from '../../../../src/shell/features/tree/index.ts';
import { click, columnMenuKeys } from '../../support/doors.ts';
import { chooseInMenu, openMenu } from '../../support/menus.ts';
import { renderShell } from '../../support/render-shell.tsx';
import { on, when, withRules } from '../../support/rules-fixture.ts';
import { TREE_VIEW, treeProps } from '../../support/tree-fixture.ts';
import { fill, formCloses } from '../row-forms/support.tsx';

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

  const FORMS = { rowActions: { add: true, edit: true, clone: true, delete: true } };

  test("a node's menu offers its form, and nothing that adds or deletes", async () => {
    const { cells } = await renderTree(EDITABLE, FORMS);
    const labels = await openMenu(cells('desk')[1]);
    expect(labels.filter((label) => /^(Add|Edit|Clone|Delete) row/.test(label))).toEqual(['Edit row']);
  });

  test('a form changes a deep leaf, and its ancestors follow', async () => {
    const shell = await renderTree(EDITABLE, FORMS);
    await act(() => shell.api.rowApi.showEditForm(4));
    await fill({ Quantity: '6' });
    await click('Save');
    await formCloses();
    expect(shell.column('qty').slice(0, 4)).toEqual(['9', '3', '6', '6']);
  });

  test("a parent's form locks its aggregates, and keeps its children", async () => {
    const shell = await renderTree(EDITABLE, FORMS);
    await act(() => shell.api.rowApi.showEditForm(3));
    await fill({ Desk: 'Sour' });
    expect(screen.getByLabelText('Quantity', { selector: 'input' }).disabled).toBe(true);
    await click('Save');
    await formCloses();
    expect(shell.column('desk').slice(2, 4)).toEqual(['Sour', 'Lime']);
  });

  async function renderBatch() {
    const persistChanges = vi.fn();
    const shell = await renderTree(EDITABLE, { editMode: 'batch', persistChanges });
    await screen.findByText('No unsaved changes');
    await edit(shell, 3, 'desk', 'Sour');
    await edit(shell, 4, 'qty', '6');
    await screen.findByText('2 unsaved changes');
    return { ...shell, persistChanges };
  }

  test('a batch shows the changes of a parent and its leaf, and saves them in one call', async () => {
    const shell = await renderBatch();
    expect(shell.column('qty')[0]).toBe('9');
    await act(() => shell.api.batchApi.save());
    expect(shell.persistChanges).toHaveBeenCalledOnce();
    expect(shell.persistChanges.mock.calls[0][0].updated).toMatchObject([
      { primaryKey: 3, value: 'Sour', oldValue: 'Citrus' },
      { primaryKey: 4, value: 6, oldValue: 4 },
    ]);
    expect(shell.column('desk')[2]).toBe('Sour');
    expect(shell.column('qty')[0]).toBe('9');
  });

  test('discarding a batch restores the nodes and their aggregates', async () => {
    const shell = await renderBatch();
    await act(() => shell.api.batchApi.discard());
    expect(shell.column('desk')[2]).toBe('Citrus');
    expect(shell.column('qty')[0]).toBe('7');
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

describe('analysis', () => {
  const DATED = { columns: { due: { field: 'due', dataType: 'date' } } };
  const NEEDS_GROUPS = /group|pivot|period|bins|show-as|chart|drill/i;

  test.each(['qty', 'due'])('the menu of %s offers nothing that needs groups', async (columnId) => {
    const shell = await renderTree({ ...DATED, view: { columns: [...TREE_VIEW.columns, { id: 'due' }] } });
    expect(columnMenuKeys(shell, columnId).filter((key) => NEEDS_GROUPS.test(key))).toEqual([]);
  });

  test("an aggregate's menu offers no chart and no drill-down", async () => {
    const { cells } = await renderTree();
    const labels = await openMenu(cells('qty')[0]);
    expect(labels.filter((label) => /chart|show.*rows/i.test(label))).toEqual([]);
  });

  test('another aggregation is chosen from the menu', async () => {
    const shell = await renderTree();
    const items = shell.infiniteApi.getColumnApi('qty').getMenuItems();
    const aggregations = items.find((item) => item?.key === 'aggregate').menu.items;
    act(() => aggregations.find((item) => item?.key === 'max').onAction());
    expect(shell.column('qty')[0]).toBe('4');
  });

  test('sorting by size orders parents by their aggregates', async () => {
    const shell = await renderTree();
    await act(() => shell.api.dataApi.updateRows([{ id: 6, quantity: -10 }]));
    const items = shell.infiniteApi.getColumnApi('qty').getMenuItems();
    act(() => items.find((item) => item?.key === 'sort-absolute').onAction());
    expect(shell.column('desk')[0]).toBe('Greens');
  });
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
