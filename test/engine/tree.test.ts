import { expect, test, vi } from 'vitest';
import { COLLAPSED, fail, filter, ids, shown, tree, update } from './support.ts';

const node = (id, children?) => ({ id, ...(children && { children }) });
const food = () => [node('Fruit', [node('Apple'), node('Pear')]), node('Nuts', [node('Pecan')])];
const summary = (changes) => changes.map(({ type, nodePath }) => `${type} ${nodePath.join('/')}`);

test('a filter keeps the ancestors of a match', () => {
  expect(ids(tree(food(), { filters: [filter('id', (id) => id === 'Pear')] }))).toEqual(['Fruit', 'Pear']);
});

test("the host's tree filter runs first, and is reported if it throws", () => {
  expect(ids(tree(food(), { filterTree: { meaning: [], run: (roots) => roots.slice(1) } }))).toEqual([
    'Nuts',
    'Pecan',
  ]);
  const source = tree(food(), { filterTree: { meaning: [], run: fail } });
  expect([source.count, source.problems]).toEqual([5, ['The tree filter failed: boom']]);
});

test('a write copies only the ancestors', () => {
  const roots = food();
  const source = tree(roots);
  const before = shown(source);
  source.apply([update(['Fruit', 'Pear'], { ripe: true })]);
  const [fruit, nuts] = source.allData();
  expect([fruit === roots[0], fruit.children[0] === roots[0].children[0], nuts === roots[1]]).toEqual([
    false,
    true,
    true,
  ]);
  expect(roots).toEqual(food());
  expect(shown(source).map((row, index) => row === before[index])).toEqual([false, true, false, true, true]);
});

test('ids need be unique only among siblings', () => {
  const source = tree([node('a', [node('x')]), node('b', [node('x')])]);
  expect([source.problems, source.pathOf('x'), source.indexOf({ path: ['b', 'x'] })]).toEqual([
    [],
    ['a', 'x'],
    3,
  ]);
  source.setRows([node('a', [node('x'), node('x')])]);
  source.refresh();
  expect([source.count, source.problems]).toEqual([3, ['The primary key "id" is repeated: x.']]);
});

test('changes are reported with their paths', () => {
  const onRowChanges = vi.fn();
  const source = tree(food(), {}, { onRowChanges });
  const refusals = source.apply([
    { type: 'children', at: { id: 'Fruit' }, children: (children) => [children[0], node('Fig')] },
    { type: 'children', at: { id: 'Fig' }, children: fail },
    { type: 'remove', at: { path: ['Nuts'] } },
    update('Pecan', {}),
  ]);
  expect(refusals).toEqual([
    { index: 1, reason: 'boom' },
    { index: 3, reason: 'No row has the primary key Pecan.' },
  ]);
  source.setRows([node('Fruit', [{ id: 'Fig', ripe: true }])]);
  source.finish();
  expect(onRowChanges.mock.calls.map(([changes]) => summary(changes))).toEqual([
    ['insert Fruit/Fig', 'delete Fruit/Pear', 'delete Nuts', 'delete Nuts/Pecan'],
    ['update Fruit/Fig', 'delete Fruit/Apple'],
  ]);
});

test('`decide` has the last word', () => {
  const source = tree(food());
  source.setExpansion({ ...COLLAPSED, decide: (row) => row.nodeExpanded || row.totalLeafNodesCount === 1 });
  expect(ids(source)).toEqual(['Fruit', 'Nuts', 'Pecan']);
});

test('a cycle is cut and named', () => {
  const loop = node('loop', []);
  loop.children.push(node('inner', [loop]));
  const source = tree([loop]);
  expect([ids(source), source.problems]).toEqual([
    ['loop', 'inner', 'loop'],
    [expect.stringMatching(/cycle.*loop/)],
  ]);
  expect(source.pathOf('absent')).toBeUndefined();
});

test('levels past the limit are left out and reported', () => {
  let root = node(0);
  for (let id = 1; id < 20_000; id++) root = node(id, [root]);
  const source = tree([root]);
  expect([source.count, source.problems]).toEqual([500, [expect.stringContaining('at most 500 levels')]]);
  expect(source.rowAt(499).treeNesting).toBe(499);
});
