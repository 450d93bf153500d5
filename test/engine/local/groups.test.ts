import { describe, expect, test } from 'vitest';
import { createLocalSource } from '../../../src/engine/index.ts';
import {
  Decimal,
  groupKeys,
  groups,
  idleSource,
  ids,
  level,
  problemsOf,
  query,
  range,
  rowsOf,
  setPace,
  shown,
  table,
  update,
} from '../support.ts';

const ASCENDING = [{ dir: 1 }];
const groupsOf = (values, more?) => groups(rowsOf(values), { groupBy: [level('v', more)] });
const sizes = (source) => shown(source).map((row) => row.groupCount);

describe('group keys', () => {
  test('are typed values, and all blanks are one group', () => {
    const source = groupsOf(['constructor', null, 1, '', '1', new Date(5), new Date(5)]);
    expect(groupKeys(source)).toEqual(['constructor', null, 1, '1', new Date(5)]);
    expect(sizes(source)).toEqual([1, 2, 1, 1, 2]);
    expect(new Set(ids(source)).size).toBe(5);
  });

  test.each([
    ['more texts than have codes', 70_000, (index) => `t${index}`],
    [
      'texts that differ in one letter in the middle',
      500,
      (index) => `aaa${String.fromCharCode(0x100 + index)}aaaaaaaaaaaa`,
    ],
    ['whole numbers, small and large', 3000, (index) => (index - 10) * 3],
    ['fractions', 3000, (index) => index / 8],
    ['texts beside small numbers', 3000, (index) => (index % 2 ? index : String(index))],
  ])('make one group each when they are %s', (_, count, create) => {
    const values = range(0, count).map(create);
    const source = groupsOf([...values, ...values.toReversed()]);
    expect(source.rowAt(count - 1).value).toBe(values.at(-1));
    expect(source.rowAt(count - 1).groupCount).toBe(2);
    expect(source.count).toBe(count);
  });

  test('may leave, and come back after another has taken their place', () => {
    const source = groupsOf(['a', 'b', 'c'], { order: ASCENDING });
    for (const [id, v] of [
      [0, 'c'],
      [1, 'd'],
      [2, 'a'],
    ]) {
      source.apply([update(id, { v })]);
      source.refresh();
    }
    expect(groupKeys(source)).toEqual(['a', 'c', 'd']);
    expect(sizes(source)).toEqual([1, 1, 1]);
  });

  test('that are numbers sort as numbers', () => {
    expect(groupKeys(groupsOf([100, 3, 25], { order: ASCENDING }))).toEqual([3, 25, 100]);
  });

  test.each([
    ['BigInts', (digits) => BigInt(digits)],
    ['decimal texts', (digits) => digits],
    ['Decimal-like objects', (digits) => new Decimal(digits)],
  ])('that are long %s keep their digits and their type', (_, create) => {
    const values = ['90071992547409922', '90071992547409921', '95', '90071992547409922'].map(create);
    const source = groupsOf(values, { type: 'number', order: ASCENDING });
    expect(groupKeys(source).map((key) => values.indexOf(key))).toEqual([2, 1, 0]);
    expect(sizes(source)).toEqual([1, 1, 2]);
  });

  test('that show as the same number are one group', () => {
    expect(sizes(groupsOf([0.3, 0.1 + 0.2]))).toEqual([2]);
  });

  test('that spell one number in different ways are one group, after an update too', () => {
    const source = groupsOf([5, '5.0', 5n, 6], { type: 'number' });
    expect(sizes(source)).toEqual([3, 1]);
    source.apply([update(3, { v: new Decimal('5.00') })]);
    expect(sizes(source)).toEqual([4]);
  });

  test('may be named in any spelling of their number', () => {
    const source = groupsOf([5, 6], { type: 'number' });
    source.setExpansion({ expandedByDefault: false, exceptPaths: [['5.0']] });
    expect(shown(source)[0].collapsed).toBe(false);
    expect(source.indexOfGroup([6n])).toBe(2);
  });
});

