import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { show } from '../../support.tsx';

// Ids are unique among siblings only.
const data = [
  {
    id: 'a',
    name: 'Fruit',
    children: [
      { id: 'a', name: 'Pear', n: 2 },
      { id: 'b', name: 'Citrus', children: [{ id: 'a', name: 'Lime', n: 1 }] },
    ],
  },
  { id: 'b', name: 'Nuts', children: [{ id: 'a', name: 'Pecan', n: 3 }] },
  { id: 'c', name: 'Empty', children: [] },
];
const columns = {
  name: { field: 'name', renderTreeIcon: true, renderSelectionCheckBox: true, defaultWidth: 250 },
  n: { field: 'n', defaultEditable: true },
};
const tree = (source, table) =>
  show({ tree: true, source: { data, ...source }, table: { columns, ...table } });

describe('expand state', () => {
  test('starts open, and reports each toggle by its path', async () => {
    const source = { onTreeExpandStateChange: vi.fn(), onNodeCollapse: vi.fn(), onNodeExpand: vi.fn() };
    const grid = await tree(source);
    expect(grid.rows().map((row) => `${row.textContent}@${row.ariaLevel}`)).toEqual([
      'Fruit@1',
      'Pear2@2',
      'Citrus@2',
      'Lime1@3',
      'Nuts@1',
      'Pecan3@2',
      'Empty@1',
    ]);
    await page.getByRole('button', { name: 'Collapse' }).nth(1).click();
    expect(source.onTreeExpandStateChange.mock.lastCall).toEqual([
      { defaultExpanded: true, collapsedPaths: [['a', 'b']] },
      { dataSourceApi: grid.dataSourceApi, nodePath: ['a', 'b'], nodeState: 'collapsed' },
    ]);
    grid.dataSourceApi.treeApi.collapseAll();
    grid.dataSourceApi.treeApi.expandNode(['a']);
    await expect.poll(() => grid.column('name')).toEqual(['Fruit', 'Pear', 'Citrus', 'Nuts', 'Empty']);
    expect(source.onNodeCollapse).toHaveBeenCalledExactlyOnceWith(['a', 'b'], expect.anything());
    expect(source.onNodeExpand).toHaveBeenCalledExactlyOnceWith(['a'], expect.anything());
  });

  test('may be given by ids, be controlled, or be decided by the host', async () => {
    const onTreeExpandStateChange = vi.fn();
    const grid = await tree(
      { treeExpandState: { defaultExpanded: false, expandedIds: ['b'] }, onTreeExpandStateChange },
      { keyboardNavigation: 'row' },
    );
    await userEvent.click(grid.cell(0, 'n'));
    await userEvent.keyboard('{ArrowRight}');
    expect(grid.column('name')).toEqual(['Fruit', 'Nuts', 'Pecan', 'Empty']);
    expect(onTreeExpandStateChange.mock.lastCall[0]).toEqual({
      defaultExpanded: false,
      expandedIds: ['b', 'a'],
    });
    grid.update({ source: { isNodeCollapsed: ({ data: node }) => node.name !== 'Fruit' } });
    expect(grid.column('name')).toEqual(['Fruit', 'Pear', 'Citrus', 'Nuts', 'Empty']);
  });

  test('a node with no children ignores toggles unless forced', async () => {
    const { treeApi } = (await tree()).dataSourceApi;
    treeApi.toggleNode(['c']);
    expect(treeApi.isNodeExpanded(['c'])).toBe(true);
    treeApi.toggleNode(['c'], { force: true });
    expect(treeApi.isNodeExpanded(['c'])).toBe(false);
  });
});

describe('nodes', () => {
  test('sort among their siblings, and a filter keeps the ancestors of a match', async () => {
    const grid = await tree({ defaultSortInfo: { field: 'name', dir: 1 }, defaultFilterValue: [] });
    expect(grid.column('name')).toEqual(['Empty', 'Fruit', 'Citrus', 'Lime', 'Pear', 'Nuts', 'Pecan']);
    grid.api.setColumnFilter('name', 'lime');
    await expect.poll(() => grid.column('name')).toEqual(['Fruit', 'Citrus', 'Lime']);
    grid.api.clearColumnFilter('name');
    grid.update({
      source: {
        treeFilterFunction: ({ data: node, filterTreeNode }) =>
          node.children ? filterTreeNode(node) : node.n > 1,
      },
    });
    expect(grid.column('name')).toEqual(['Fruit', 'Pear', 'Nuts', 'Pecan']);
  });

  test('are edited and written by their paths', async () => {
    const grid = await tree();
    const { dataSourceApi: api } = grid;
    await userEvent.dblClick(grid.cell(5, 'n'));
    await userEvent.keyboard('9{Enter}');
    const late = api.updateDataByNodePath({ name: 'Late' }, ['c', 'x']);
    void api.updateChildrenByNodePath((children) => [...children, { id: 'x', name: 'Early' }], ['c']);
    void api.insertData({ id: 'z', name: 'First' }, { nodePath: ['b'], position: 'start' });
    void api.removeDataByNodePath(['a', 'b']);
    expect(await late).toBe(true);
    await expect
      .poll(() => grid.rows().map((row) => row.textContent))
      .toEqual(['Fruit', 'Pear2', 'Nuts', 'First', 'Pecan9', 'Empty', 'Late']);
    expect(api.getNodePathByIndex(4)).toEqual(['b', 'a']);
    expect(api.getDataByNodePath(['a', 'b'])).toBe(null);
    expect(await api.waitForNodePath(['q'], { timeout: 1 })).toBe(false);
    expect(data[1].children).toEqual([{ id: 'a', name: 'Pecan', n: 3 }]);
  });

  test('a checkbox covers the descendants, and a parent is partly checked', async () => {
    const onTreeSelectionChange = vi.fn();
    const grid = await tree({ defaultTreeSelection: { defaultSelection: false }, onTreeSelectionChange });
    const boxes = () =>
      grid
        .all('input')
        .map((box) => (box.indeterminate ? '-' : box.checked ? 'x' : '.'))
        .join('');
    await userEvent.click(grid.all('input')[1]);
    await userEvent.click(grid.all('input')[2]);
    expect(boxes()).toBe('--.xx...');
    expect(onTreeSelectionChange.mock.lastCall[0]).toEqual({
      defaultSelection: false,
      selectedPaths: [['a']],
      deselectedPaths: [['a', 'a']],
    });
    expect(grid.dataSourceApi.treeApi.getSelectedLeafNodePaths()).toEqual([['a', 'b', 'a']]);
    await userEvent.click(grid.all('input')[0]);
    expect(boxes()).toBe('xxxxxxxx');
    expect(onTreeSelectionChange.mock.lastCall[1].lastUpdatedNodePath).toBe(null);
  });

  test('wrap horizontally', async () => {
    const grid = await show({
      tree: true,
      source: { data },
      table: { columns, wrapRowsHorizontally: true, repeatWrappedGroupRows: true },
      height: 175,
    });
    expect(grid.column('name').slice(0, 6)).toEqual(['Fruit', 'Pear', 'Citrus', 'Fruit', 'Citrus', 'Lime']);
  });
});
