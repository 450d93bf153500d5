import { describe, expect, test } from 'vitest';
import { readValue } from '../../../../expressions/values/index.ts';
import { ShellRuntime } from '../../../../src/shell/provider/runtime.ts';
import { excelCodeOf } from '../../../../src/shell/features/styled-cells/index.ts';
import { columnFormatOf, formatterOf } from '../../../../src/shell/core/formats/index.ts';
import { stateWith } from '../../support/fixture.ts';

test.each([
  [{ prefix: '$', minFractionDigits: 2 }, -1234.5, '-$1,234.50'],
  [{ maxFractionDigits: 0 }, -0.2, '0'],
  [{ multiplyBy: 100, floor: true, suffix: '%' }, 0.29, '29%'],
  [{ round: true }, -2.5, '-3'],
  [{ truncate: true }, -2.7, '-2'],
  [{ ceiling: true, absolute: true }, -2.7, '2'],
  [{ minIntegerDigits: 3 }, 7, '007'],
  [{ minFractionDigits: 4, maxFractionDigits: 1 }, 1.26, '1.3'],
  [{ preferredLocale: 'de', minFractionDigits: 1 }, 1234, '1.234,0'],
  [{}, '12345678901234567891', '12,345,678,901,234,567,891'],
  [{ prefix: '$' }, null, undefined],
  [{ prefix: '$' }, 'n/a', undefined],
])('the number format %j shows %j as %j', (format, value, text) => {
  expect(formatterOf({ cellFormatType: 'number', ...format }, 'en-US')(value, 'number')).toBe(text);
});

test.each([
  ['dd MMM yyyy', 'en-US', '01 Jan 2021'],
  ["EEEE, d/M/yy 'at' h:mm a", 'en-US', 'Friday, 1/1/21 at 2:05 PM'],
  ["HH:mm:ss.SSS 'o''clock'", 'en-US', "14:05:09.040 o'clock"],
  ["YYYY-'W'ww QQQ D", 'en-US', '2020-W53 Q1 1'],
  ['d MMMM, LLLL', 'pl', '1 stycznia, styczeń'],
])('the date pattern %s in %s gives %s', (dateFormat, locale, text) => {
  expect(
    formatterOf({ cellFormatType: 'date', dateFormat }, locale)(new Date(2021, 0, 1, 14, 5, 9, 40), 'date'),
  ).toBe(text);
});

test.each([
  [
    'price',
    { cellFormatType: 'number', prefix: '$', minFractionDigits: 2, maxFractionDigits: 2 },
    '"$"#,##0.00',
  ],
  ['price', { cellFormatType: 'number', multiplyBy: 100, suffix: '%', maxFractionDigits: 0 }, '#,##0%'],
  ['price', { cellFormatType: 'number', multiplyBy: 0.001, suffix: 'k', round: true }, '#,##0,"k"'],
  ['price', { cellFormatType: 'number', multiplyBy: 7 }, undefined],
  ['traded', { cellFormatType: 'date', dateFormat: 'dd MMM yyyy HH:mm' }, 'dd mmm yyyy hh:mm'],
])("Excel's code for %s in %j is %s", (columnId, format, code) => {
  const conditional = {
    label: 'If',
    format: { ...format, prefix: '?' },
    condition: { type: 'booleanExpression', expression: '[live]' },
  };
  const defaultState = stateWith({
    styledCell: { plain: { label: 'Plain', format }, conditional },
    view: { styledCells: ['plain', 'conditional'] },
  });
  const { store } = new ShellRuntime({ adaptableId: 'test', primaryKey: 'id', data: [], defaultState }, [])
    .services;
  expect(excelCodeOf(columnFormatOf(store.rules, store.view.columnsById[columnId], 'data'))).toBe(code);
});

const decimalLike = (text) => ({ toString: () => text });

test.each([
  [{ maxFractionDigits: 4 }, '1.5E-3', '0.0015'],
  [{ maxFractionDigits: 4 }, '-1.5E-3', '-0.0015'],
  [{ prefix: '$' }, -12345678901234567891n, '-$12,345,678,901,234,567,891'],
  [{ multiplyBy: 0.01 }, 12345678901234567891n, '123,456,789,012,345,678.91'],
  [{ multiplyBy: -1 }, '12345678901234567891', '-12,345,678,901,234,567,891'],
  [{ maxFractionDigits: 20 }, '0.12345678901234567891', '0.12345678901234567891'],
  [{ minFractionDigits: 2 }, decimalLike('1234567890123456789.5'), '1,234,567,890,123,456,789.50'],
  [{ round: true }, '-1234567890123456789.5', '-1,234,567,890,123,456,790'],
  [{ round: true }, '1234567890123456789.49999999999999999999', '1,234,567,890,123,456,789'],
  [{ floor: true }, '-1234567890123456789.1', '-1,234,567,890,123,456,790'],
  [{ ceiling: true }, '1234567890123456789.1', '1,234,567,890,123,456,790'],
  [{ ceiling: true }, '1234567890123456789', '1,234,567,890,123,456,789'],
  [{ truncate: true }, '-1234567890123456789.9', '-1,234,567,890,123,456,789'],
])('the number format %j keeps the digits of %s', (format, value, text) => {
  expect(formatterOf({ cellFormatType: 'number', ...format }, 'en-US')(value, 'number')).toBe(text);
});

test.each(['Tue Mar 05 2024', '5 March 2024', '2024-03-05', new Date(2024, 2, 5).getTime()])(
  'a date format reads %s',
  (value) => {
    expect(formatterOf({ cellFormatType: 'date' }, 'en-US')(value, 'date')).toBe('2024-03-05');
  },
);

const LOCALES = [
  'en-US',
  'de-CH',
  'de-DE',
  'fr-FR',
  'sv-SE',
  'pl',
  'hi-IN',
  'ja-JP',
  'ar-EG',
  'fa-IR',
  'th-TH',
  'he',
];

describe.each(LOCALES)('what a format shows in %s reads back', (locale) => {
  test.each([
    [{}, -1234567.125],
    [{}, 1.234],
    [{ prefix: '$', minFractionDigits: 2 }, -1234.5],
    [{ suffix: ' €' }, 1234],
    [{ multiplyBy: 100, suffix: '%' }, -0.0075],
    [{ minIntegerDigits: 3 }, 7],
    [{}, 12345678901234567891n],
    [{ maxFractionDigits: 20 }, '-1234.12345678901234567891'],
  ])('%j of %s', (format, value) => {
    const text = formatterOf({ cellFormatType: 'number', ...format }, locale)(value, 'number');
    expect(readValue(text, 'number', locale, value)).toEqual({ value });
  });

  test.each(['yyyy-MM-dd', 'yyyy-MM-dd HH:mm:ss', 'dd MMM yyyy', 'd MMMM yyyy', 'EEE d MMM yyyy'])(
    '%s',
    (dateFormat) => {
      const value = new Date(2024, 2, 5);
      const text = formatterOf({ cellFormatType: 'date', dateFormat }, locale)(value, 'date');
      expect(readValue(text, 'date', locale)).toEqual({ value });
    },
  );
});
