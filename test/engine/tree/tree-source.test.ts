import { describe, expect, test, vi } from 'vitest';
import {
  BY_VALUE,
  COLLAPSED,
  fail,
  filter,
  ids,
  problemsOf,
  range,
  setPace,
  shown,
  tree,
  update,
} from '../support.ts';

const node = (id, children?) => (children ? { id, children } : { id });
const food = () => [node('Fruit', [node('Apple'), node('Pear')]), node('Nuts', [node('Pecan')])];

describe('filters', () => {
  test('keep the ancestors of a match', () => {
    expect(ids(tree(food(), { filters: [filter('id', (id) => id === 'Pear')] }))).toEqual(['Fruit', 'Pear']);
  });

  test("run after the host's tree filter", () => {
    const filterTree = { meaning: [], run: (roots) => roots.slice(1) };
    expect(ids(tree(food(), { filterTree }))).toEqual(['Nuts', 'Pecan']);
  });

  test('a tree filter that throws is reported, and hides nothing', () => {
    const source = tree(food(), { filterTree: { meaning: [], run: fail } });
    expect(source.count).toBe(5);
    expect(source.problems).toEqual(['The tree filter failed: boom']);
  });
});

describe('a write', () => {
  test("copies only the ancestors, and leaves the host's nodes alone", () => {
    const roots = food();
    const source = tree(roots);
    source.apply([update(['Fruit', 'Pear'], { ripe: true })]);
    const [fruit, nuts] = source.allData();
    expect(fruit).not.toBe(roots[0]);
    expect(fruit.children[0]).toBe(roots[0].children[0]);
    expect(nuts).toBe(roots[1]);
    expect(roots).toEqual(food());
  });

  test('keeps the row objects of the other nodes', () => {
    const source = tree(food());
    const before = shown(source);
    source.apply([update(['Fruit', 'Pear'], { ripe: true })]);
    const keptIds = shown(source)
      .filter((row) => before.includes(row))
      .map((row) => row.id);
    expect(keptIds).toEqual(['Apple', 'Nuts', 'Pecan']);
  });

  test('is reported with its paths, and so are new roots', () => {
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
    const reports = onRowChanges.mock.calls.map(([changes]) =>
      changes.map(({ type, nodePath }) => `${type} ${nodePath.join('/')}`),
    );
    expect(reports).toEqual([
      ['insert Fruit/Fig', 'delete Fruit/Pear', 'delete Nuts', 'delete Nuts/Pecan'],
      ['update Fruit/Fig', 'delete Fruit/Apple'],
    ]);
  });
});

describe('ids', () => {
  test('may repeat under different parents', () => {
    const source = tree([node('a', [node('x')]), node('b', [node('x')])]);
    expect(source.problems).toEqual([]);
    expect(source.pathOf('x')).toEqual(['a', 'x']);
    expect(source.indexOf({ path: ['b', 'x'] })).toBe(3);
  });

  test('that repeat among siblings are named, and every node shows', () => {
    const source = tree(food());
    source.setRows([node('a', [node('x'), node('x')])]);
    expect(problemsOf(source)).toEqual(['The primary key "id" is repeated: x.']);
    expect(source.count).toBe(3);
  });
});

test('`decide` overrules the lists of the expansion', () => {
  const source = tree(food());
  source.setExpansion({ ...COLLAPSED, decide: (row) => row.nodeExpanded || row.totalLeafNodesCount === 1 });
  expect(ids(source)).toEqual(['Fruit', 'Nuts', 'Pecan']);
});

test('a cycle is cut and named', () => {
  const loop = node('loop', []);
  loop.children.push(node('inner', [loop]));
  const source = tree([loop]);
  expect(ids(source)).toEqual(['loop', 'inner', 'loop']);
  expect(source.problems).toEqual([expect.stringMatching(/cycle.*loop/)]);
  expect(source.pathOf('absent')).toBeUndefined();
});

test('levels past the limit are left out and reported', () => {
  let root = node(0);
  for (let id = 1; id < 20_000; id++) root = node(id, [root]);
  const source = tree([root]);
  expect(source.count).toBe(500);
  expect(source.problems).toEqual([expect.stringContaining('at most 500 levels')]);
  expect(source.rowAt(499).treeNesting).toBe(499);
});

describe.each([
  ['small data, at once', {}, (source) => source.refresh()],
  [
    'large data, in the background',
    { smallData: 0, chunk: 2, slice: Infinity },
    (source) => source.settled(),
  ],
])('nodes that were changed in place (%s)', (_, chosenPace, wait) => {
  function setUp(parts) {
    setPace(chosenPace);
    const children = [1, 2, 3].map((v) => ({ id: `n${v}`, v }));
    const roots = [node('root', children)];
    const source = tree(roots, parts);
    source.finish();
    return { source, roots, children };
  }

  test('are sorted by their new values', async () => {
    const { source, roots, children } = setUp(BY_VALUE);
    children[0].v = 9;
    source.setRows([...roots]);
    await wait(source);
    expect(ids(source)).toEqual(['root', 'n2', 'n3', 'n1']);
  });

  test('are filtered by their new values', async () => {
    const { source, roots, children } = setUp({ filters: [filter('v', (v) => v > 2)] });
    children[0].v = 9;
    source.setRows([...roots]);
    await wait(source);
    expect(ids(source)).toEqual(['root', 'n1', 'n3']);
  });

  test('are right in filteredData without waiting', () => {
    const { source, roots, children } = setUp(BY_VALUE);
    children[0].v = 9;
    source.setRows([...roots]);
    expect(source.filteredData().at(-1)).toBe(children[0]);
  });

  test('follow an array of children that has shrunk, without waiting', () => {
    const { source, roots, children } = setUp(BY_VALUE);
    children.splice(0, 2);
    source.setRows([...roots]);
    expect(ids(source)).toEqual(['root', 'n3']);
  });
});

test('new roots of a large tree show after reading only the arrays that changed', () => {
  setPace({ slice: Infinity });
  const roots = range(0, 600).map((id) =>
    node(
      id,
      range(0, 10).map((childId) => node(childId)),
    ),
  );
  const passes = vi.fn(() => true);
  const source = tree(roots, { filters: [filter('id', passes)] });
  passes.mockClear();
  source.setRows(roots.with(0, node(0, [node('new')])));
  source.refresh();
  expect(source.peek(1).id).toBe('new');
  expect(passes).toHaveBeenCalledOnce();
});

describe('a leaf that is written to', () => {
  test('keeps an empty array of children if its first child comes and goes in one batch, as it does in two', () => {
    const source = tree([node('a')]);
    source.apply([
      { type: 'insert', position: 'end', at: { id: 'a' }, rows: [node('b')] },
      { type: 'remove', at: { id: 'b' } },
    ]);
    expect(source.allData()).toEqual([node('a', [])]);
  });

  test('gets no array of children from a write that is refused', () => {
    const source = tree([node('a')]);
    source.apply([update(['a', 'missing'], { v: 1 })]);
    expect(source.allData()).toStrictEqual([node('a')]);
  });
});
