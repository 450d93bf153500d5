import { describe, expect, test } from 'vitest';
import { AmbiguousFileError, FILE_LIMITS, readTable } from '../../src/files/index.ts';
import { messagesOf, readText, typesOf, utf8, valuesOf } from './support.ts';

const CLEAN = 'id,name,zip,price,day\n1,Zoë €,00501,1234.5,2024-03-10\n2,"Café, Ltd",10001,-7,2024-12-25\n';
const ROWS = [
  { id: 1, name: 'Zoë €', zip: '00501', price: 1234.5, day: '2024-03-10' },
  { id: 2, name: 'Café, Ltd', zip: '10001', price: -7, day: '2024-12-25' },
];
const [HEADER, FIRST, SECOND] = CLEAN.split('\n');
const column = (...values) => `k;v\n${values.map((value, at) => `${at};${value}`).join('\n')}`;

test('a clean file gives rows, columns and what was detected', async () => {
  const table = await readText(CLEAN, { name: 'a.csv' });
  expect(table).toMatchObject({
    rows: ROWS,
    warnings: [],
    primaryKey: 'id',
    columnOrder: ['id', 'name', 'zip', 'price', 'day'],
  });
  expect(table.columns.zip).toEqual({ field: 'zip', dataType: 'text' });
  expect(table.detected).toEqual({
    format: 'csv',
    encoding: 'utf-8',
    separator: ',',
    headerRow: 1,
    decimal: '.',
  });
});

test.each([
  ['a byte-order mark', `\uFEFF${CLEAN}`],
  ['UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(CLEAN, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(CLEAN.replace('€', '\x80'), 'latin1'), /Windows-1252/],
  ['mixed line ends', `${HEADER}\r\n${FIRST}\r${SECOND}`],
  ['a title', `Trades\n\n${CLEAN}`, /above the table.*Trades/],
  ['export details', `Exported,today,by me\nDesk,Rates,London\n\n${CLEAN}`, /2 rows above/],
  ['a row of group names', `Who,,Where,What,\n${CLEAN}`, /1 row above/],
  ['empty rows', `${HEADER}\n\n${FIRST}\n  \n,,,,\n${SECOND}\n\n`, /3 empty rows/],
  ['a repeated header', `${HEADER}\n${FIRST}\n\uFEFF${HEADER}\n${SECOND}`, /repeated header in row 3/],
  ['padding', CLEAN.replace(/,(?! )/g, ' , '), /Spaces/],
  ['a separator line', `sep=,\n${CLEAN}`],
  ['a trailing separator', CLEAN.replaceAll('\n', ',\n')],
  ['tabs', CLEAN.replace(/,(?! )/g, '\t')],
  [
    'German habits',
    'id;name;zip;price;day\n1;Zoë €;00501;1.234,5;10.03.2024\n2;Café, Ltd;10001;-7;25.12.2024',
  ],
])('a file with %s gives the same table', async (_, content, warning = /^$/) => {
  const table = await readTable(typeof content === 'string' ? utf8(content) : content);
  expect(table.rows).toEqual(ROWS);
  expect(messagesOf(table)).toMatch(warning);
});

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
    expect([table.columns.v.dataType, valuesOf(table, 'v')]).toEqual([type, values]);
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
    expect([table.rows[0].v, table.detected[option]]).toEqual([value, answer]);
  });

  test('another column can settle it, with a warning', async () => {
    const table = await readText('a,b\n01/02/2024,25/02/2024');
    expect(table).toMatchObject({
      rows: [{ a: '2024-02-01' }],
      warnings: [{ code: 'assumed', column: 'a' }],
    });
  });
});

