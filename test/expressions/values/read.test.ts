import { expect, it } from 'vitest';
import { readValue, toTypedText } from '../../../expressions/values/index.ts';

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

it.each([
  ['1.234', undefined],
  ['1.5', 1.5],
  ['1 234,5', 1234.5],
])('refuses a point only if it could be either mark, where the locale has none: %s', (text, value) => {
  expect(readValue(text, 'number', 'sv-SE').value).toBe(value);
});
