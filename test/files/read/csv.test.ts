import { describe, expect, test } from 'vitest';
import { readTable } from '../../../src/files/index.ts';
import { cellsOf, messagesOf, readText, typesOf, utf8, valuesOf } from '../support.ts';

const CLEAN = 'id,name,zip,price,day\n1,Zoë €,00501,1234.5,2024-03-10\n2,"Café, Ltd",10001,-7,2024-12-25\n';
const ROWS = [
  { id: 1, name: 'Zoë €', zip: '00501', price: 1234.5, day: '2024-03-10' },
  { id: 2, name: 'Café, Ltd', zip: '10001', price: -7, day: '2024-12-25' },
];
const [HEADER, FIRST, SECOND] = CLEAN.split('\n');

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

describe('splitting', () => {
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
});

describe('the separator', () => {
  test.each([
    ['id;tags\n1;a,b,c,d,e,f\n2;g,h,i,j,k,l', ';'],
    ['id;sizes\n1;1,2,3,4,5,6\n2;2,3,4,5,6,7', ';'],
    ['15.03.2024;Rent, March;-700,25\n16.03.2024;Fee, card;-3,50', ';'],
    ['name,note\nAnn,"a;b;c"\nBob,"d;e;f"', ','],
    ['id,path\n1,a|b|c\n2,d|e|f', ','],
    ['name\tamount\nSmith, Ann\t1,200.50\nJones, Bob\t3,400.00', '\t'],
    ['Report; draft\nid|name\n1|Ann\n2|Bob', '|'],
  ])('of %j is %j', async (text, separator) => {
    expect((await readText(text)).detected.separator).toBe(separator);
  });

  test.each([
    'name\nSmith, Ann\nJones, Bob',
    'amount\n1,200.50\n3,400.00\n5',
    'Prices of March\nprice\n1,5\n2,25',
  ])('does not split the one column of %j', async (text) =>
    expect((await readText(text)).columnOrder).toHaveLength(1),
  );
});

describe('quotes', () => {
  test.each([
    ['id\tsize\n1\t"5 disk\n2\t3', '"5 disk'],
    ['id,name\n1,"Alpha" Fund\n2,Beta', '"Alpha" Fund'],
    ['id,desk,qty\n1,",5\n2,",6', '"'],
  ])('in %j are part of the value, with a warning', async (text, value) => {
    const table = await readText(text);
    expect(cellsOf(table)[0][1]).toBe(value);
    expect(table.rows).toHaveLength(2);
    expect(messagesOf(table)).toMatch(/quote in row 2/);
  });

  test('that are broken late in a TSV file are part of the value', async () => {
    const table = await readText(`id\tname\n${'1\tAlder\n'.repeat(10_000)}2\t"Alpha" Fund\n`);
    expect(table.rows.at(-1).name).toBe('"Alpha" Fund');
    expect(table.rows).toHaveLength(10_001);
  });

  test('enclose a line break in TSV', async () => {
    expect(cellsOf(await readText('id\tnote\tqty\n1\t"a\nb"\t4\n'))).toEqual([[1, 'a\nb', 4]]);
  });

  test('that could join whole rows raise a question', async () => {
    const text = 'id\tname\tqty\n1\t"Alpha\t4\n2\tpipe 5"\t6\n';
    await expect(readText(text)).rejects.toMatchObject({ code: 'ambiguous', option: 'quotes' });
    expect((await readText(text, { quotes: 'literal' })).rows).toHaveLength(2);
    expect((await readText(text, { quotes: 'enclosing' })).rows).toHaveLength(1);
  });
});
