import { describe, expect, test } from 'vitest';
import { groups, ids, level, problemsOf, remove, rowsOf, table, tree, update } from '../support.ts';

const DATES = ['2024-03-10', 'next week', null, 'soon'];
const BY_DATE = { sort: [{ value: 'v', type: 'date', dir: 1 }] };
const warning = (sample) => `The column "v" has a value that is not a date: "${sample}".`;

describe.each([
  ['sorted rows', table, BY_DATE],
  ['groups', groups, { groupBy: [level('v', { type: 'date' })] }],
  ['a pivot', table, { pivotBy: [level('v', { type: 'date' })] }],
  ['a sorted tree', tree, BY_DATE],
])('in %s, a value that the type cannot read', (_, load, parts) => {
  test('is reported once, with the column and a sample', () => {
    expect(load(rowsOf(DATES), parts).problems).toEqual([warning('next week')]);
  });

  test('is reported for as long as there is one', () => {
    const source = load(rowsOf(DATES), parts);
    source.apply([update(1, { v: '2024-03-17' })]);
    expect(problemsOf(source)).toEqual([warning('soon')]);
    source.apply([remove(3)]);
    expect(problemsOf(source)).toEqual([]);
  });
});

test('its row still shows', () => {
  expect(ids(table(rowsOf(DATES), BY_DATE))).toEqual([0, 1, 3, 2]);
});

test('a column that is sorted, grouped and aggregated is named once', () => {
  const aggregates = { latest: { value: 'v', type: 'date', reducer: 'max' } };
  const source = groups(rowsOf(DATES), { ...BY_DATE, groupBy: [level('v', { type: 'date' })], aggregates });
  expect(source.problems).toEqual([warning('next week')]);
});

test('a total names the value that it skips', () => {
  const source = table(rowsOf([1, 'n/a']), {
    aggregates: { sum: { value: 'v', type: 'number', reducer: 'sum' } },
  });
  expect(source.totals.resultOf('sum')).toBe(1);
  expect(source.problems).toEqual(['The column "v" has a value that is not a number: "n/a".']);
});

test("a getter's column has the name that the sort gives it", () => {
  const source = table(rowsOf(DATES), {
    sort: [{ value: (data) => data.v, name: 'due', type: 'date', dir: 1 }],
  });
  expect(source.problems).toEqual([expect.stringContaining('The column "due"')]);
});

test("a column with the host's own comparator is not reported", () => {
  const source = table(rowsOf(DATES), { sort: [{ value: 'v', type: 'date', dir: 1, compare: () => 0 }] });
  expect(source.problems).toEqual([]);
});
