import { listDistinctValues } from 'gridshell';
import { expect, test, vi } from 'vitest';

const list = (values, options = {}) => listDistinctValues(values, { getKey: (value) => value, ...options });

test('counts each value, in order, with the blank last', async () => {
  expect(await list([25, null, 3, 25], { dataType: 'number' })).toEqual([
    { key: 3, count: 1 },
    { key: 25, count: 2 },
    { key: null, count: 1 },
  ]);
});

test('counts a row under each of its keys', async () => {
  expect(await list([['b', 'a'], ['a']])).toEqual([
    { key: 'a', count: 2 },
    { key: 'b', count: 1 },
  ]);
});

test('stops at the limit', async () => {
  expect(await list(['c', 'b', 'a'], { limit: 2 })).toHaveLength(2);
});

test('lists each value once among very many, even those that sort as equal', async () => {
  const many = Array.from({ length: 60_000 }, (_, index) => `n${index}`);
  const found = await list([...many, 'é', 'e\u0301', 'é', 'n7'], { locale: 'en' });
  expect(found).toHaveLength(60_002);
  expect(found.filter(({ count }) => count > 1).map(({ key }) => key)).toEqual(['é', 'n7']);
});

test('gives the start of a long list, and its length, ahead of the rest', async () => {
  const values = Array.from({ length: 20_000 }, (_, index) => (index * 7919) % 10_000);
  const onFirstKeys = vi.fn();
  const found = await list(values, { dataType: 'number', onFirstKeys });
  expect(onFirstKeys).toHaveBeenCalledExactlyOnceWith(found.slice(0, 100), 10_000);
});
