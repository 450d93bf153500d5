import { expect, test } from 'vitest';
import { readDecimal } from '../../../expressions/values/index.ts';

test.each([
  ['en-US', '2k', '2000'],
  ['en-US', '1.5M', '1500000'],
  ['en-US', '1.1 mm', '1100000'],
  ['en-US', '-2.3bn', '-2300000000'],
  ['en-US', '($1,200k)', '-1200000'],
  ['en-US', '.5t', '500000000000'],
  ['en-US', '1.2345678901234567891b', '1234567890.1234567891'],
  ['de-DE', '1,5m', '1500000'],
  ['de-DE', '1,5 Mio. €', '1500000'],
  ['tr-TR', '2 B', '2000'],
])('in %s, %s is %s', (locale, text, decimal) => {
  expect(readDecimal(text, locale)).toBe(decimal);
});

test.each(['k', '2kk', '2km', '2k%', '2k5', '2,5k', '6l'])('%s is not a number', (text) => {
  expect(readDecimal(text, 'en-US')).toBeUndefined();
});

test.each(['en-IN', 'es-ES', 'fr-FR', 'ja-JP', 'ru-RU', 'ar-EG'])(
  '%s reads its own compact numbers',
  (locale) => {
    const format = new Intl.NumberFormat(locale, { notation: 'compact' });
    for (const value of [15_000, 2_000_000, 35_000_000_000]) {
      expect(readDecimal(format.format(value), locale)).toBe(String(value));
    }
  },
);
