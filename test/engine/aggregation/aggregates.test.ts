import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  Decimal,
  fail,
  groups,
  level,
  range,
  remove,
  rowsOf,
  shown,
  shuffled,
  table,
  update,
} from '../support.ts';

const load = (values, aggregate) =>
  table(rowsOf(values), { aggregates: { it: { value: 'v', ...aggregate } } });
const total = (values, aggregate) => totalOf(load(values, aggregate));
const sum = (values, type?) => total(values, { reducer: 'sum', type });

function totalOf(source) {
  source.refresh();
  return source.totals.resultOf('it');
}

describe('the aggregates of a group', () => {
  const rows = [10, 20, 20, 20, null].map((v, id) => ({ id, v, desk: 'all', book: id === 0 ? 'a' : 'b' }));
  const groupBy = [level('desk'), level('book')];

  test('are over the leaves and skip blanks', () => {
    const [row] = shown(
      groups(rows, { groupBy, aggregates: { mean: { field: 'v', value: 'v', reducer: 'avg' } } }),
    );
    expect(row.data).toEqual({ desk: 'all', v: 17.5 });
    expect(row.reducerResults).toEqual({ mean: 17.5 });
  });

  test('find the next largest when the maximum goes', () => {
    const source = groups(rows, { groupBy, aggregates: { top: { value: 'v', reducer: 'max' } } });
    source.apply([update(2, { v: 99 })]);
    expect(shown(source)[0].resultOf('top')).toBe(99);
    source.apply([remove(2)]);
    expect(shown(source)[0].resultOf('top')).toBe(20);
  });

  test("follow updates that move no row, with the host's reducer", () => {
    const many = rowsOf(shuffled(20_000)).map((row) => ({ ...row, desk: row.id % 2 }));
    const reducer = (running, v, data) => running + (v === data.v ? Number(v) : NaN);
    const source = groups(many, {
      groupBy: [level('desk')],
      aggregates: { sum: { value: 'v', initialValue: 0, reducer } },
    });
    const before = source.rowAt(0).resultOf('sum');
    for (const v of [7, '9', 11]) {
      source.apply([update(0, { v })]);
      expect(source.rowAt(0).resultOf('sum')).toBe(before + Number(v));
    }
  });
});

test.each(
  Object.entries({
    sum: { initialValue: 0, reducer: (a, b) => a + b },
    avg: { initialValue: 0, reducer: (a, b) => a + b, done: (result, leaves) => result / leaves.length },
    min: { initialValue: Infinity, reducer: (a, b) => Math.min(a, b) },
    max: { initialValue: -Infinity, reducer: (a, b) => Math.max(a, b) },
    count: { initialValue: 0, reducer: (count) => count + 1 },
    distinct: {
      initialValue: () => new Set(),
      reducer: (seen, value) => seen.add(value),
      done: (seen) => seen.size,
    },
  }),
)('the built-in %s equals its plain reducer', (reducer, plain) => {
  const values = shuffled(3000).map((number) => (number % 401) / 4 - 30);
  expect(total([null, ...values, ''], { reducer })).toBe(total(values, plain));
});

describe('odd values', () => {
  test('a sum skips what is not a number, and loses no small term', () => {
    expect(sum([1e16, 1, -1e16, 'x', true])).toBe(1);
  });

  test('a sum may be infinite', () => {
    expect(sum([Infinity, 1])).toBe(Infinity);
  });

  test('the mean of no numbers is blank', () => {
    expect(total([null, 'x'], { reducer: 'avg' })).toBe(null);
  });

  test('the earliest date is returned as the row gives it', () => {
    expect(total(['n/a', '2024-03-10', new Date(2025, 0, 1)], { reducer: 'min', type: 'date' })).toBe(
      '2024-03-10',
    );
  });

  test("the host's reducer gets values as they were given", () => {
    const values = [null, undefined, '5', 5n, new Decimal('5')];
    expect(total(values, { type: 'number', initialValue: [], reducer: (all, v) => [...all, v] })).toEqual(
      values,
    );
  });
});

