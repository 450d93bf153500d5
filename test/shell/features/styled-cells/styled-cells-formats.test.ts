import { expect, test } from 'vitest';
import { ShellRuntime } from '../../../../src/shell/provider/runtime.ts';
import { columnFormatOf, excelCodeOf } from '../../../../src/shell/features/styled-cells/index.ts';
import { formatterOf } from '../../../../src/shell/features/styled-cells/formats.ts';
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
