import { expect, it } from 'vitest';
import { sameValue, ValueMap } from '../../../expressions/values/index.ts';

it('keys by typed value, with all blanks as one', () => {
  const counts = new ValueMap();
  for (const key of ['constructor', 1, '1', null, '', NaN, new Date(1), new Date(1), ['a,b'], ['a', 'b']])
    counts.set(key, (counts.get(key) ?? 0) + 1);
  expect(counts.size).toBe(7);
  expect(counts.get(undefined)).toBe(3);
  expect(counts.get(new Date(1))).toBe(2);
  expect(counts.get('constructor')).toBe(1);
});

it('compares values as it keys them', () => {
  expect(sameValue(null, '')).toBe(true);
  expect(sameValue(0, null)).toBe(false);
  expect(sameValue([1], [1])).toBe(true);
});
