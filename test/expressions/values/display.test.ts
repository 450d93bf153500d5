import { expect, it } from 'vitest';
import { toText } from '../../../expressions/values/index.ts';

it.each([
  [1998, '1998'],
  [0.1 + 0.2, '0.3'],
  [false, 'false'],
  [null, ''],
  [[1, 'a'], '1, a'],
])('shows the raw value %o without noise', (value, text) => {
  expect(toText(value)).toBe(text);
});