describe('noise', () => {
  test.each([
    [[0.1, 0.2, -0.3], 0],
    [[1.1, 2.2], 3.3],
    [[1234.56, -1000.1, -234.46], 0],
    [['0.1', '0.2', '-0.3'], 0],
  ])('%j totals to %d', (values, expected) => {
    expect(sum(values, 'number')).toBe(expected);
  });

  test('amounts that come to cancel through updates total to 0', () => {
    const source = load([0.1, 1e9 + 0.07, 5], { reducer: 'sum' });
    totalOf(source);
    source.apply([update(1, { v: 0.2 }), update(2, { v: -0.3 })]);
    expect(totalOf(source)).toBe(0);
  });

  test('after any updates, a total of cents is the exact one, as after a fresh load', () => {
    const cents = fc.integer({ min: -1e9, max: 1e9 });
    const amounts = fc.array(cents, { minLength: 1, maxLength: 40 });
    const property = fc.property(amounts, fc.array(fc.tuple(fc.nat(), cents)), (initial, updates) => {
      const current = [...initial];
      const source = load(
        initial.map((amount) => amount / 100),
        { reducer: 'sum' },
      );
      for (const [pick, amount] of updates) {
        const id = pick % current.length;
        current[id] = amount;
        source.apply([update(id, { v: amount / 100 })]);
        expect(totalOf(source)).toBe(current.reduce((a, b) => a + b) / 100);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
});

describe('exact numbers', () => {
  test('BigInts total to a BigInt', () => {
    expect(sum([12345678901234567891n, 1n])).toBe(12345678901234567892n);
  });

  test('long decimal text keeps every digit', () => {
    expect(sum(['12345678901234567.01', '0.02'], 'number')).toBe('12345678901234567.03');
  });

  test('short decimal text keeps every digit of a total that is too long for a double', () => {
    const values = range(0, 1001).map(() => '999999999999.99');
    expect(sum(values, 'number')).toBe('1000999999999989.99');
  });

  test.each(['number', undefined])('Decimal-like objects total as numbers (type %s)', (type) => {
    const values = [new Decimal('0.1'), new Decimal('0.2'), null];
    expect(sum(values, type)).toBe(0.3);
    expect(total(values, { reducer: 'avg', type })).toBe(0.15);
  });

  test('the maximum is found by its last digit, and keeps its type', () => {
    const values = [new Decimal('90071992547409921'), new Decimal('90071992547409922'), new Decimal('95')];
    expect(total(values, { reducer: 'max', type: 'number' })).toBe(values[1]);
  });

  test('neighbours are distinct, and spellings of one number are not', () => {
    const values = [90071992547409921n, 90071992547409922n, '90071992547409922', 5, '5.0'];
    expect(total(values, { reducer: 'distinct', type: 'number' })).toBe(3);
  });

  test('a total becomes exact when an update brings the first BigInt', () => {
    const source = load(range(0, 20), { reducer: 'sum' });
    totalOf(source);
    source.apply([update(0, { v: 10n ** 20n })]);
    expect(totalOf(source)).toBe(10n ** 20n + 190n);
  });
});

test("a failed reducer's result is the error, and the others stand", () => {
  const aggregates = {
    bad: { reducer: fail },
    unknown: { reducer: 'mode' },
    loop: { derive: (resultOf) => resultOf('loop') },
    rows: { reducer: 'count' },
  };
  const source = groups(rowsOf([1, 1]), { groupBy: [level('v')], aggregates });
  const { bad, unknown, loop, rows } = source.peek(0).reducerResults;
  expect(bad.message).toBe('boom');
  expect(unknown.message).toContain('"mode" is not a built-in');
  expect(loop.message).toContain('depends on itself');
  expect(rows).toBe(2);
  expect(source.problems).toEqual(['An aggregate failed: boom (in "bad")']);
});
