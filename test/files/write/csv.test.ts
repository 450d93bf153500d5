import { describe, expect, test } from 'vitest';
import { Decimal, oneCellTable, writeText } from '../support.ts';

const csvText = (table, options) => writeText(table, { format: 'csv', ...options });
const csvField = async (value, dataType) =>
  (await csvText(oneCellTable(value, dataType))).slice('\uFEFFv\r\n'.length, -2);

describe('CSV', () => {
  test.each([
    [-7, 'number', '-7'],
    [-7, 'text', '-7'],
    ['-7.50', 'number', '-7.5'],
    ['-7', 'text', "'-7"],
    ['@SUM(A1)', 'text', "'@SUM(A1)"],
    [' =1+1', 'text', "' =1+1"],
    ['a;=1+1', 'text', '"a;=1+1"'],
    [['=1+1', 2], 'array', `"'=1+1, 2"`],
    ['00420', 'text', '"=""00420"""'],
    ['00420', 'number', '"=""00420"""'],
    [1234567890123456789n, 'number', '"=""1234567890123456789"""'],
    ['2024-03-10', 'date', '2024-03-10'],
    [new Date(2024, 2, 10, 14, 30), undefined, '2024-03-10 14:30:00'],
    ['Tue Mar 05 2024', 'date', '2024-03-05'],
    [new Date(2024, 2, 10).toISOString(), 'date', '2024-03-10 00:00:00'],
    [new Decimal('-7.50'), 'number', '-7.5'],
    [new Decimal('-12345678901234567.89'), 'number', '"=""-12345678901234567.89"""'],
    ['1234567890123456', 'number', '"=""1234567890123456"""'],
    [NaN, 'number', '""'],
  ])('%s in a %s column is %s', async (value, type, field) => {
    expect(await csvField(value, type)).toBe(field);
  });

  test('starts with a byte-order mark, unless it is for a program', async () => {
    const table = { columns: [{ id: 'a', label: 'Привет' }, { id: 'b' }], rows: [['00420', 1.5]] };
    expect(await csvText(table, { decimal: ',' })).toBe('\uFEFFПривет;b\r\n"=""00420""";1,5\r\n');
    expect(await csvText(table, { plain: true, separator: '\t' })).toBe('Привет\tb\r\n00420\t1.5\r\n');
  });

  test('warns of what Excel will not show, and writes it all', async () => {
    const warnings = [];
    expect(
      await csvText(oneCellTable('x'.repeat(40_000)), { onWarning: (message) => warnings.push(message) }),
    ).toContain('x'.repeat(40_000));
    expect(warnings).toEqual([expect.stringContaining('32,767')]);
  });
});

test.each(['number', 'text', 'boolean', 'date', 'array'])(
  'a formula stays text in the cells, header and groups of a %s column',
  async (dataType) => {
    const columns = [{ id: 'v', label: '=1+1', dataType }];
    const rows = [{ values: ['=1+1'], kind: 'group' }, ['=1+1']];
    expect(await csvText({ columns, rows })).toBe(`\uFEFF${"'=1+1\r\n".repeat(3)}`);
  },
);

test('a long number has the chosen decimal mark', async () => {
  const text = await csvText(oneCellTable('12345678901234567.89', 'number'), { decimal: ',', plain: true });
  expect(text).toContain('12345678901234567,89');
});

test('midnight keeps its time in a column of instants, however late the first other time comes', async () => {
  const midnight = new Date(2024, 2, 10);
  const note = 'é😀'.repeat(200);
  const columns = [{ id: 'note' }, { id: 'at' }, { id: 'day' }];
  const rows = Array.from({ length: 4000 }, () => [note, midnight, midnight]);
  rows.splice(-1, 0, [note, new Date(2024, 2, 10, 9), midnight]);
  expect(new Set((await csvText({ columns, rows })).split('\r\n'))).toEqual(
    new Set([
      '\uFEFFnote,at,day',
      `${note},2024-03-10 00:00:00,2024-03-10`,
      `${note},2024-03-10 09:00:00,2024-03-10`,
      '',
    ]),
  );
});
