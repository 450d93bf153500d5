import { describe, expect, test, vi } from 'vitest';
import {
  BY_VALUE,
  filter,
  groupKeys,
  groups,
  ids,
  level,
  range,
  rowsOf,
  setPace,
  shown,
  table,
} from '../support.ts';

test('a new array keeps the row objects of the rows that are the same', () => {
  const rows = rowsOf([1, 2, 3]);
  const source = table(rows, BY_VALUE);
  const before = shown(source);
  source.setRows([{ ...rows[0] }, rows[1], { id: 2, v: 4 }]);
  const keptIds = shown(source)
    .filter((row) => before.includes(row))
    .map((row) => row.id);
  expect(keptIds).toEqual([0, 1]);
});

test('a large new array shows after reading only the rows that changed', () => {
  setPace({ slice: Infinity });
  const value = vi.fn((data) => data.v);
  const rows = rowsOf(range(0, 6000));
  const source = table(rows, { sort: [{ value, dir: 1 }] });
  value.mockClear();
  source.setRows(rows.with(0, { ...rows[0] }).with(9, { id: 9, v: -1 }));
  source.refresh();
  expect(source.peek(0).id).toBe(9);
  expect(value).toHaveBeenCalledTimes(1);
});

test('a check that finds nothing changed in place announces nothing', async () => {
  setPace({ slice: Infinity });
  const onChange = vi.fn();
  const rows = rowsOf(range(0, 6000));
  const source = table(rows, { sort: [{ value: (data) => new Date(data.v), dir: 1 }] }, { onChange });
  source.setRows([...rows]);
  source.refresh();
  await source.settled();
  expect(onChange).not.toHaveBeenCalled();
});

test.each([[[0, 2, 3]], [[3, 2, 0]]])(
  'the difference is reported, but never from a refresh (%j)',
  (order) => {
    const onRowChanges = vi.fn();
    const source = table(rowsOf([1, 2, 3]), {}, { onRowChanges });
    source.setRows(order.map((id) => ({ id, v: 1 })));
    expect(ids(source)).toEqual(order);
    expect(onRowChanges).not.toHaveBeenCalled();
    source.finish();
    const reports = onRowChanges.mock.calls.map(([changes]) =>
      changes.map(({ type, primaryKey }) => `${type} ${primaryKey}`).sort(),
    );
    expect(reports).toEqual([['delete 1', 'insert 3', 'update 2']]);
  },
);

describe.each([
  ['small data, at once', {}, (source) => source.refresh()],
  [
    'large data, in the background',
    { smallData: 0, chunk: 2, slice: Infinity },
    (source) => source.settled(),
  ],
])('rows that were changed in place (%s)', (_, chosenPace, wait) => {
  /** Loads three rows, lets `change` alter them and return what the host passes next, and passes that. */
  async function afterChange(parts, change, load = table) {
    setPace(chosenPace);
    const rows = rowsOf([1, 2, 3]);
    const source = load(rows, parts);
    source.finish();
    source.totals.resultOf('it');
    source.setRows(change(rows));
    await wait(source);
    return source;
  }

  const raiseFirst = (pass) => (rows) => {
    rows[0].v = 3;
    rows[1].v = 9;
    return pass(rows);
  };
  const inNewArray = raiseFirst((rows) => [...rows]);

  test.each([
    ['a new array', inNewArray],
    ['the same array', raiseFirst((rows) => rows)],
    ['copies of the rows', raiseFirst((rows) => rows.map((row) => ({ ...row })))],
  ])('are sorted by their new values, given %s', async (_, change) => {
    expect(ids(await afterChange(BY_VALUE, change))).toEqual([0, 2, 1]);
  });

  test('are filtered by their new values', async () => {
    expect(ids(await afterChange({ filters: [filter('v', (v) => v === 3)] }, inNewArray))).toEqual([0, 2]);
  });

  test('are grouped by their new values', async () => {
    expect(groupKeys(await afterChange({ groupBy: [level('v')] }, inNewArray, groups))).toEqual([3, 9]);
  });

  test.each([
    ['a built-in', { value: 'v', reducer: 'sum' }],
    ['a reducer that reads whole rows', { initialValue: 0, reducer: (sum, _, data) => sum + data.v }],
  ])('are totalled by their new values, by %s', async (_, aggregate) => {
    const source = await afterChange({ aggregates: { it: aggregate } }, inNewArray);
    expect(source.totals.resultOf('it')).toBe(15);
  });

  test("are ordered again by the host's own sort", async () => {
    const sortRows = { meaning: [], run: (rows) => rows.sort((a, b) => a.v - b.v) };
    expect(ids(await afterChange({ sortRows }, inNewArray))).toEqual([0, 2, 1]);
  });

  test('are found by their new keys', async () => {
    const source = await afterChange({}, (rows) => {
      rows[1].id = 7;
      return [...rows];
    });
    expect(source.indexOf({ id: 7 })).toBe(1);
    expect(source.indexOf({ id: 1 })).toBe(-1);
  });

  test('follow an array that was itself changed in place', async () => {
    const source = await afterChange(BY_VALUE, (rows) => {
      rows.shift();
      rows[0] = { id: 1, v: 9 };
      rows.push({ id: 3, v: 0 });
      return [...rows];
    });
    expect(ids(source)).toEqual([3, 2, 1]);
  });
});

test('filteredData does not wait for the background to find a change in place', () => {
  const rows = rowsOf(range(0, 6000));
  const source = table(rows, BY_VALUE);
  source.finish();
  rows[5].v = -1;
  source.setRows([...rows]);
  expect(source.filteredData()[0]).toBe(rows[5]);
});

test('a change in place to a row that had replaced an equal one shows', () => {
  const source = table(rowsOf([1, 2]));
  shown(source);
  source.filteredData();
  const copies = rowsOf([1, 2]);
  source.setRows(copies);
  source.refresh();
  copies[0].v = 5;
  source.setRows([...copies]);
  expect(shown(source)[0].data.v).toBe(5);
  expect(source.filteredData()[0].v).toBe(5);
});
