import { expect, it } from 'vitest';
import { isBlank } from '../../../expressions/values/index.ts';

it.each([null, undefined, NaN, new Date(NaN), ''])('%o is blank', (value) => {
  expect(isBlank(value)).toBe(true);
});

it.each([[0], [false], [' '], [[]], [new Date(0)]])('%o is not blank', (value) => {
  expect(isBlank(value)).toBe(false);
});
