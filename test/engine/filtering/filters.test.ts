import { expect, test, vi } from 'vitest';
import { BY_VALUE, Decimal, fail, filter, ids, rowsOf, table } from '../support.ts';

test('zero is not a blank', () => {
  expect(ids(table(rowsOf([0, 5, null]), { filters: [filter('v', (v) => v === 0)] }))).toEqual([0]);
});

test('a filter gets exact numbers as they were given, though the column is sorted as numbers', () => {
  const values = [90071992547409921n, '0.10000000000000000001', new Decimal('1.50'), '12'];
  const passes = vi.fn(() => true);
  table(rowsOf(values), { sort: [{ ...BY_VALUE.sort[0], type: 'number' }], filters: [filter('v', passes)] });
  expect(passes.mock.calls.map(([value]) => value)).toEqual(values);
});

test('a filter by value runs once for each distinct text', () => {
  const passes = vi.fn((side) => side === 'buy');
  const source = table(rowsOf(['buy', 'sell', 'buy']), {
    filters: [{ ...filter('v', passes), byValue: true }],
  });
  expect(ids(source)).toEqual([0, 2]);
  expect(passes).toHaveBeenCalledTimes(2);
});

test('a row whose test throws does not pass', () => {
  const source = table(rowsOf([3, 1, 2]), { filters: [filter('v', (v) => v !== 1 || fail())] });
  expect(ids(source)).toEqual([0, 2]);
  expect(source.problems).toEqual(['A filter failed: boom']);
});

test('a value whose getter throws is tested as a blank', () => {
  const getter = (data) => (data.v === 1 ? fail() : data.v);
  const source = table(rowsOf([3, 1, 2]), { filters: [filter(getter, (v) => v === undefined)] });
  expect(ids(source)).toEqual([1]);
  expect(source.problems).toEqual(['A filter failed: boom']);
});
