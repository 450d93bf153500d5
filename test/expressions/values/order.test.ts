import { describe, expect, it } from 'vitest';
import { valueOrder } from '../../../expressions/values/index.ts';

// Boxed, because Array.sort puts undefined last without asking.
const sorted = (values, ...order) =>
  values
    .map((value) => [value])
    .sort(([a], [b]) => valueOrder(...order)(a, b))
    .map(([value]) => value);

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