describe('groups that are ordered by a total', () => {
  function deskOrder(valuesByDesk, aggregate) {
    const rows = Object.entries(valuesByDesk).flatMap(([desk, values]) =>
      values.map((v, index) => ({ id: desk + index, desk, v })),
    );
    const groupBy = [level('desk', { order: [{ dir: 1, aggregate: 'it' }] })];
    return groupKeys(
      groups(rows, { groupBy, aggregates: { it: { value: 'v', type: 'number', ...aggregate } } }),
    );
  }

  test('follow the exact totals', () => {
    const values = {
      a: ['100000000000000000.02'],
      b: ['100000000000000000.01'],
      c: ['99999999999999999.5'],
      d: [3],
    };
    expect(deskOrder(values, { reducer: 'sum' })).toEqual(['d', 'c', 'b', 'a']);
  });

  test('tie where the totals show as equal', () => {
    expect(deskOrder({ a: [1.1, 2.2], b: [3.3] }, { initialValue: 0, reducer: (a, b) => a + b })).toEqual([
      'a',
      'b',
    ]);
  });
});

describe('grouped rows', () => {
  const rows = ['ax', 'ay', 'ay', 'bx'].map(([desk, book], id) => ({ id, desk, book }));

  function load() {
    const source = table(rows, { groupBy: [level('desk'), level('book')] });
    source.setExpansion({ expandedByDefault: true, exceptPaths: [['a', 'x'], ['b']] });
    const [desk, closedBook, openBook, firstLeaf, secondLeaf] = shown(source);
    return { source, desk, closedBook, openBook, firstLeaf, secondLeaf };
  }

  test('a group knows what is beneath it', () => {
    const { desk, closedBook, openBook, firstLeaf, secondLeaf } = load();
    expect(desk).toMatchObject({
      groupNesting: 1,
      directChildrenCount: 2,
      collapsedChildrenCount: 1,
      groupData: rows.slice(0, 3),
    });
    expect(desk.deepRowInfoArray.map((row) => row.id)).toEqual([
      closedBook.id,
      openBook.id,
      firstLeaf.id,
      secondLeaf.id,
    ]);
  });

  test('a leaf knows what is above it', () => {
    const { desk, openBook, secondLeaf } = load();
    expect(secondLeaf).toMatchObject({
      groupKeys: ['a', 'y'],
      indexInParentGroups: [0, 1, 1],
      groupCount: 2,
    });
    expect(secondLeaf.parents.map((row) => row.id)).toEqual([desk.id, openBook.id]);
  });

  test('the source knows the depth and the positions on display', () => {
    const { source } = load();
    expect(source.openDepth).toBe(2);
    expect(source.indexOfGroup(['b'])).toBe(5);
  });

  test('what is under a collapsed group has no position, and can still be read', () => {
    const { source } = load();
    expect(source.indexOfGroup(['b', 'x'])).toBe(-1);
    expect(source.indexOf({ id: 0 })).toBe(-1);
    expect(source.groupAt(['b', 'x'])).toMatchObject({ indexInAll: -1, groupCount: 1 });
  });
});

describe('a pivot', () => {
  const pivotOf = (values) =>
    table(rowsOf(values), { pivotBy: [level('v')], aggregates: { rows: { reducer: 'count' } } });

  test('has typed keys in order, and one column for all blanks', () => {
    const source = pivotOf([100, '', 'constructor', 25, null]);
    expect(source.pivotKeys.map(({ key }) => key)).toEqual([25, 100, 'constructor', null]);
    expect(source.totals.resultOf('rows', [null])).toBe(2);
  });

  test('past the limit says so, and recovers', () => {
    const source = pivotOf(range(0, 2001));
    expect(source.pivotKeys).toEqual([]);
    expect(source.problems).toEqual([expect.stringContaining('at most 2000')]);
    source.apply([update(0, { v: 1 })]);
    expect(problemsOf(source)).toEqual([]);
    expect(source.pivotKeys).toHaveLength(2000);
  });
});

test('a grouping that is dropped halfway leaves no problem behind once the value is corrected', () => {
  setPace({ chunk: 4, smallData: 0, slice: 0 });
  const rows = rowsOf(['n/a', ...range(1, 40)]);
  const byNumber = { groupBy: [level('v', { type: 'number' })] };
  for (const stepCount of range(1, 50)) {
    const source = idleSource(createLocalSource, rows, byNumber);
    for (let step = 0; step < stepCount; step++) source.setWindow(0, 1 + (step % 2));
    source.setQuery(query());
    source.setQuery(query(byNumber));
    source.apply([update(0, { v: 0 })]);
    source.finish();
    expect(source.problems).toEqual([]);
  }
});