describe('layout', () => {
  test('a file with no header keeps its first row', async () => {
    const table = await readText('Ann,1\nBob,2');
    expect(table).toMatchObject({ detected: { headerRow: 0 }, warnings: [{ code: 'header' }] });
    expect(valuesOf(table, 'Column 1')).toEqual(['Ann', 'Bob']);
  });

  test('years can be names, and keep their order', async () => {
    expect((await readText('land,2024,2023\nNO,5,6')).columnOrder).toEqual(['land', '2024', '2023']);
  });

  test('headerRow overrules detection', async () => {
    expect((await readText('a,b\nc,d\ne,f', { headerRow: 2 })).rows).toEqual([{ c: 'e', d: 'f' }]);
    expect((await readText('a,b\nc,d', { headerRow: 0 })).rows).toHaveLength(2);
  });

  test('repeated, empty and awkward names lose no column', async () => {
    const table = await readText('a,a,,__proto__,constructor,a (2)\n1,2,3,4,5,6');
    expect(table.rows).toEqual([
      { a: 1, 'a (3)': 2, 'Column 3': 3, '__proto__ (2)': 4, constructor: 5, 'a (2)': 6 },
    ]);
    expect(table.columns['a (3)'].label).toBe('a');
  });

  test('ragged rows and a total row are kept and reported', async () => {
    const table = await readText('a,b\nx,1\ny\nz,2,extra\nTotal,3');
    expect(valuesOf(table, 'Column 3')).toEqual([null, null, 'extra', null]);
    expect(table.warnings.map(({ code }) => code)).toEqual(['ragged', 'ragged', 'total-row']);
  });

  test('one column of decimal commas is not split', async () => {
    expect(valuesOf(await readText('price\n1,5\n2,25\n3'), 'price')).toEqual([1.5, 2.25, 3]);
  });

  test('quotes, line ends and letters survive wherever the file is cut into pieces', async () => {
    const notes = Array.from({ length: 12_000 }, (_, at) => ` é"${'😀'.repeat(at % 7)}",\r\n ${at}`).concat(
      'x\n'.repeat(150_000),
    );
    const table = await readText(
      `note , n\r\n${notes.map((note, at) => `"${note.replaceAll('"', '""')}" , ${at}\r\n`).join('')}`,
    );
    expect(valuesOf(table, 'note')).toEqual(notes);
    expect(typesOf(table).n).toBe('number');
    expect(table.warnings).toHaveLength(1);
  });

  test('rows are numbered only when asked to and when no column is a key', async () => {
    expect((await readText('a,orderId\nx,1\nx,2', { fallbackKey: 'n' })).primaryKey).toBe('orderId');
    expect((await readText('a\nx\nx')).primaryKey).toBeUndefined();
    const table = await readText('a\nx\nx', { fallbackKey: 'a' });
    expect([valuesOf(table, table.primaryKey), valuesOf(table, 'a')]).toEqual([
      [1, 2],
      ['x', 'x'],
    ]);
  });
});

describe('refusals', () => {
  test.each([
    ['', {}, 'empty', /empty/],
    [' \n\n', {}, 'empty', /empty/],
    ['a,b\n1,2\n3,"x\n4,5', {}, 'malformed', /Row 3.*quote/],
    ['a,b\n1,"x"y\n2,"z"\n', {}, 'malformed', /Row 2.*quote/],
    ['<html><table>', { name: 'a.xls' }, 'unsupported', /HTML/],
    ['a\n1', { types: { b: 'text' } }, 'option', /"b"/],
    ['a\n1', { encoding: 'klingon' }, 'option', /klingon/],
    ['a\n1', { headerRow: 9 }, 'option', /headerRow/],
    ['a\n1', { dateOrder: 'dmy' }, 'option', /day-first/],
    ['a,'.repeat(FILE_LIMITS.columns + 1), {}, 'limit', /16,384 columns/],
  ])('case %#', async (text, options, code, message) => {
    await expect(readText(text, options)).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });

  test('a file over the size limit is refused unread', async () => {
    await expect(readTable(new ArrayBuffer(FILE_LIMITS.bytes + 1))).rejects.toThrow('limit of 300 MB');
  });
});

test('progress rises to 1, and a signal stops the work', async () => {
  const text = CLEAN + `${FIRST}\n`.repeat(20_000);
  const seen = [];
  await readText(text, { onProgress: ({ fraction }) => seen.push(fraction) });
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  expect([seen[0], seen.at(-1)]).toEqual([0, 1]);
  const controller = new AbortController();
  await expect(
    readText(text, { signal: controller.signal, onProgress: () => controller.abort() }),
  ).rejects.toMatchObject({ name: 'AbortError' });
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
