import { afterEach, describe, expect, test, vi } from 'vitest';
import { createLocalSource } from '../../src/engine/index.ts';
import { pace } from '../../src/base/index.ts';
import { COLLAPSED, filter, ids, level, query, rowsOf, shown, table, update } from './support.ts';

const BY_VALUE = { sort: [{ value: 'v', dir: 1 }] };
const summary = (changes) => changes.map(({ type, primaryKey }) => `${type} ${primaryKey}`);

describe('writes', () => {
  test("leave the host's rows alone, and report each change and refusal", () => {
    const onRowChanges = vi.fn();
    const source = table(Object.freeze(rowsOf([1, 2]).map(Object.freeze)), {}, { onRowChanges });
    const refusals = source.apply([
      update(0, { v: 5 }),
      update(9, { v: 5 }),
      { type: 'insert', rows: [{ id: 1 }], position: 'end' },
      { type: 'insert', rows: [{ id: 2 }], position: 'before', at: { id: 1 } },
      { type: 'remove', at: { id: 1 } },
      update(2, { id: 0 }),
      update(2, { id: 3 }),
    ]);
    expect(refusals).toEqual([
      { index: 1, reason: 'No row has the primary key 9.' },
      { index: 2, reason: 'A row with the primary key 1 already exists.' },
      { index: 5, reason: 'A row with the primary key 0 already exists.' },
    ]);
    expect(summary(onRowChanges.mock.calls[0][0])).toEqual(['update 0', 'insert 2', 'delete 1', 'update 3']);
    expect([source.allData(), source.indexOf({ id: 3 }), source.indexOf({ id: 2 })]).toEqual([
      [{ id: 0, v: 5 }, { id: 3 }],
      1,
      -1,
    ]);
  });

  test('keep the class of a row', () => {
    class Trade {
      id = 1;
      size = 2;
      get double() {
        return this.size * 2;
      }
    }
    const source = table([new Trade()]);
    source.apply([update(1, { size: 4 })]);
    expect(source.dataOf({ id: 1 }).double).toBe(8);
  });

  test('read only the rows that changed, and keep the other row objects', () => {
    const value = vi.fn((data) => data.v);
    const rows = rowsOf([1, 2, 3]);
    const source = table(rows, { sort: [{ value, dir: 1 }] });
    const before = shown(source);
    value.mockClear();
    source.setRows([{ ...rows[0] }, rows[1], { id: 2, v: 4 }]);
    expect(shown(source).map((row, index) => row === before[index])).toEqual([true, true, false]);
    expect(value).toHaveBeenCalledTimes(1);
  });

  test.each([[[0, 2, 3]], [[3, 2, 0]]])('setRows reports the difference, never from a read (%j)', (order) => {
    const onRowChanges = vi.fn();
    const source = table(rowsOf([1, 2, 3]), {}, { onRowChanges });
    source.setRows(order.map((id) => ({ id, v: 1 })));
    expect(ids(source)).toEqual(order);
    expect(onRowChanges).not.toHaveBeenCalled();
    source.finish();
    expect(onRowChanges.mock.calls.map(([changes]) => summary(changes).sort())).toEqual([
      ['delete 1', 'insert 3', 'update 2'],
    ]);
  });
});

describe('rows', () => {
  test('an equal query costs nothing', () => {
    const test = vi.fn(() => true);
    const parts = () => ({
      filters: [{ meaning: ['same'], test: () => test() }],
      sort: [{ value: 'v', dir: 1 }],
    });
    const source = table(rowsOf([2, 1]), parts());
    const { version } = source;
    source.setQuery(query(parts()));
    expect([source.version, test.mock.calls.length]).toEqual([version, 2]);
  });

  test('a few thousand are ready at once, on a source that is not started', () => {
    const source = table(
      rowsOf(Array.from({ length: 4000 }, (_, index) => `text ${(index * 7919) % 4000}`)),
      BY_VALUE,
    );
    expect([source.busy, source.count, source.peek(3999).data.v]).toEqual([false, 4000, 'text 999']);
  });

  test('grouped rows know their surroundings', () => {
    const rows = ['ax', 'ay', 'ay', 'bx'].map(([desk, book], id) => ({ id, desk, book }));
    const source = table(rows, { groupBy: [level('desk'), level('book')] });
    source.setExpansion({ expandedByDefault: true, exceptPaths: [['a', 'x'], ['b']] });
    const [desk, closed, open, first, second] = shown(source);
    expect(desk).toMatchObject({
      groupNesting: 1,
      directChildrenCount: 2,
      collapsedChildrenCount: 1,
      groupData: rows.slice(0, 3),
    });
    expect(desk.deepRowInfoArray.map((row) => row.id)).toEqual([closed.id, open.id, first.id, second.id]);
    expect(second).toMatchObject({ groupKeys: ['a', 'y'], indexInParentGroups: [0, 1, 1], groupCount: 2 });
    expect(second.parents.map((row) => row.id)).toEqual([desk.id, open.id]);
    expect([
      source.openDepth,
      source.indexOfGroup(['b']),
      source.indexOfGroup(['b', 'x']),
      source.indexOf({ id: 0 }),
    ]).toEqual([2, 5, -1, -1]);
    expect(source.groupAt(['b', 'x'])).toMatchObject({ indexInAll: -1, groupCount: 1 });
  });

  test('a query that cannot run says why, and the next one works', () => {
    const source = table(rowsOf([2, 1]), { ...BY_VALUE, locale: 'not a locale' });
    expect([source.busy, source.count, source.problems]).toEqual([
      false,
      0,
      [expect.stringContaining('locale')],
    ]);
    source.setQuery(query(BY_VALUE));
    source.refresh();
    expect([ids(source), source.problems]).toEqual([[1, 0], []]);
  });

  test('forgetRows annotates again', () => {
    let selected = false;
    const source = table(rowsOf([1]), {}, { annotate: (row) => (row.rowSelected = selected) });
    expect(source.peek(0).rowSelected).toBe(false);
    selected = true;
    source.forgetRows();
    expect(source.peek(0).rowSelected).toBe(true);
  });
});

