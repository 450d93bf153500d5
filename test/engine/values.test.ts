import { describe, expect, test } from 'vitest';
import { groupId, PathMap, sortRows } from '../../src/engine/index.ts';
import { COLLAPSED, fail, filter, ids, level, rowsOf, shown, table, update } from './support.ts';

const sortedValues = (values, key, locale?) =>
  shown(table(rowsOf(values), { sort: [{ value: 'v', dir: 1, ...key }], locale })).map((row) => row.data.v);
const total = (values, aggregate) =>
  table(rowsOf(values), { aggregates: { it: { value: 'v', ...aggregate } } }).totals.resultOf('it');

function groups(rows, parts) {
  const source = table(rows, parts);
  source.setExpansion(COLLAPSED);
  source.refresh();
  return source;
}

describe('order', () => {
  test('blanks are last both ways, and zero is a value', () => {
    expect(sortedValues([2, null, 1], { dir: -1 })).toEqual([2, 1, null]);
    expect(sortedValues(['', NaN, 5, 0, undefined], {})).toEqual([0, 5, '', NaN, undefined]);
    expect(ids(table(rowsOf([0, 5, null]), { filters: [filter('v', (v) => v === 0)] }))).toEqual([0]);
  });

  test.each([1, -1])('values of the wrong type come between the right ones and blanks (%i)', (dir) => {
    const dates = ['2023-01-01', new Date(2024, 0, 1)];
    expect(sortedValues([null, 'n/a', ...dates], { type: 'date', dir })).toEqual([
      ...(dir > 0 ? dates : dates.toReversed()),
      'n/a',
      null,
    ]);
  });

  test('numbers sort as numbers with no type, as group keys, and past the precision of a double', () => {
    expect(sortedValues([100, 3, 25], {})).toEqual([3, 25, 100]);
    expect(
      shown(groups(rowsOf([100, 3, 25]), { groupBy: [level('v', [{ dir: 1 }])] })).map((row) => row.value),
    ).toEqual([3, 25, 100]);
    expect(sortedValues([2n ** 60n + 1n, 2n ** 60n], { type: 'number' })).toEqual([
      2n ** 60n,
      2n ** 60n + 1n,
    ]);
  });

  test('text sorts by the locale', () => {
    expect(sortedValues(['Ärta', 'Zon', 'Apa'], {}, 'sv')).toEqual(['Apa', 'Zon', 'Ärta']);
    expect(sortedValues(['Ärta', 'Zon', 'Apa'], {}, 'en')).toEqual(['Apa', 'Ärta', 'Zon']);
  });

  test('ties keep source order both ways, even under a comparator that never says 0', () => {
    expect(ids(table(rowsOf([7, 7, 7]), { sort: [{ value: 'v', dir: -1 }] }))).toEqual([0, 1, 2]);
    expect(
      ids(
        table(rowsOf([7, 7, 3, 7]), { sort: [{ value: 'v', dir: 1, compare: (a, b) => (a > b ? 1 : -1) }] }),
      ),
    ).toEqual([2, 0, 1, 3]);
  });

  test('sortRows gives a sorted copy', () => {
    expect(
      sortRows(Object.freeze(rowsOf([2, null, 3])), [{ value: 'v', dir: -1 }]).map((row) => row.v),
    ).toEqual([3, 2, null]);
  });
});

describe('keys', () => {
  test('group keys are typed values, and all blanks are one group', () => {
    const source = groups(rowsOf(['constructor', null, 1, '', '1', new Date(5), new Date(5)]), {
      groupBy: [level('v')],
    });
    const counts = shown(source).map((row) => [row.value, row.groupCount]);
    expect(counts).toEqual([
      ['constructor', 1],
      [null, 2],
      [1, 1],
      ['1', 1],
      [new Date(5), 2],
    ]);
    expect(new Set(ids(source)).size).toBe(5);
  });

  test('paths are typed at each step', () => {
    const paths = [[], ['a,b'], ['a', 'b'], [1], ['1'], [1n], [new Date(1)], [null], ['null'], [[1]]];
    expect(new Set(paths.map(groupId)).size).toBe(paths.length);
    const map = new PathMap(paths.map((path, index) => [path, index]));
    expect([
      map.get(['']),
      map.get([new Date(1)]),
      map.has(['a']),
      map.delete([]),
      map.delete([]),
      map.size,
    ]).toEqual([7, 6, false, true, false, 9]);
    expect([...map.entries()].map(([path]) => path)).toEqual(expect.arrayContaining(paths.slice(1)));
  });

  test('missing and repeated primary keys are named, and every row shows', () => {
    const source = table([{ id: 7, v: 'a' }, { id: 7, v: 'b' }, { id: '7' }, {}]);
    expect(source.count).toBe(4);
    expect(source.problems).toEqual([
      '1 row has no primary key "id".',
      'The primary key "id" is repeated: 7.',
    ]);
    source.apply([{ type: 'remove', at: { id: 7 } }]);
    expect([source.dataOf({ id: 7 }).v, source.problems.length]).toEqual(['b', 1]);
  });
});

