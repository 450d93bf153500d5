import { describe, expect, it } from 'vitest';
import {
  isBlank,
  readValue,
  sameValue,
  toText,
  toTime,
  toTypedText,
  ValueMap,
  valueOrder,
} from '../../expressions/values/index.ts';
import { inZone, ZONES } from './fixtures.ts';

// Boxed, because Array.sort puts undefined last without asking.
const sorted = (values, ...order) =>
  values
    .map((value) => [value])
    .sort(([a], [b]) => valueOrder(...order)(a, b))
    .map(([value]) => value);

it('knows what is blank', () => {
  expect([null, undefined, NaN, new Date(NaN), ''].every(isBlank)).toBe(true);
  expect([0, false, ' ', [], new Date(0)].some(isBlank)).toBe(false);
});

describe('order', () => {
  it('puts blanks last both ways', () => {
    expect(sorted([2, null, 1], 'number', 1)).toEqual([1, 2, null]);
    expect(sorted([2, undefined, 1], 'number', -1)).toEqual([2, 1, undefined]);
  });

  it("puts other types after the column's own, before blanks", () => {
    const date = new Date(2024, 0, 1);
    expect(sorted([null, 'n/a', date, '2024-02-01'], 'date', -1)).toEqual(['2024-02-01', date, 'n/a', null]);
  });

  it('sorts numbers as numbers with no type', () => expect(sorted([100, 3, 25n])).toEqual([3, 25n, 100]));

  it('sorts text by the locale', () => {
    expect(sorted(['Ärta', 'Zon', 'Apa'], 'text', 1, 'sv')).toEqual(['Apa', 'Zon', 'Ärta']);
    expect(sorted(['Ärta', 'Zon', 'Apa'], 'text', 1, 'de')).toEqual(['Apa', 'Ärta', 'Zon']);
  });

  it('keeps ties in source order', () => expect(sorted([1, '1', 1n], 'number', -1)).toEqual([1, '1', 1n]));
});

it.each(ZONES)('keeps a date with no time on its day in %s', (zone) => {
  inZone(zone, () => {
    for (const text of ['2024-03-10', '2024-09-08', '0099-12-31']) {
      expect(toText(text, 'date')).toEqual(text);
      expect(toText(readValue(text, 'date').value)).toEqual(text);
    }
    expect(new Date(toTime('2024-03-10')).getDate()).toBe(10);
    expect(toTime('2024-03-10T02:30+09:00')).toBe(Date.UTC(2024, 2, 9, 17, 30));
    expect(toTime('2023-02-29')).toBeNaN();
  });
});

it('runs its zone tests in other zones', () => {
  inZone('Asia/Tokyo', () => expect(new Date(2024, 2, 10).getTimezoneOffset()).toBe(-540));
});

it.each([
  ['2,5', 'number', 'fr', 2.5],
  ['1.234,5', 'number', 'de', 1234.5],
  ['1,234.5', 'number', 'en', 1234.5],
  ['61', 'number', 'en', 61],
  [' ', 'number', 'en', null],
  ['10/03/2024', 'date', 'en-GB', new Date(2024, 2, 10)],
  ['3/10/2024', 'date', 'en-US', new Date(2024, 2, 10)],
  ['No', 'boolean', 'en', false],
  ['$1,200', 'number', 'en', 1200],
  ['-$5.50', 'number', 'en', -5.5],
  ['1.234,5 €', 'number', 'de', 1234.5],
  ['007, 7', 'array', 'en', ['007', 7]],
])('reads %s as %s in %s, and writes it back', (text, type, locale, value) => {
  expect(readValue(text, type, locale)).toEqual({ value });
  expect(readValue(toTypedText(value, type, locale), type, locale)).toEqual({ value });
});

it.each([
  ['6l', 'number'],
  ['2,5', 'number'],
  ['$', 'number'],
  ['1$2', 'number'],
  ['$5€', 'number'],
  ['31/31/2024', 'date'],
  ['maybe', 'boolean'],
])('refuses %s as %s', (text, type) => {
  expect(readValue(text, type, 'en').error).toContain(text);
});

it('refuses a point that could be either mark, where the locale has none', () => {
  expect(['1.234', '1.5', '1 234,5'].map((text) => readValue(text, 'number', 'sv-SE').value)).toEqual([
    undefined,
    1.5,
    1234.5,
  ]);
});

it('keys by typed value, with all blanks as one', () => {
  const counts = new ValueMap();
  for (const key of ['constructor', 1, '1', null, '', NaN, new Date(1), new Date(1), ['a,b'], ['a', 'b']])
    counts.set(key, (counts.get(key) ?? 0) + 1);
  expect(counts.size).toBe(7);
  expect(counts.get(undefined)).toBe(3);
  expect(counts.get(new Date(1))).toBe(2);
  expect(counts.get('constructor')).toBe(1);
  expect(sameValue(null, '')).toBe(true);
  expect(sameValue(0, null)).toBe(false);
  expect(sameValue([1], [1])).toBe(true);
});

it('shows raw values without noise', () =>
  expect([1998, 0.1 + 0.2, false, null, [1, 'a']].map((value) => toText(value))).toEqual([
    '1998',
    '0.3',
    'false',
    '',
    '1, a',
  ]));
