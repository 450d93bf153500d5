import { describe, expect, test } from 'vitest';
import { AmbiguousFileError, readTable } from '../../../src/files/index.ts';
import { csvColumn, messagesOf, readText, utf8, valuesOf } from '../support.ts';

const column = (...values) => csvColumn(values);

describe('types', () => {
  test.each([
    [['00420', '7'], 'text', ['00420', '7']],
    [['1234567890123456789', '7'], 'text', ['1234567890123456789', '7']],
    [['+441234567890', '7'], 'text', ['+441234567890', '7']],
    [['1,234.5', '(7)', '8-', '−9', '1e3', '12,34,567'], 'number', [1234.5, -7, -8, -9, 1000, 1234567]],
    [['1 234,5', '1.234'], 'number', [1234.5, 1234]],
    [['$1.50', '-$2'], 'number', [1.5, -2], /without the sign \$/],
    [['$1', '€2'], 'text', ['$1', '€2'], /different signs/],
    [['1.1%', '50%'], 'number', [0.011, 0.5], /fraction/],
    [['0.12345678901234567891'], 'number', [0.12345678901234568], /rounded/],
    [['1', 'n/a', '#DIV/0!', ''], 'number', [1, 'n/a', '#DIV/0!', null], /2 values.*"n\/a" in row 3/],
    [['1', '2', '3', 'a', 'b'], 'text', ['1', '2', '3', 'a', 'b'], /"a" in row 5/],
    [["'30-09-12"], 'text', ["'30-09-12"]],
    [['12E3', '45E2'], 'text', ['12E3', '45E2']],
    [['594000104', '92000A102', '254000106'], 'text', ['594000104', '92000A102', '254000106']],
    [['1.5E-3', '2E+10'], 'number', [0.0015, 2e10]],
    [['+12500000', '+450'], 'number', [12_500_000, 450]],
    [['+000123.45', '-000007.50'], 'number', [123.45, -7.5]],
    [['$ (1,200.50)', '$ -', '($3.00)'], 'number', [-1200.5, 0, -3], /without the sign/],
    [['EUR 1.200,50', 'EUR -3,25'], 'number', [1200.5, -3.25], /without the sign EUR/],
    [['1 200,50 zł', '3,25 zł'], 'number', [1200.5, 3.25], /without the sign zł/],
    [['10.00 CR', '2.50 DR'], 'number', [10, -2.5], /credit.*debit/],
    [['10.00 CR', '2.50'], 'text', ['10.00 CR', '2.50'], /only credits/],
    [['١٢٫٥', '٣'], 'number', [12.5, 3]],
    [['20240315', '20240318'], 'number', [20_240_315, 20_240_318], /may be dates/],
    [['20240315 093000'], 'date', ['2024-03-15T09:30:00'], /year, month, day/],
    [['15. März 2024', '3 janv. 2024', '2024年3月5日'], 'date', ['2024-03-15', '2024-01-03', '2024-03-05']],
    [['Tue Mar 05 2024', '2024-03-15, 09:30:00'], 'date', ['2024-03-05', '2024-03-15T09:30:00']],
    [['15-03-24', '16-03-24'], 'date', ['2024-03-15', '2024-03-16'], /between 1930/],
    [['99-12-31', '00-01-15'], 'date', ['1999-12-31', '2000-01-15'], /between 1930/],
    [['TRUE', 'false'], 'boolean', [true, false]],
    [['1.2.10', '1.3.11'], 'text', ['1.2.10', '1.3.11']],
    [['Jun 12 1998', '1st March 2024', '2024/1/2'], 'date', ['1998-06-12', '2024-03-01', '2024-01-02']],
    [['1/31/24 2:05 PM', '1/2/24'], 'date', ['2024-01-31T14:05:00', '2024-01-02'], /between 1930 and 2029/],
    [
      ['2024-03-10 02:30', '2024-03-10T01:00:00.25+0530'],
      'date',
      ['2024-03-10T02:30:00', '2024-03-10T01:00:00.25+05:30'],
    ],
    [
      ['2024-02-29', '2024-01-01', '2023-02-29'],
      'date',
      ['2024-02-29', '2024-01-01', '2023-02-29'],
      /kept as written/,
    ],
  ])('%j is %s', async (cells, type, values, warning = /^$/) => {
    const table = await readText(column(...cells));
    expect(table.columns.v.dataType).toBe(type);
    expect(valuesOf(table, 'v')).toEqual(values);
    expect(messagesOf(table)).toMatch(warning);
  });

  test('the last value of a long column counts', async () => {
    expect((await readText(column(...Array(20_000).fill('12'), '012'))).columns.v.dataType).toBe('text');
    expect((await readText(column(...Array(20_000).fill('01/02/2024'), '13/02/2024'))).rows[0].v).toBe(
      '2024-02-01',
    );
  });

  test.each([
    ['text', ['1.50', '01/02/2024'], ['1.50', '01/02/2024']],
    ['number', ['007', '1234567890123456789', 'x'], [7, '1234567890123456789', 'x']],
    ['boolean', ['yes', '0', 'maybe'], [true, false, 'maybe']],
    ['array', ['a, 2'], [['a', 2]]],
    [
      'date',
      ['45361', '20240310', '1710028800', '7'],
      ['2024-03-10', '2024-03-10', '2024-03-10T00:00:00Z', '7'],
    ],
  ])('a column set to %s keeps what does not fit', async (type, cells, values) => {
    expect(valuesOf(await readText(column(...cells), { types: { v: type } }), 'v')).toEqual(values);
  });

  test('serial numbers under a date name are pointed out', async () => {
    expect((await readText('Trade date\n45361\n45362')).warnings).toMatchObject([
      { code: 'type', column: 'Trade date' },
    ]);
  });
});