describe('aggregates', () => {
  const rows = [10, 20, 20, 20, null].map((v, id) => ({ id, v, desk: 'all', book: id ? 'b' : 'a' }));
  const groupBy = [level('desk'), level('book')];

  test('are over the leaves and skip blanks', () => {
    const row = groups(rows, {
      groupBy,
      aggregates: { mean: { field: 'v', value: 'v', reducer: 'avg' } },
    }).peek(0);
    expect([row.data, row.reducerResults]).toEqual([{ desk: 'all', v: 17.5 }, { mean: 17.5 }]);
  });

  test('find the next largest when the maximum goes', () => {
    const source = groups(rows, { groupBy, aggregates: { top: { value: 'v', reducer: 'max' } } });
    source.apply([update(2, { v: 99 })]);
    source.refresh();
    expect(source.peek(0).resultOf('top')).toBe(99);
    source.apply([{ type: 'remove', at: { id: 2 } }]);
    source.refresh();
    expect(source.peek(0).resultOf('top')).toBe(20);
  });

  test('built-ins equal their plain reducers', () => {
    const values = Array.from({ length: 3000 }, (_, index) => ((index * 7919) % 401) / 4 - 30);
    const plain = {
      sum: { initialValue: 0, reducer: (a, b) => a + b },
      avg: { initialValue: 0, reducer: (a, b) => a + b, done: (sum, leaves) => sum / leaves.length },
      min: { initialValue: Infinity, reducer: (a, b) => Math.min(a, b) },
      max: { initialValue: -Infinity, reducer: (a, b) => Math.max(a, b) },
      count: { initialValue: 0, reducer: (count) => count + 1 },
      distinct: {
        initialValue: () => new Set(),
        reducer: (seen, value) => seen.add(value),
        done: (seen) => seen.size,
      },
    };
    for (const [reducer, host] of Object.entries(plain))
      expect(total([null, ...values, ''], { reducer })).toBe(total(values, host));
  });

  test('handle odd values', () => {
    expect(total([1e16, 1, -1e16, 'x', true], { reducer: 'sum' })).toBe(1);
    expect(total([Infinity, 1], { reducer: 'sum' })).toBe(Infinity);
    expect(total([null, 'x'], { reducer: 'avg' })).toBe(null);
    expect(total(['n/a', '2024-03-10', new Date(2025, 0, 1)], { reducer: 'min', type: 'date' })).toBe(
      '2024-03-10',
    );
    expect(
      total([null, undefined, '5'], {
        type: 'number',
        initialValue: () => [],
        reducer: (all, v) => [...all, v],
      }),
    ).toEqual([null, undefined, '5']);
  });

  test('a pivot past the limit says so, and recovers', () => {
    const source = table(rowsOf(Array.from({ length: 2001 }, (_, index) => index)), {
      pivotBy: [level('v')],
    });
    expect([source.pivotKeys, source.problems]).toEqual([[], [expect.stringContaining('at most 2000')]]);
    source.apply([update(0, { v: 1 })]);
    source.refresh();
    expect([source.pivotKeys.length, source.problems]).toEqual([2000, []]);
  });
});

describe('a host callback that throws', () => {
  const getter = (data) => (data.v === 1 ? fail() : data.v);

  test('a getter gives a blank, until the row is mended', () => {
    const source = table(rowsOf([1, 3, 2]), { sort: [{ value: getter, dir: 1 }] });
    expect([ids(source), source.problems]).toEqual([[2, 1, 0], ['Reading a column failed: boom']]);
    source.apply([update(0, { v: 0 })]);
    expect([ids(source), source.problems]).toEqual([[0, 2, 1], []]);
  });

  test.each([
    ['a filter', { filters: [filter('v', (v) => (v === 1 ? fail() : true))] }, [0, 2]],
    ["a filter's getter", { filters: [filter(getter, (v) => v === undefined)] }, [1]],
    ['a comparator', { sort: [{ value: 'v', dir: 1, compare: fail }] }, [1, 2, 0]],
    ['a whole sort', { sortRows: { meaning: [], run: fail } }, [0, 1, 2]],
  ])('%s is reported', (_, parts, expected) => {
    const source = table(rowsOf([3, 1, 2]), parts);
    expect([ids(source), source.problems]).toEqual([expected, [expect.stringContaining('boom')]]);
  });

  test("a reducer's result is the error, and the others stand", () => {
    const aggregates = {
      bad: { reducer: fail },
      odd: { reducer: 'median' },
      loop: { derive: (of) => of('loop') },
      rows: { reducer: 'count' },
    };
    const source = groups(rowsOf([1, 1]), { groupBy: [level('v')], aggregates });
    const { bad, odd, loop, rows } = source.peek(0).reducerResults;
    expect([bad.message, odd.message, loop.message, rows]).toEqual([
      'boom',
      expect.stringContaining('median'),
      expect.stringContaining('itself'),
      2,
    ]);
    expect(source.problems).toEqual(['An aggregate failed: boom (in "bad")']);
  });

  test('a comparator that contradicts itself loses no row', () => {
    let calls = 0;
    const source = table(rowsOf(Array.from({ length: 400 }, (_, v) => v)), {
      sort: [{ value: 'v', dir: 1, compare: () => ((++calls) ** 2 % 7) - 2 }],
    });
    source.finish();
    source.apply(Array.from({ length: 50 }, (_, id) => update(id, { v: -id })));
    expect(new Set(ids(source)).size).toBe(400);
  });
});
