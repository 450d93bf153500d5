import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  readDecimal,
  readNumber,
  readTime,
  readValue,
  toText,
  toTime,
  toTypedText,
} from '../../../expressions/values/index.ts';

const LOCALES =
  'en-US de-CH fr-CA sv-SE tr-TR ru-RU es-ES hi-IN mr-IN ar-EG fa-IR he-IL th-TH ja-JP ko-KR zh-TW vi-VN fi-FI'.split(
    ' ',
  );
const RUNS = { seed: 2024, numRuns: 40 };

const CURRENCIES = ['USD', 'EUR', 'CHF', 'SEK', 'EGP', 'IRR', 'INR', 'THB', 'JPY', 'BRL'];
const NUMBER_STYLES = [
  { maximumFractionDigits: 4 },
  { style: 'percent', maximumFractionDigits: 2 },
  { notation: 'scientific', maximumFractionDigits: 14 },
  { signDisplay: 'always', maximumFractionDigits: 4 },
  ...CURRENCIES.map((currency, index) => ({
    style: 'currency',
    currency,
    currencySign: index % 2 ? 'standard' : 'accounting',
    maximumFractionDigits: 4,
  })),
];
const DAY_STYLES = [
  {},
  ...['short', 'medium', 'long', 'full'].map((dateStyle) => ({ dateStyle })),
  { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
  { day: 'numeric', month: 'long', year: 'numeric', calendar: 'gregory' },
];
const TIME_STYLES = [
  { dateStyle: 'short', timeStyle: 'short' },
  { dateStyle: 'medium', timeStyle: 'medium' },
  { dateStyle: 'full', timeStyle: 'medium' },
  { day: 'numeric', month: 'numeric', year: 'numeric', hour: 'numeric', minute: 'numeric', hour12: true },
];

const amounts = fc.integer({ min: -2e9, max: 2e9 }).map((units) => units / 10_000);
// A year of two digits is certain only from 1950 to 2029.
const days = fc.integer({ min: 0, max: 28_000 }).map((offset) => new Date(1952, 0, 1 + offset));
const moments = fc
  .tuple(days, fc.integer({ min: 0, max: 1439 }))
  .map(([day, minutes]) => new Date(new Date(day).setMinutes(minutes)));

function expectReadBack(values, format, read) {
  const readsBack = (value) => {
    const shown = format.format(value);
    expect(read(shown), shown).toBe(Number(value));
  };
  fc.assert(fc.property(values, readsBack), RUNS);
}

describe.each(LOCALES)('in %s', (locale) => {
  test('the numbers that are shown read back', () => {
    for (const style of NUMBER_STYLES) {
      expectReadBack(amounts, new Intl.NumberFormat(locale, style), (text) => readNumber(text, locale));
    }
  });

  test('the dates that are shown read back', () => {
    const read = (text) => readTime(text, locale);
    for (const style of DAY_STYLES) expectReadBack(days, new Intl.DateTimeFormat(locale, style), read);
    for (const style of TIME_STYLES) expectReadBack(moments, new Intl.DateTimeFormat(locale, style), read);
  });

  test('the text that an editor starts with reads back', () => {
    const editor = (type) => ({ format: (value) => toTypedText(value, type, locale) });
    const read = (type) => (text) => Number(readValue(text, type, locale).value);
    expectReadBack(fc.oneof(amounts, fc.constantFrom(1.234, 1.5e-9, 1e21)), editor('number'), read('number'));
    expectReadBack(fc.oneof(moments, fc.constant(new Date(9999, 11, 31))), editor('date'), read('date'));
  });
});

test.each([
  ['12 %', 0.12],
  ['1.1%', 0.011],
  ['(7)', -7],
  ['7-', -7],
  ['1.5E-3', 0.0015],
  ['$(1,200.50)', -1200.5],
  ['1,200.50 SEK', 1200.5],
  ['Rs.12,34,567', 1_234_567],
  ['.5', 0.5],
  ['5.', 5],
  ['１２３', 123],
])('%s is the number %d', (text, value) => {
  expect(readNumber(text, 'en')).toBe(value);
});

test.each(['(7', '-(7)', '--7', '5Q', '5²', '12 34', '1,23', '$5%', '1e', '1e999', '1.2.3', '0x10', 'A1'])(
  '%s is no number',
  (text) => expect(readNumber(text, 'en')).toBeNaN(),
);

test('every digit of a long number is kept', () => {
  expect(readDecimal('-12.345.678.901.234.567.891,25 €', 'de')).toBe('-12345678901234567891.25');
});

describe.each([
  ['3 Jan 2024', new Date(2024, 0, 3)],
  ['Tue Mar 05 2024', new Date(2024, 2, 5)],
  ['March 5th, 2024 at 3 pm', new Date(2024, 2, 5, 15)],
  ['05-MAR-24', new Date(2024, 2, 5)],
  ['5. März 2024', new Date(2024, 2, 5)],
  ['2024.03.05.', new Date(2024, 2, 5)],
  ['2024年3月5日', new Date(2024, 2, 5)],
  ['2024/3/5 12:30 AM', new Date(2024, 2, 5, 0, 30)],
  ['Tue, 05 Mar 2024 10:00:00 GMT', new Date('2024-03-05T10:00Z')],
  ['Tue Mar 05 2024 10:00:00 GMT+0100 (Central European Standard Time)', new Date('2024-03-05T09:00Z')],
  ['Tue Mar 05 10:00:00 -0500 2024', new Date('2024-03-05T15:00Z')],
  ['2024-03-05T10:00:00.25-05:00', new Date('2024-03-05T15:00:00.250Z')],
])('%s', (text, date) => {
  test("is that date in a host's row", () => expect(toTime(text)).toBe(date.getTime()));
  test.each(['en-US', 'th-TH'])('is that date when typed in %s', (locale) => {
    expect(readTime(text, locale)).toBe(date.getTime());
  });
});

test.each([
  'next week',
  'March 2024',
  '30 Feb 2024',
  '1-2 March 2024',
  '1 2 2024',
  '3/5/35',
  '2024-03-05 25:00',
  '2024-03-05 7',
])('%s is no date', (text) => expect(readTime(text, 'en-US')).toBeNaN());

test("a host's date is read only if it has one reading", () => {
  expect(toText('25/12/2024', 'date')).toBe('2024-12-25');
  expect(toTime('01/02/2024')).toBeNaN();
});

test.each([
  ['5/3/2568', 'th-TH'],
  ['2568-03-05', 'th-TH'],
  ['5/3/2025', 'th-TH'],
  ['1403/12/15', 'fa-IR'],
  ['2025/03/05', 'fa-IR'],
])('%s in %s is 5 March 2025', (text, locale) => {
  expect(readTime(text, locale)).toBe(new Date(2025, 2, 5).getTime());
});
