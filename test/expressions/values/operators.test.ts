import { expect, test } from 'vitest';
import {
  createComparisonTest,
  createTextTest,
  readExactNumber,
  toExactNumber,
} from '../../../expressions/values/index.ts';

const decimalLike = (text) => ({ toString: () => text });

test.each([
  [1.1 + 2.2, 'eq', 3.3, true],
  [1.1 + 2.2, 'gt', 3.3, false],
  [0.7 + 0.1, 'gte', 0.8, true],
  [12345678901234567n, 'eq', '12345678901234567', true],
  [12345678901234568n, 'eq', '12345678901234567', false],
  ['1234.567890123456789013', 'lte', '1234.567890123456789012', false],
  [decimalLike('9.5'), 'lt', 10, true],
  [null, 'lt', 5, false],
  [null, 'neq', 5, true],
])('%s %s %s is %s', (value, comparison, operand, expected) => {
  expect(createComparisonTest(comparison, operand, toExactNumber)(value)).toBe(expected);
});

test.each([
  ['includes', 'LPH'],
  ['eq', 'ALPHA'],
  ['startsWith', 'al'],
  ['endsWith', 'HA'],
])('%s "%s" passes Alpha only where case is ignored', (operator, operand) => {
  expect(createTextTest(operator, operand, { ignoreCase: true })('Alpha')).toBe(true);
  expect(createTextTest(operator, operand, { ignoreCase: false })('Alpha')).toBe(false);
});

test('a searched text is not a pattern', () => {
  expect(createTextTest('includes', 'a.c', { ignoreCase: true })('abc')).toBe(false);
});

test.each([
  ['1,250.5', 'en', 1250.5],
  ['12 345 678 901 234 567', 'fr', '12345678901234567'],
  ['1e999', 'en', undefined],
  ['many', 'en', undefined],
])('the typed number %s in %s is %j', (text, locale, expected) => {
  expect(readExactNumber(text, locale)).toBe(expected);
});
