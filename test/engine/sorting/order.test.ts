import { describe, expect, test } from 'vitest';
import { sortRows } from '../../../src/engine/index.ts';
import { Decimal, fail, ids, problemsOf, range, rowsOf, shown, table, update } from '../support.ts';

function sorted(values, key = {}, locale?) {
  return table(rowsOf(values), { sort: [{ value: 'v', dir: 1, ...key }], locale });
}

const valuesOf = (source) => shown(source).map((row) => row.data.v);

test('blanks are last both ways, and zero is a value', () => {
  expect(valuesOf(sorted([2, null, 1], { dir: -1 }))).toEqual([2, 1, null]);
  expect(valuesOf(sorted(['', NaN, 5, 0, undefined]))).toEqual([0, 5, '', NaN, undefined]);
});

test('an invalid date is blank, and false is a value', () => {
  expect(ids(sorted([new Date(NaN), true, false]))).toEqual([2, 1, 0]);
});

test.each([1, -1])('values of the wrong type come between the right ones and blanks (%i)', (dir) => {
  const dates = ['2023-01-01', new Date(2024, 0, 1)];
  const expected = [...(dir > 0 ? dates : dates.toReversed()), 'n/a', null];
  expect(valuesOf(sorted([null, 'n/a', ...dates], { type: 'date', dir }))).toEqual(expected);
});

test('numbers sort as numbers in a column with no type', () => {
  expect(valuesOf(sorted([100, 3, 25]))).toEqual([3, 25, 100]);
});

test('a date with no time is the start of that local day', () => {
  const values = [new Date(2024, 2, 10, 0, 1), '2024-03-10', new Date(2024, 2, 9, 23, 59)];
  expect(ids(sorted(values, { type: 'date' }))).toEqual([2, 1, 0]);
});

test('dates sort as dates however the host writes them', () => {
  const source = sorted(['Tue Mar 05 2024', '2024-02-01', '3 Jan 2024'], { type: 'date' });
  expect(ids(source)).toEqual([2, 1, 0]);
  expect(source.problems).toEqual([]);
});

test('text sorts by the locale', () => {
  expect(valuesOf(sorted(['Ärta', 'Zon', 'Apa'], {}, 'sv'))).toEqual(['Apa', 'Zon', 'Ärta']);
  expect(valuesOf(sorted(['Ärta', 'Zon', 'Apa'], {}, 'en'))).toEqual(['Apa', 'Ärta', 'Zon']);
});

test('ties keep source order in a descending sort', () => {
  expect(ids(sorted([7, 7, 7], { dir: -1 }))).toEqual([0, 1, 2]);
});

test('ties keep source order under a comparator that never returns 0', () => {
  expect(ids(sorted([7, 7, 3, 7], { compare: (a, b) => (a > b ? 1 : -1) }))).toEqual([2, 0, 1, 3]);
});

test('sortRows returns a sorted copy', () => {
  const rows = sortRows(Object.freeze(rowsOf([2, null, 3])), [{ value: 'v', dir: -1 }]);
  expect(rows.map((row) => row.v)).toEqual([3, 2, null]);
});

describe.each([
  ['BigInts', (digits) => BigInt(digits), undefined],
  ['BigInts in a number column', (digits) => BigInt(digits), 'number'],
  ['decimal texts in a number column', (digits) => digits, 'number'],
  ['Decimal-like objects', (digits) => new Decimal(digits), undefined],
  ['Decimal-like objects in a number column', (digits) => new Decimal(digits), 'number'],
])('%s', (_, create, type) => {
  const sortedDigits = (digits, dir) => valuesOf(sorted(digits.map(create), { type, dir })).map(String);

  test('sort as numbers, not as text', () => {
    expect(sortedDigits(['100', '-3', '25', '-20'], 1)).toEqual(['-20', '-3', '25', '100']);
  });

  test.each([3, 500])('that share a nearest double do not tie (%i rows)', (count) => {
    const ascending = range(0, count).map((offset) => String(10n ** 22n + BigInt(offset)));
    expect(sortedDigits(ascending.toReversed(), 1)).toEqual(ascending);
    expect(sortedDigits(ascending, -1)).toEqual(ascending.toReversed());
  });

  test('move when only their last digit is updated', () => {
    const source = sorted(['90071992547409921', '90071992547409922'].map(create), { type });
    source.apply([update(0, { v: create('90071992547409923') })]);
    expect(ids(source)).toEqual([1, 0]);
  });
});

test('numbers of all kinds sort among each other', () => {
  const values = ['0.10000000000000000001', 2n, new Decimal('1.5'), 0.1, '1e-3'];
  expect(ids(sorted(values, { type: 'number' }))).toEqual([4, 3, 0, 2, 1]);
});

describe('a host callback that throws', () => {
  test('a getter gives a blank, until the row is mended', () => {
    const source = sorted([1, 3, 2], { value: (data) => (data.v === 1 ? fail() : data.v) });
    expect(ids(source)).toEqual([2, 1, 0]);
    expect(source.problems).toEqual(['Reading a column failed: boom']);
    source.apply([update(0, { v: 0 })]);
    expect(ids(source)).toEqual([0, 2, 1]);
    expect(problemsOf(source)).toEqual([]);
  });

  test('a comparator gives way to the built-in order', () => {
    const source = sorted([3, 1, 2], { compare: fail });
    expect(ids(source)).toEqual([1, 2, 0]);
    expect(source.problems).toEqual(['Sorting failed: boom']);
  });

  test('a whole sort leaves the source order', () => {
    const source = table(rowsOf([3, 1, 2]), { sortRows: { meaning: [], run: fail } });
    expect(ids(source)).toEqual([0, 1, 2]);
    expect(source.problems).toEqual(['Sorting failed: boom']);
  });
});

test('a comparator that contradicts itself loses no row', () => {
  let calls = 0;
  const compare = () => {
    calls++;
    return (calls ** 2 % 7) - 2;
  };
  const source = sorted(range(0, 400), { compare });
  source.finish();
  source.apply(range(0, 50).map((id) => update(id, { v: -id })));
  expect(new Set(ids(source)).size).toBe(400);
});