describe('large data', () => {
  const usual = { ...pace };
  afterEach(() => void Object.assign(pace, usual));
  const many = rowsOf(Array.from({ length: 20_000 }, (_, index) => (index * 7919) % 20_000));

  function counted() {
    const compare = (a, b) => (compare.calls++, a - b);
    compare.calls = 0;
    return compare;
  }

  test('mounting reads only the rows in the window', () => {
    const primaryKey = vi.fn((data) => data.id);
    const value = vi.fn();
    const source = createLocalSource({ primaryKey, onChange() {} });
    source.setRows(many);
    source.setQuery(query({ aggregates: { sum: { value, reducer: 'sum' } } }));
    source.setWindow(0, 10);
    pace.slice = Infinity;
    expect([source.busy, source.count, source.allData() === many]).toEqual([false, 20_000, true]);
    expect([primaryKey.mock.calls.length, value.mock.calls.length]).toEqual([10, 0]);
  });

  test('the previous rows stay until right ones exist, and the change is announced', async () => {
    const onChange = vi.fn();
    const source = table(many, {}, { onChange });
    source.finish();
    pace.slice = 0;
    source.setQuery(query({ ...BY_VALUE, filters: [filter('v', (v) => v >= 5)] }));
    source.refresh();
    expect([source.busy, source.count, source.peek(1).id]).toEqual([true, 20_000, 1]);
    pace.slice = usual.slice;
    await source.settled();
    expect([source.busy, source.count, source.peek(1).data.v]).toEqual([false, 19_995, 6]);
    expect(onChange).toHaveBeenCalled();
  });

  test('a reader who was given the old count hears of the new one, though another reader finished the work', async () => {
    const onChange = vi.fn();
    const source = table(many, {}, { onChange });
    await source.settled();
    onChange.mockClear();
    pace.slice = 0;
    source.setQuery(query({ filters: [filter('v', (v) => v >= 5)] }));
    source.refresh();
    expect(source.count).toBe(20_000);
    pace.slice = Infinity;
    source.setWindow(0, 10);
    expect(source.count).toBe(19_995);
    await source.settled();
    expect(onChange).toHaveBeenCalledOnce();
  });

  test('with no previous rows, none show until right ones exist; a direct read finishes the work', () => {
    pace.slice = 0;
    const source = table(many, BY_VALUE);
    expect([source.busy, source.count, source.peek(0)]).toEqual([true, 0, undefined]);
    expect(source.rowAt(12_345).data.v).toBe(12_345);
  });

  test('a window in the middle needs only a few comparisons a row', () => {
    pace.slice = Infinity;
    const compare = counted();
    const source = createLocalSource({ primaryKey: 'id', onChange() {} });
    source.setRows(many);
    source.setQuery(query({ sort: [{ value: 'v', dir: 1, compare }] }));
    source.setWindow(10_000, 10_030);
    expect(source.peek(10_029).data.v).toBe(10_029);
    // Each comparison asks both ways; a whole sort takes about 30 calls a row.
    expect(compare.calls).toBeLessThan(12 * many.length);
  });

  test('reading row after row costs no more than a sort', () => {
    const compare = counted();
    const source = table(many, { sort: [{ value: 'v', dir: 1, compare }] });
    expect(many.every((_, index) => source.dataAt(index).v === index)).toBe(true);
    expect(compare.calls).toBeLessThan(50 * many.length);
  });

  test("a host's reducer follows updates that move no row", () => {
    const rows = many.map((row) => ({ ...row, desk: row.id % 2 }));
    const aggregates = {
      sum: { value: 'v', initialValue: 0, reducer: (sum, v, data) => sum + (v === data.v ? Number(v) : NaN) },
    };
    const source = table(rows, { groupBy: [level('desk')], aggregates });
    source.setExpansion(COLLAPSED);
    const before = source.rowAt(0).resultOf('sum');
    for (const v of [7, '9', 11]) {
      source.apply([update(0, { v })]);
      expect(source.rowAt(0).resultOf('sum')).toBe(before + Number(v));
    }
  });
});
