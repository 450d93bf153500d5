import { act, fireEvent } from '@testing-library/react';
import { expect, test } from 'vitest';
import { renderGrid } from '../../render.tsx';

const data = [
  {
    id: 'a',
    name: 'Fruit',
    children: [
      { id: 'b', name: 'Pear' },
      { id: 'c', name: 'Lime' },
    ],
  },
];
const columns = {
  name: { field: 'name' },
  toggle: { render: (cell) => <button onClick={cell.toggleCurrentTreeNode} /> },
};
const renderTree = () =>
  renderGrid({ tree: true, source: { data, selectionMode: 'multi-row' }, table: { columns } });

test('collapseNode closes a node, and expandAll opens it', () => {
  const grid = renderTree();
  act(() => grid.dataSourceApi.treeApi.collapseNode(['a']));
  expect(grid.column('name')).toEqual(['Fruit']);
  act(() => grid.dataSourceApi.treeApi.expandAll());
  expect(grid.column('name')).toEqual(['Fruit', 'Pear', 'Lime']);
});

test("toggleCurrentTreeNode closes a cell's node", () => {
  const grid = renderTree();
  fireEvent.click(grid.cell(0, 'toggle').firstChild);
  expect(grid.column('name')).toEqual(['Fruit']);
});

test('nodes are found by path and by id', () => {
  const api = renderTree().dataSourceApi;
  expect(api.getIndexByNodePath(['a', 'c'])).toBe(2);
  expect(api.getNodePathById('c')).toEqual(['a', 'c']);
  expect(api.getRowInfoByNodePath(['a', 'b']).data.name).toBe('Pear');
  expect(api.getRowInfoByNodePath(['b'])).toBeNull();
});

test('updateDataArrayByNodePath updates several nodes', async () => {
  const grid = renderTree();
  const updates = [
    { nodePath: ['a'], data: { name: 'Food' } },
    { nodePath: ['a', 'c'], data: { name: 'Kiwi' } },
  ];
  await act(() => grid.dataSourceApi.updateDataArrayByNodePath(updates));
  expect(grid.column('name')).toEqual(['Food', 'Pear', 'Kiwi']);
});

test('nodes are selected, deselected and toggled by path', () => {
  const { treeApi } = renderTree().dataSourceApi;
  act(() => treeApi.selectNode(['a']));
  expect(treeApi.isNodeSelected(['a', 'b'])).toBe(true);
  act(() => treeApi.deselectNode(['a', 'b']));
  expect(treeApi.isNodeSelected(['a'])).toBeNull();
  act(() => treeApi.toggleNodeSelection(['a', 'b']));
  expect(treeApi.isNodeSelected(['a', 'b'])).toBe(true);
  act(() => treeApi.deselectAll());
  expect(treeApi.getSelectedLeafNodePaths()).toEqual([]);
});
