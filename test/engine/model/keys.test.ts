import { describe, expect, test } from 'vitest';
import { groupId, PathMap } from '../../../src/engine/index.ts';

const PATHS = [[], ['a,b'], ['a', 'b'], [1], ['1'], [1n], [new Date(1)], [null], ['null'], [[1]]];

test('paths of different typed keys have different ids', () => {
  expect(new Set(PATHS.map(groupId)).size).toBe(PATHS.length);
});

describe('a PathMap', () => {
  const createMap = () => new PathMap(PATHS.map((path, index) => [path, index]));

  test('takes all blanks as one key, and equal dates as one', () => {
    expect(createMap().get([''])).toBe(7);
    expect(createMap().get([new Date(1)])).toBe(6);
  });

  test('does not have the start of a path', () => {
    expect(createMap().has(['a'])).toBe(false);
  });

  test('keeps the longer paths when one is deleted', () => {
    const map = createMap();
    expect(map.delete([])).toBe(true);
    expect(map.delete([])).toBe(false);
    expect(map.size).toBe(9);
    expect([...map.entries()].map(([path]) => path)).toEqual(expect.arrayContaining(PATHS.slice(1)));
  });
});
