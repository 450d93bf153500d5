import { expect, test } from 'vitest';
import { textPattern } from '../../../expressions/values/index.ts';

test.each([
  ['malmo', 'Malmö'],
  ['MALMÖ', 'malmo'],
  ['malmo', 'Malmo\u0308'],
  ['lodz', 'Łódź'],
  ['istanbul', 'İstanbul'],
  ['viet', 'Việt'],
  ['αθηνα', 'Αθήνα'],
  ['a.(', 'á.('],
])('ignoring accents, %s finds all of %s', (typed, text) => {
  expect(textPattern(typed, { ignoreAccents: true }).exec(text)?.[0]).toBe(text);
});

test('accents count by default', () => {
  expect(textPattern('malmo').test('Malmö')).toBe(false);
});

test('case can count while accents do not', () => {
  const pattern = textPattern('o', { ignoreAccents: true, ignoreCase: false });
  expect(pattern.test('ö')).toBe(true);
  expect(pattern.test('Ö')).toBe(false);
});

test('the signs of patterns are plain text', () => {
  expect(textPattern('a.c').test('abc')).toBe(false);
});
