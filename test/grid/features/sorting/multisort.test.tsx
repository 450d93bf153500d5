import { expect, test } from 'vitest';
import { multisort } from '../../../../src/grid/index.ts';

test('multisort sorts in place', () => {
  const list = [{ n: 2 }, { n: null }, { n: 1 }, { n: 10 }];
  expect(multisort([{ field: 'n', dir: -1 }], list)).toBe(list);
  expect(list.map(({ n }) => n)).toEqual([10, 2, 1, null]);
});