describe('ambiguity', () => {
  test.each([
    ['dateOrder', utf8(column('01/02/2024', '03/04/2024')), 'month-first', '2024-01-02'],
    ['dateOrder', utf8(column('13/02/2024', '02/13/2024')), 'day-first', '2024-02-13'],
    ['dateOrder', utf8(column('24/03/15', '24/03/18')), 'year-first', '2024-03-15'],
    ['decimal', utf8(column('1.234', '5')), ',', 1234],
    ['separator', utf8('k|j;v\na|b;c'), ';', 'c'],
    ['encoding', Buffer.from('k,v\n1,\xcf\xf0\xe8\xe2\xe5\xf2', 'latin1'), 'windows-1251', 'Привет'],
  ])('asks for %s, and the answer settles it', async (option, bytes, answer, value) => {
    const error = await readTable(bytes).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(AmbiguousFileError);
    expect(error).toMatchObject({
      code: 'ambiguous',
      option,
      message: expect.stringContaining(`"${option}"`),
    });
    expect(error.choices.map((choice) => choice.value)).toContain(answer);
    const table = await readTable(bytes, { [option]: answer });
    expect(table.rows[0].v).toBe(value);
    expect(table.detected[option]).toBe(answer);
  });

  test('another column can settle it, with a warning', async () => {
    const table = await readText('a,b\n01/02/2024,25/02/2024');
    expect(table).toMatchObject({
      rows: [{ a: '2024-02-01' }],
      warnings: [{ code: 'assumed', column: 'a' }],
    });
  });
});

test('repeated, empty and awkward names lose no column', async () => {
  const table = await readText('a,a,,__proto__,constructor,a (2)\n1,2,3,4,5,6');
  expect(table.rows).toEqual([
    { a: 1, 'a (3)': 2, 'Column 3': 3, '__proto__ (2)': 4, constructor: 5, 'a (2)': 6 },
  ]);
  expect(table.columns['a (3)'].label).toBe('a');
});

test('rows are numbered only when asked to and when no column is a key', async () => {
  expect((await readText('a,orderId\nx,1\nx,2', { fallbackKey: 'n' })).primaryKey).toBe('orderId');
  expect((await readText('a\nx\nx')).primaryKey).toBeUndefined();
  const table = await readText('a\nx\nx', { fallbackKey: 'a' });
  expect(valuesOf(table, table.primaryKey)).toEqual([1, 2]);
  expect(valuesOf(table, 'a')).toEqual(['x', 'x']);
});

test('addresses and dotted codes stay text, and say nothing of the decimal mark', async () => {
  const table = await readText(
    'ip,phone,w\n192.168.100.200,555.123.456,1.250\n192.168.100.201,555.123.457,2.375',
  );
  expect(table.rows[0]).toEqual({ ip: '192.168.100.200', phone: '555.123.456', w: 1.25 });
  expect((await readText('ip;n\n192.168.100.200;1.234.567')).rows).toEqual([
    { ip: '192.168.100.200', n: 1_234_567 },
  ]);
});

test('a name decides between codes and dates', async () => {
  const pairs = ['20-11-45', '30-09-12'];
  expect(valuesOf(await readText(csvColumn(pairs, 'Sort Code')), 'Sort Code')).toEqual(pairs);
  expect(valuesOf(await readText(csvColumn(['20240315'], 'Buchungstag')), 'Buchungstag')).toEqual([
    '2024-03-15',
  ]);
});

describe('formats', () => {
  test.each([
    [['$1,200.00', '$(3.50)'], { prefix: '$', minFractionDigits: 2, maxFractionDigits: 2 }],
    [['1,5 €', '20 €'], { suffix: ' €', minFractionDigits: 0, maxFractionDigits: 1 }],
    [['CHF 5', 'CHF 7'], { prefix: 'CHF ', minFractionDigits: 0, maxFractionDigits: 0 }],
    [['0.75%', '12.50 %'], { suffix: '%', multiplyBy: 100, minFractionDigits: 2, maxFractionDigits: 2 }],
  ])('%j keeps its sign as a format', async (cells, format) => {
    expect((await readText(csvColumn(cells))).formats).toEqual({
      v: { cellFormatType: 'number', ...format },
    });
  });

  test.each([[['1.5', '2']], [['5%', '7']], [['$1', '€2']]])('%j has none', async (cells) => {
    expect((await readText(csvColumn(cells), { types: { v: 'number' } })).formats).toBeUndefined();
  });
});
