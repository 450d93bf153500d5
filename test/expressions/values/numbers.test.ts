import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../expressions/index.ts';
import { Sum, toNumberKey, toNumberLike, valueOrder } from '../../../expressions/values/index.ts';
import { Money } from '../../support/money.ts';

function total(values) {
  const sum = new Sum();
  for (const value of values) sum.add(value);
  return sum.total;
}

function valueOf(expression, amounts) {
  const rows = amounts.map((amount) => ({ amount }));
  const environment = { columns: { amount: { dataType: 'number' } }, rows: () => rows };
  const { value, error } = evaluate(expression, rows[0], environment);
  if (error) throw new Error(error.message);
  return value;
}

describe('totals', () => {
  test.each([
    { values: [0.1, 0.2, -0.3], expected: 0 },
    { values: [1.1, 2.2], expected: 3.3 },
    { values: [1234.56, -1000.1, -234.46], expected: 0 },
    { values: [1_000_000.01, -1_000_000], expected: 0.01 },
    { values: [1e16, 1, -1e16], expected: 1 },
    { values: [1e-30, 2e-30], expected: 3e-30 },
    { values: [1 / 3], expected: 1 / 3 },
    { values: [Infinity, 1], expected: Infinity },
    { values: [null, '', NaN, 'n/a'], expected: null },
    { values: [1n, 2n], expected: 3 },
    { values: [12345678901234567891n, 1n], expected: 12345678901234567892n },
    { values: ['0.100000000000000001', '0.2'], expected: '0.300000000000000001' },
    { values: [new Money('10.10'), new Money('9.2'), 0.5], expected: 19.8 },
  ])('$values total to $expected', ({ values, expected }) => {
    expect(total(values)).toBe(expected);
  });

  test('any amounts in cents total to the exact number of cents', () => {
    const amounts = fc.array(fc.integer({ min: -1e11, max: 1e11 }), { minLength: 1, maxLength: 200 });
    const property = fc.property(amounts, (cents) => {
      const exact = cents.reduce((sum, amount) => sum + amount, 0) / 100;
      expect(total(cents.map((amount) => amount / 100))).toBe(exact);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('exact numbers', () => {
  test('sort by all their digits', () => {
    const sorted = [9, new Money('10.5'), '12345678901234567.1', 12345678901234568n, 12345678901234569n];
    expect(sorted.toReversed().sort(valueOrder('number'))).toEqual(sorted);
  });

  test('a Decimal-like object is a number in a column with no type', () => {
    const sorted = [new Money('9'), new Money('10'), new Money('100')];
    expect(sorted.toReversed().sort(valueOrder())).toEqual(sorted);
  });

  test.each([
    [5, 5n],
    [5, '5.0'],
    [0.3, 0.1 + 0.2],
    ['012345678901234567891', 12345678901234567891n],
    [new Money('1.50'), 1.5],
  ])('%s and %s share a key', (a, b) => {
    expect(toNumberKey(a)).toBe(toNumberKey(b));
  });

  test.each([
    { sample: 1n, text: '12345678901234567891', expected: 12345678901234567891n },
    { sample: 1n, text: '1.5', expected: undefined },
    { sample: '1.5', text: '0.100000000000000001', expected: '0.100000000000000001' },
    { sample: new Money('1'), text: '2.50', expected: new Money('2.5') },
    { sample: null, text: '1.5e3', expected: 1500 },
  ])('$text in place of $sample is $expected', ({ sample, text, expected }) => {
    expect(toNumberLike(sample, text)).toStrictEqual(expected);
  });
});

describe('in expressions', () => {
  test.each([
    ['1.1 + 2.2 = 3.3', [0], true],
    ['1.1 + 2.2 > 3.3', [0], false],
    ['0.1 + 0.2 - 0.3', [0], 0],
    ['[amount] <= 3.3', [1.1 + 2.2], true],
    ['[amount] IN (1, 3.3)', [1.1 + 2.2], true],
    ['[amount] = 3.3', [3.30000000000001], false],
    ['[amount] = 0.3333333333333333', [1 / 3], true],
    ['[amount] = 12345678901234567', [12345678901234567n], true],
    ['[amount] = 12345678901234567', [12345678901234568n], false],
    ['[amount] < -12345678901234567', [-12345678901234568n], true],
    ["[amount] IN ('12345678901234567')", [12345678901234568n], false],
    ['[amount] = 10000000000000000', [10000000000000001n], false],
    ['[amount] > 0.1', ['0.100000000000000001'], true],
    ['[amount] = 2.5', [new Money('2.50')], true],
    ['[amount] * 2', [new Money('2.50')], 5],
    ['[amount]', ['12345678901234567891'], '12345678901234567891'],
    ['SUM([amount])', [0.1, 0.2, -0.3], 0],
    ['SUM([amount]) >= 3.3', [1.1, 2.2], true],
    ['SUM([amount])', [12345678901234567891n, 1n], 12345678901234567892n],
    ['MAX([amount])', [12345678901234567n, 12345678901234568n], 12345678901234568n],
  ])('%s over %s is %s', (expression, amounts, expected) => {
    expect(valueOf(expression, amounts)).toBe(expected);
  });
});
