import { expect, test } from 'vitest';
import { formatterOf, readShownNumber } from '../../../../src/shell/core/formats/index.ts';

const number = (format) => ({ cellFormatType: 'number', ...format });
const show = (format, value, locale = 'en-US') => formatterOf(number(format), locale)(value, 'number');

test.each([
  [{ style: 'currency' }, 1234.5, '$1,234.50'],
  [{ style: 'currency', currency: 'EUR' }, -3, '-€3.00'],
  [{ style: 'currency', currency: 'JPY' }, 1234.5, '¥1,235'],
  [{ style: 'currency', maxFractionDigits: 0 }, 1234.5, '$1,235'],
  [{ style: 'currency' }, -0.001, '$0.00'],
  [{ style: 'currency' }, 12345678901234567891n, '$12,345,678,901,234,567,891.00'],
  [{ style: 'percent' }, 0.238, '23.8%'],
  [{ style: 'percent', floor: true }, 0.238, '23%'],
  [{ style: 'percent', multiplyBy: 0.01 }, 12.5, '12.5%'],
  [{ style: 'compact' }, 1_234_567, '1.2M'],
  [{ style: 'compact', currency: 'GBP' }, -4500, '-£4.5K'],
  [{ style: 'compact', prefix: '~', absolute: true }, -4500, '~4.5K'],
  [{ binWidth: 0.1 }, 0.2, '0.2 – 0.3'],
  [{ binWidth: 1000, style: 'currency', maxFractionDigits: 0 }, 0, '$0 – $1,000'],
])('%o shows %s as %s', (format, value, text) => {
  expect(show(format, value)).toBe(text);
});

const LOCALES = [
  'en-US',
  'en-IN',
  'de-DE',
  'de-CH',
  'fr-FR',
  'es-ES',
  'sv-SE',
  'nl-NL',
  'tr-TR',
  'ru-RU',
  'ja-JP',
  'ar-EG',
  'he-IL',
];
const SHOWN = [
  [{ style: 'currency', currency: 'EUR' }, -1234.5],
  [{ style: 'currency', currency: 'CAD' }, 1_234_567.25],
  [{ style: 'percent' }, -0.125],
  [{ style: 'compact' }, 1_200_000],
  [{ style: 'compact' }, -30_000_000_000],
  [{ style: 'compact', currency: 'USD' }, 45_000],
  [{ multiplyBy: 0.01, suffix: '%' }, 75],
  [{ multiplyBy: 10_000, suffix: ' bp' }, 0.0075],
];

test.each(LOCALES)('what a format shows in %s reads back as its value', (locale) => {
  for (const [format, value] of SHOWN) {
    const text = show(format, value, locale);
    expect(readShownNumber(text, number(format), locale, true), text).toBe(String(value));
  }
});

test('digits alone are left to the ordinary reader, unless they are asked for on the shown scale', () => {
  const percent = number({ style: 'percent' });
  expect(readShownNumber('10', percent, 'en-US')).toBeUndefined();
  expect(readShownNumber('10', percent, 'en-US', true)).toBe('0.1');
});

test('text that is no number is not read', () => {
  expect(readShownNumber('$1.2 monkeys', number({ style: 'currency' }), 'en-US')).toBeUndefined();
});
